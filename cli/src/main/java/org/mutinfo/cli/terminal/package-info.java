/** The standard streams and the progress line, as a command meets them. */
package org.mutinfo.cli.terminal;
