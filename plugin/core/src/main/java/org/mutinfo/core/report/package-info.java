/** One page of answers about a table, for a reader who chooses nothing. */
package org.mutinfo.core.report;
