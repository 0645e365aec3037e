/** Null hypotheses, their surrogate data, and the tests against them. */
package org.mutinfo.core.surrogate;
