/** The delay, the significance and the matrix for Java callers: arrays in, records out. */
package org.mutinfo.core.analysis;
