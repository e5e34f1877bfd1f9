package org.outward.report.internal.catalogue.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outward.report.internal.Labels;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.kind.Parameter;
import org.outward.report.internal.kind.PlotKind;
import org.outward.report.result.Evi;
import org.outward.report.result.Losses;

/** What a script chose for the estimators of the tail index, be it for one estimate or for their plot. */
public final class Tunings {
    private static final Set<String> NAMED = Set.of("k", "tau", "localTau", "secondOrder");

    private Tunings() {}

    public static List<Parameter> parameters(Evi.Tuning tuning) {
        List<Parameter> parameters = new ArrayList<>();
        if (tuning.tau() != null) {
            parameters.add(new Parameter("tau", tuning.tau(), "tau", Numbers.brief(tuning.tau(), 4)));
        } else if (tuning.localTau()) {
            parameters.add(new Parameter("localTau", true, "tau", "local"));
        }
        parameters.add(new Parameter(
                "secondOrder", tuning.secondOrder(), "second order", Numbers.brief(tuning.secondOrder(), 4)));
        return parameters;
    }

    /** Such as "k 20, second order -2". Defaults go without saying. */
    public static String words(List<Parameter> parameters) {
        return parameters.stream()
                .filter(parameter -> NAMED.contains(parameter.name())
                        && !parameters(Evi.Tuning.DEFAULT).contains(parameter))
                .map(parameter -> parameter.heading() + " " + parameter.text())
                .collect(Collectors.joining(", "));
    }

    /** A panel's title, with the choices behind it. */
    static String titled(String title, Evi.Tuning tuning) {
        return Stream.of(title, tuning.total() == null ? "" : "of the total", words(parameters(tuning)))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    static PlotKind marked(PlotKind plot, Evi.Tuning tuning) {
        String words = words(parameters(tuning));
        return marked(
                plot.marking(words.isEmpty() ? "" : " Drawn with " + words + ".", Parameter.fields(parameters(tuning))),
                tuning.total());
    }

    static PlotKind marked(PlotKind plot, @Nullable Losses total) {
        return plot.marking(side(total), Parameter.fields(subject(total)));
    }

    /** What the index is of, unless that is Y. */
    public static List<Parameter> subject(@Nullable Losses total) {
        return total == null
                ? List.of()
                : List.of(Parameter.of("of", "total"), Parameter.of("losses", Labels.word(total)));
    }

    /** A further sentence on the side that was taken as the loss, if there is one. */
    public static String side(@Nullable Losses total) {
        return total == null
                ? ""
                : " The total is the sum of a row's amounts, and a " + Labels.word(total) + " one is the loss.";
    }
}
