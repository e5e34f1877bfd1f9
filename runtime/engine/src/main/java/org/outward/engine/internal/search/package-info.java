/** The solver's clouds of points, and the k-d search for the best partners of each. */
package org.outward.engine.internal.search;
