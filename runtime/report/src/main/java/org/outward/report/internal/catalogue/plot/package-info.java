/** The kinds of plots, each with its name, its words and its chart. */
package org.outward.report.internal.catalogue.plot;
