/** Work in numbered pieces, which can be computed apart and give the bits of one run. */
package org.mutinfo.core.part;
