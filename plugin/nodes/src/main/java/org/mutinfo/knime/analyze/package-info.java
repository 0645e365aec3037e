/** The nodes that answer a question about measured series. */
package org.mutinfo.knime.analyze;
