/** From rows to typed columns in two passes, which {@link org.outward.data.internal.columns.Loader} leads. */
package org.outward.data.internal.columns;
