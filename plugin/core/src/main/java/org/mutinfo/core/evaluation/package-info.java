/** Judging estimators: true values, consistency, sensitivity and matched settings. */
package org.mutinfo.core.evaluation;
