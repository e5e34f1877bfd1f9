package org.outward.language.editing;

import java.util.List;

/**
 * A statement in the outline.
 *
 * @param whole with a block's body and end
 * @param head the statement's first line
 */
public record OutlineItem(String name, Kind kind, Span whole, Span head, List<OutlineItem> children) {
    /** Chooses the icon. */
    public enum Kind {
        DATA,
        SETTING,
        RESULT,
        TEXT,
        BLOCK,
        RECIPE,
        PARAMETER,
        IMPORT,
        RUN
    }

    public OutlineItem {
        children = List.copyOf(children);
    }
}
