package org.outward.report.view;

import java.util.List;
import org.outward.report.internal.Texts;
import org.outward.report.part.Chart;
import org.outward.report.part.Part;
import org.outward.report.result.Origin;
import org.outward.report.result.Result;

/**
 * A result as a reader sees it, whatever shows it: the terminal, the report or an editor.
 *
 * @param heading for a title, its text; empty for a note or a notice
 * @param labels one for each statement whose result can be said in a few words
 */
public record Presentation(
        Origin origin, Role role, String heading, List<Part> parts, List<String> warnings, List<LineLabel> labels) {

    public Presentation {
        heading = Texts.line(heading);
        parts = List.copyOf(parts);
        warnings = warnings.stream().map(Texts::line).toList();
        labels = List.copyOf(labels);
    }

    /** Presents a result. This is cheap: its charts are drawn only when they are asked for. */
    public static Presentation of(Result result) {
        return Presenter.present(result);
    }

    /** The charts among its parts. */
    public List<Chart> charts() {
        return parts.stream()
                .filter(Chart.class::isInstance)
                .map(Chart.class::cast)
                .toList();
    }

    /** How prominent it is. */
    public enum Role {
        TITLE,
        NOTE,
        NOTICE,
        RESULT
    }
}
