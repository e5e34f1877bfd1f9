package org.outward.report.result;

/** A heading. The first one of a run is the report's title. */
public record Title(Context context, String text) implements Result {}
