package org.outward.report.result;

/** What a data step or a fit did, in a sentence or two: how a file was read, how many rows were kept. */
public record Notice(Context context, String text) implements Result {}
