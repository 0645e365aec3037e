/** Tables of results: which columns are keys, and summaries over realizations. */
package org.mutinfo.core.result;
