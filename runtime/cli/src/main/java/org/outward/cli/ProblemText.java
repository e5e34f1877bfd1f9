package org.outward.cli;

import java.util.stream.Collectors;
import org.outward.language.Location;
import org.outward.language.Problem;
import org.outward.report.view.PlainText;

/** A problem as the terminal shows it: place and cause, the line with a caret under the fault, and the fix. */
final class ProblemText {
    private static final String INDENT = "  ";
    private static final int CONTEXT = 100;

    private ProblemText() {}

    static String of(Problem problem) {
        Location place = problem.location();
        StringBuilder text = new StringBuilder(
                of(position(place) + (problem.isError() ? ": error: " : ": warning: ") + problem.message()));
        text.append(excerpt(place));
        problem.fix().lines().forEach(line -> text.append(of(INDENT + line)));
        for (Location call : problem.calledFrom()) {
            text.append(of(position(call) + ": note: called from here")).append(excerpt(call));
        }
        return text.toString();
    }

    /** Lines that end in a line break, and in which users' text cannot steer the terminal. */
    static String of(String message) {
        return message.lines().map(line -> PlainText.safe(line) + "\n").collect(Collectors.joining());
    }

    private static String position(Location place) {
        return place.line() == 0 ? place.file() : place.file() + ":" + place.line() + ":" + place.column();
    }

    private static String excerpt(Location place) {
        if (place.line() == 0) {
            return "";
        }
        String line = place.sourceLine().replace('\t', ' ');
        int start = Math.min(place.column() - 1, line.length());
        int from = Math.max(0, start - CONTEXT);
        int to = Math.min(line.length(), start + CONTEXT);
        String before = (from > 0 ? "..." : "") + line.substring(from, start);
        String shown = before + line.substring(start, to) + (to < line.length() ? "..." : "");
        int marked = line.codePointCount(start, Math.min(to, start + place.length()));
        String caret = " ".repeat(before.codePointCount(0, before.length())) + "^".repeat(Math.max(1, marked));
        return of(INDENT + "| " + shown) + INDENT + "| " + caret + "\n";
    }
}
