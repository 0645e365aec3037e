/** The delay with which to embed a series. */
package org.mutinfo.core.embedding;
