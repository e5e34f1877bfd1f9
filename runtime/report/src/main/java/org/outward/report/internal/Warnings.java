package org.outward.report.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.outward.report.result.Figure;
import org.outward.report.result.Gap;
import org.outward.report.result.Interval;
import org.outward.report.result.Result;

/** Collects the warnings of many cases, and gives each kind of warning once, with the number of its cases. */
public final class Warnings {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(?:[.,]\\d+)*(?:[eE]-?\\d+)?");

    private final Map<String, Tally> tallies = new LinkedHashMap<>();

    /** All that a reader must be told about one result. */
    public static List<String> of(Result result) {
        Set<String> all = new LinkedHashSet<>(result.context().warnings());
        if (result instanceof Gap gap) {
            all.add(gap.reason());
        }
        String rough =
                Cells.figure(result).map(Figure::interval).map(Interval::rough).orElse(null);
        if (rough != null && all.stream().noneMatch(warning -> warning.contains(rough))) {
            all.add(rough.toLowerCase(Locale.ROOT).contains("rough") ? rough : "The interval is rough. " + rough);
        }
        return List.copyOf(all);
    }

    /** A sentence without its numbers. */
    public static String kind(String sentence) {
        return NUMBER.matcher(sentence).replaceAll("#");
    }

    /** Adds the warnings of one case. Those that differ only in their numbers are of one kind. */
    public void add(String label, List<String> warnings) {
        Map<String, Integer> seen = new HashMap<>();
        for (String warning : warnings) {
            String kind = kind(warning);
            // Two warnings of one case, say about columns X1 and X2, must both be kept.
            tallies.merge(kind + seen.merge(kind, 1, Integer::sum), new Tally(warning, label, 1, true), Tally::plus);
        }
    }

    /** One sentence for each kind, given how many cases there were and what one is called. */
    public List<String> merged(int total, String noun) {
        return tallies.values().stream()
                .map(tally -> tally.sentence(total, noun))
                .toList();
    }

    /** The same for replications, where a warning that each of them gave simply holds for their mean. */
    public List<String> ofMean(int times) {
        return tallies.values().stream()
                .map(tally -> tally.count() == times && tally.identical()
                        ? tally.text()
                        : tally.sentence(times, "replication"))
                .toList();
    }

    private record Tally(String text, String first, int count, boolean identical) {

        Tally plus(Tally next) {
            return new Tally(text, first, count + 1, identical && text.equals(next.text));
        }

        String sentence(int total, String noun) {
            if (count == 1) {
                return first.isEmpty() ? text : "For " + first + ": " + text;
            }
            String share = count == total ? "all " : Numbers.count(count) + " of ";
            String example = count == total && identical ? "" : ", first for " + first;
            return "In " + share + Numbers.count(total, noun) + example + ": " + text;
        }
    }
}
