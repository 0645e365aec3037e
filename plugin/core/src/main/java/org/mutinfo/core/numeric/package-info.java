/** Tuned work on plain arrays: sorting and transforms here, and a package for each trade. */
package org.mutinfo.core.numeric;
