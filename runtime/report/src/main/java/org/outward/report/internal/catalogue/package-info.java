/** The kinds of results. All that is particular to one stands in its class, and {@link Kinds} names them all. */
package org.outward.report.internal.catalogue;
