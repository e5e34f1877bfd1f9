package org.outward.report.result;

/** The numbers behind a chart. */
public interface Plot extends Result {}
