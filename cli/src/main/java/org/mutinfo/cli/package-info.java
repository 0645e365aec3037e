/** The command line. Each command is a thin shell round a source or a step of the core. */
package org.mutinfo.cli;
