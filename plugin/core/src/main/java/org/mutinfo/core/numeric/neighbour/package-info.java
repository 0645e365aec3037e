/** Searches for nearest neighbours, and counts of the points within their reach. */
package org.mutinfo.core.numeric.neighbour;
