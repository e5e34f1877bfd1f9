/** Describes charts as plain values, so that presenting a result loads no graphics library. */
package org.outward.report.internal.chart;
