/** A table in memory: its columns, and the file and line that each cell came from. */
package org.outward.data.internal.frame;
