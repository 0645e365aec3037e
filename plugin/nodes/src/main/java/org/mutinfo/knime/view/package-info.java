/** The view of the nodes that show a chart. */
package org.mutinfo.knime.view;
