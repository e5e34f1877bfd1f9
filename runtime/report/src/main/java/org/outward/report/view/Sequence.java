package org.outward.report.view;

import java.util.List;
import org.outward.report.internal.Bases;
import org.outward.report.internal.Numbers;
import org.outward.report.part.Part;
import org.outward.report.result.Basis;
import org.outward.report.result.Export;
import org.outward.report.result.Result;

/** Presents results that are read one after another, describing their rows in full only when these change. */
public final class Sequence {
    private Basis previous = Basis.NONE;

    /** Like {@link Presentation#of}, for the next result in reading order. */
    public Presentation next(Result result) {
        Presentation whole = Presentation.of(result);
        if (whole.role() == Presentation.Role.NOTE
                || whole.role() == Presentation.Role.NOTICE
                || result instanceof Export) {
            return whole;
        }
        Basis basis = result.context().basis();
        boolean same = basis.equals(previous);
        previous = whole.role() == Presentation.Role.TITLE ? Basis.NONE : basis;
        if (!same) {
            return whole;
        }
        Part full = new Part.Text(Bases.sentence(basis), true);
        Part brief = new Part.Text(
                "Based on " + Numbers.count(basis.rows(), "row") + " in " + Bases.units(basis) + ", as above.", true);
        List<Part> parts = whole.parts().stream()
                .map(part -> part.equals(full) ? brief : part)
                .toList();
        return new Presentation(whole.origin(), whole.role(), whole.heading(), parts, whole.warnings(), whole.labels());
    }
}
