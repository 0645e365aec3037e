/** Which columns are coupled, and which one leads. */
package org.mutinfo.core.coupling;
