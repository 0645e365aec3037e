/** The command {@code study}: checkpoints, result files and the report. */
package org.mutinfo.cli.study;
