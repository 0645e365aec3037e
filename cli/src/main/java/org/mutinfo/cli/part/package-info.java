/** A command in parts: their journals, and the merge that reads them back. */
package org.mutinfo.cli.part;
