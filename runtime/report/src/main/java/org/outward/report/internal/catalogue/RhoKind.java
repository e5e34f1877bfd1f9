package org.outward.report.internal.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.outward.report.internal.Bases;
import org.outward.report.internal.Labels;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.kind.Fields;
import org.outward.report.internal.kind.FigureKind;
import org.outward.report.internal.kind.Parameter;
import org.outward.report.result.Figure;
import org.outward.report.result.Rho;

/** The risk measure, or its tail or trimmed part. */
record RhoKind(Rho rho) implements FigureKind {
    @Override
    public String name() {
        return "rho";
    }

    @Override
    public Words words(Set<String> varying) {
        String share = varying.contains("p") ? "" : " " + Numbers.percent(rho.p());
        String label = share + (rho.uncorrected() == null ? "" : " corrected");
        String units = ", in " + Bases.units(rho.context().basis()) + ".";
        String outer = "the outermost" + (share.isEmpty() ? " share" : share) + " of outcomes" + units;
        return switch (rho.part()) {
            case ALL ->
                new Words(
                        "rho",
                        "Overall risk",
                        rho.uncorrected() == null ? "rho" : "rho corrected",
                        "The average risk of all outcomes: how far the columns jointly spread" + units);
            case TAIL ->
                new Words(
                        "rho-tail",
                        "Tail risk",
                        "rho tail" + label,
                        "The average risk over " + outer
                                + " Unless the grid is positive, every direction counts, the smallest claims too. So it is not the average of the largest rows, which can be far higher.");
            case TRIMMED ->
                new Words("rho-trimmed", "Trimmed risk", "rho trimmed" + label, "The average risk without " + outer);
        };
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>(List.of(Parameter.of("part", Labels.word(rho.part()))));
        if (rho.part() != Rho.Part.ALL) {
            parameters.add(Parameter.share(rho.p()));
        }
        if (rho.uncorrected() != null) {
            parameters.add(Parameter.of("corrected", true));
        }
        return parameters;
    }

    @Override
    public boolean dependsOnRows() {
        return rho.uncorrected() == null;
    }

    @Override
    public Fields details() {
        return new Fields().put("uncorrected", rho.uncorrected()).put("gridError", rho.gridError());
    }

    @Override
    public List<String> remarks(String mean) {
        List<String> remarks = new ArrayList<>();
        if (rho.uncorrected() != null) {
            remarks.add(Numbers.figure(rho.uncorrected()) + " before the bias correction");
        }
        cells().forEach((name, error) -> remarks.add(mean + name + " " + error));
        return remarks;
    }

    @Override
    public Map<String, String> cells() {
        return rho.gridError() == null ? Map.of() : Map.of("grid error", Numbers.figure(rho.gridError(), 2));
    }

    @Override
    public List<Double> byColumn() {
        return rho.byColumn();
    }

    @Override
    public Figure averaged(Means means) {
        Double plain = means.details().get("uncorrected");
        return new Rho(
                means.context(),
                rho.part(),
                rho.p(),
                means.value(),
                plain,
                means.interval(),
                means.byColumn(),
                means.details().get("gridError"));
    }
}
