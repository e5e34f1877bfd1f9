package org.outward.language.editing.assist;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outward.language.editing.Edit;
import org.outward.language.editing.Span;

/**
 * Something that may be typed at the cursor.
 *
 * @param detail a few words to show beside the label; may be empty
 * @param edit plain text; any later lines are indented already
 * @param fields the stretches of the edit's text that the user is to fill in, in order
 */
public record Proposal(
        String label, Kind kind, String detail, @Nullable Explanation help, Edit edit, List<Span> fields) {
    /** Chooses the icon. */
    public enum Kind {
        KEYWORD,
        SNIPPET,
        COLUMN,
        FILE,
        FOLDER,
        RECIPE,
        PARAMETER
    }

    public Proposal {
        fields = List.copyOf(fields);
    }
}
