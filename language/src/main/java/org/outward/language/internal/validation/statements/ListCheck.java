package org.outward.language.internal.validation.statements;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.outward.language.Location;
import org.outward.language.internal.validation.reporting.Reporter;
import org.outward.language.internal.validation.reporting.Words;

/** Warns where a comma that parts two numbers of a list was probably meant as a thousands mark or a decimal comma. */
record ListCheck(Reporter reporter) {
    void check(List<? extends EObject> items) {
        List<Location> places = items.stream().map(reporter.program()::locate).toList();
        int[] tight = IntStream.range(1, items.size())
                .filter(at -> places.get(at).offset()
                        == places.get(at - 1).offset() + places.get(at - 1).length() + 1)
                .toArray();
        long numbers = places.stream()
                .filter(place -> place.text().matches("-?[\\d.]+%?"))
                .count();
        for (int at : tight) {
            Location first = places.get(at - 1);
            String pair = first.text() + "," + places.get(at).text();
            // A whole list without spaces, such as 50,100,200 or 2,3, is just a habit.
            boolean allTight = tight.length == items.size() - 1;
            boolean thousands = pair.matches("-?[1-9]\\d{0,2},\\d{3}(\\.\\d+)?") && (!allTight || numbers == 2);
            if (thousands || pair.matches(allTight ? "-?\\d+,\\d+%" : "-?\\d+,\\d+%?")) {
                Location place = reporter.program().sourceOf(items.get(at)).locate(first.offset(), pair.length());
                String one = pair.replace(",", thousands ? "" : ".");
                reporter.warning(
                        "comma-in-number",
                        place,
                        Words.code(pair) + " is read as two numbers, " + first.text() + " and "
                                + places.get(at).text() + ".",
                        "If that is meant, put a space after the comma. For one number, write: "
                                + Words.lineWith(place, one),
                        Optional.of(one));
            }
        }
    }
}
