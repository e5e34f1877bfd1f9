package org.outward.report.study;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outward.common.Warning;
import org.outward.report.internal.Numbers;

/** Collects the warnings of many cases, and gives each kind of warning once, with the number of its cases. */
final class WarningTally {
    private final Map<String, Tally> tallies = new LinkedHashMap<>();

    /** Adds the warnings of one case. */
    void add(String label, List<Warning> warnings) {
        Map<String, Integer> seen = new HashMap<>();
        for (Warning warning : warnings) {
            // One case may give two warnings of a kind, and both must be kept.
            String key = warning.kind() + " #" + seen.merge(warning.kind(), 1, Integer::sum);
            tallies.merge(key, new Tally(warning, label, 1, true), Tally::plus);
        }
    }

    /** One sentence for each kind, given how many cases there were and what one is called. */
    List<String> merged(int total, String noun) {
        return tallies.values().stream()
                .map(tally -> tally.sentence(total, noun))
                .toList();
    }

    /** The same for replications, where a warning that each of them gave simply holds for their mean. */
    List<Warning> ofMean(int times) {
        return tallies.values().stream()
                .map(tally -> tally.count() == times && tally.identical()
                        ? tally.warning()
                        : new Warning("replicated " + tally.warning().kind(), tally.sentence(times, "replication")))
                .toList();
    }

    private record Tally(Warning warning, String first, int count, boolean identical) {

        Tally plus(Tally next) {
            return new Tally(warning, first, count + 1, identical && warning.equals(next.warning));
        }

        String sentence(int total, String noun) {
            String text = warning.text();
            if (count == 1) {
                return first.isEmpty() ? text : "For " + first + ": " + text;
            }
            String share = count == total ? "all " : Numbers.count(count) + " of ";
            String example = count == total && identical ? "" : ", first for " + first;
            return "In " + share + Numbers.count(total, noun) + example + ": " + text;
        }
    }
}
