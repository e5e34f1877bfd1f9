package org.outward.report.internal.catalogue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.outward.common.Unit;
import org.outward.report.internal.Bases;
import org.outward.report.internal.Labels;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.catalogue.plot.Tunings;
import org.outward.report.internal.kind.Fields;
import org.outward.report.internal.kind.FigureKind;
import org.outward.report.internal.kind.Finding;
import org.outward.report.internal.kind.Parameter;
import org.outward.report.result.Basis;
import org.outward.report.result.Evi;
import org.outward.report.result.Figure;

/** An estimate of the extreme value index. */
record EviKind(Evi evi) implements FigureKind {
    @Override
    public String name() {
        return "evi";
    }

    @Override
    public Words words(Set<String> varying) {
        // The value of tau is a detail, whoever chose it.
        String choices = Tunings.words(parameters().stream()
                .filter(parameter ->
                        !varying.contains(parameter.name()) && !parameter.name().equals("tau"))
                .toList());
        return new Words(
                "evi-" + Labels.word(evi.method()),
                "Extreme value index",
                "evi " + Labels.word(evi.method()) + (evi.tuning().total() == null ? "" : " of total")
                        + (choices.isEmpty() ? "" : " (" + choices + ")"),
                meaning());
    }

    private String meaning() {
        Basis basis = evi.context().basis();
        if (basis.units().stream().anyMatch(Unit::isLogarithmic)) {
            return "How heavy the joint tail of the " + Bases.units(basis)
                    + " is: near 0 it is light. The amounts themselves have a much heavier tail, so this says nothing about their variance or mean.";
        }
        String tail = evi.tuning().total() == null ? "joint tail" : "tail of the total";
        String values = basis.units().stream().allMatch(Unit::isOwn) ? "" : " of the " + Bases.units(basis);
        return "How heavy the " + tail + values
                + " is: near 0 it is light, from 0.5 the variance is infinite, and from 1 the mean too."
                + Tunings.side(evi.tuning().total());
    }

    @Override
    public Finding finding(String value, String units) {
        return new Finding(
                "The extreme value index (" + words().label() + ") is " + value + ", for "
                        + (evi.tuning().total() == null ? "the joint tail" : "the total") + " in " + units
                        + ". Near 0 a tail is light, and from 0.5 its variance is infinite.",
                false);
    }

    @Override
    public boolean hasUnit() {
        return false;
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>(List.of(Parameter.of("method", Labels.word(evi.method()))));
        if (!evi.automatic()) {
            parameters.add(Parameter.of("k", evi.k()));
        }
        parameters.add(Parameter.of("automatic", evi.automatic()));
        if (evi.method() != Evi.Method.HILL) {
            parameters.addAll(Tunings.parameters(evi.tuning()));
        }
        parameters.addAll(Tunings.subject(evi.tuning().total()));
        return parameters;
    }

    @Override
    public Fields details() {
        return new Fields().put("k", evi.k()).put("tau", evi.tau());
    }

    @Override
    public List<String> remarks(String mean) {
        List<String> remarks = new ArrayList<>();
        if (evi.automatic()) {
            remarks.add(mean + "k = " + evi.k() + ", chosen automatically");
        }
        if (evi.tau() != null) {
            remarks.add(mean + "tau = " + Numbers.brief(evi.tau(), 3));
        }
        return remarks;
    }

    @Override
    public Map<String, String> cells() {
        Map<String, String> cells = new HashMap<>(evi.automatic() ? Map.of("k", Integer.toString(evi.k())) : Map.of());
        parameters().stream()
                .filter(parameter -> parameter.name().equals("tau"))
                .forEach(tau -> cells.put(tau.heading(), tau.text()));
        return cells;
    }

    @Override
    public Figure averaged(Means means) {
        int k = (int) Math.round(means.detail("k"));
        Double tau = means.details().get("tau");
        return new Evi(
                means.context(), evi.method(), k, evi.automatic(), tau, means.value(), means.interval(), evi.tuning());
    }
}
