/** Steps that make new rows or columns from groups of rows, or from further files. */
package org.outward.data.internal.reshaping;
