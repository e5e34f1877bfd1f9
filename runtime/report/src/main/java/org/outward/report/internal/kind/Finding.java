package org.outward.report.internal.kind;

/**
 * What a result says, for the top of a report.
 *
 * @param text whole sentences, with units
 * @param answer whether a reader can act on it as it stands. Such findings come first where there are many.
 */
public record Finding(String text, boolean answer) {}
