/** From bytes to rows of cells: encodings, separators and workbooks. */
package org.outward.data.internal.sources;
