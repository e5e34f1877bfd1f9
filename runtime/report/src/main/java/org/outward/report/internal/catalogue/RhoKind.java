package org.outward.report.internal.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
        String outcomes = "the" + share + " most extreme outcomes, in the data's units.";
        return switch (rho.part()) {
            case ALL ->
                new Words(
                        "rho",
                        "Overall risk",
                        rho.uncorrected() == null ? "rho" : "rho corrected",
                        "The average risk of all outcomes: how far the columns jointly spread, in the data's units.");
            case TAIL -> new Words("rho-tail", "Tail risk", "rho tail" + label, "The average risk of " + outcomes);
            case TRIMMED ->
                new Words("rho-trimmed", "Trimmed risk", "rho trimmed" + label, "The average risk without " + outcomes);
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
    public Fields details() {
        return new Fields().put("uncorrected", rho.uncorrected());
    }

    @Override
    public List<String> remarks(String mean) {
        return rho.uncorrected() == null
                ? List.of()
                : List.of(Numbers.figure(rho.uncorrected()) + " before the bias correction");
    }

    @Override
    public List<Double> byColumn() {
        return rho.byColumn();
    }

    @Override
    public Figure averaged(Means means) {
        Double plain = means.details().get("uncorrected");
        return new Rho(means.context(), rho.part(), rho.p(), means.value(), plain, means.interval(), means.byColumn());
    }
}
