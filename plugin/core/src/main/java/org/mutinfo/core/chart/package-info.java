/**
 * Charts. {@link org.mutinfo.core.chart.Plot} turns a table into a {@link
 * org.mutinfo.core.chart.Chart}, which says what to draw. {@link org.mutinfo.core.chart.Picture}
 * draws it as SVG or PNG, and a {@link org.mutinfo.core.chart.WebPage} makes it answer the pointer.
 */
package org.mutinfo.core.chart;
