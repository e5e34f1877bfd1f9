package org.outward.ide;

/** What to show while the pointer rests on a stretch of the script. */
public record Hover(Span span, Info info) {}
