package org.outward.language.editing.assist;

import org.outward.language.editing.Span;

/** What to show while the pointer rests on a stretch of the script. */
public record Hover(Span span, Explanation explanation) {}
