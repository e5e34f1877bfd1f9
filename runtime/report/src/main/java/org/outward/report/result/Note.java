package org.outward.report.result;

/** A paragraph by the script's author. */
public record Note(Context context, String text) implements Result {}
