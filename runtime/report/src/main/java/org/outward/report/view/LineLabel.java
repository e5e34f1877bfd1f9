package org.outward.report.view;

import org.outward.report.internal.Texts;
import org.outward.report.result.Origin;

/** A few words to show at the end of a statement's line in an editor, such as "rho tail 5% = 3.104". */
public record LineLabel(Origin origin, String text) {

    public LineLabel {
        text = Texts.line(text);
    }
}
