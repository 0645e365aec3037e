/** The commands {@code submit} and {@code merge}, and all that knows Slurm. */
package org.mutinfo.cli.cluster;
