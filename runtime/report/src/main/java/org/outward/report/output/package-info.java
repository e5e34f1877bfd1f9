/** Writes a run's output folder: the report, results.json, the charts and the exports. */
package org.outward.report.output;
