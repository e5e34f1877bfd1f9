/**
 * CSV and Excel in, a typed table out.
 *
 * <p>{@link org.outward.data.DataFile} reads a file, {@link org.outward.data.Table} filters, joins and transforms its
 * rows, and {@link org.outward.data.Windows} cuts them into windows. Every value is immutable, and every fault in the
 * data is a {@link org.outward.data.DataException} in words for the user.
 */
package org.outward.data;
