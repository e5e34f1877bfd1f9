package org.outward.report;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outward.report.output.Provenance;
import org.outward.report.output.Run;
import org.outward.report.result.Basis;
import org.outward.report.result.Case;
import org.outward.report.result.Context;
import org.outward.report.result.Gap;
import org.outward.report.result.Origin;
import org.outward.report.result.RanksExport;
import org.outward.report.result.Result;
import org.outward.report.result.Rho;
import org.outward.report.study.Replications;
import org.outward.report.study.Studies;
import org.outward.report.study.Studies.Outcome;
import org.outward.report.view.PlainText;
import org.outward.report.view.Presentation;

/** Made-up results, for tests. */
public final class Examples {
    public static final List<String> COLUMNS = List.of("Building", "Contents", "Profits");
    public static final Origin BLOCK = Origin.of("main.risk", 1, "block");

    private Examples() {}

    public static Context at(int line, String... warnings) {
        return at(line, Basis.of("claims.csv", COLUMNS, 517), warnings);
    }

    public static Context at(int line, Basis basis, String... warnings) {
        return new Context(Origin.of("main.risk", line, "statement " + line), basis, List.of(warnings));
    }

    /** What a case gives whose statement at this line has too few rows. */
    public static Gap gap(int line, String reason) {
        return new Gap(at(line, Basis.NONE), reason, "too few rows");
    }

    public static Rho rho(int line, double value, String... warnings) {
        return Rho.of(at(line, warnings), Rho.Part.ALL, 0, value);
    }

    public static Case.With with(String name, int value) {
        return new Case.With(name, Integer.toString(value), (double) value);
    }

    /** The three years that start this many months after January 1980. */
    public static Case.Dates window(boolean rolling, int month) {
        LocalDate from = LocalDate.of(1980, 1, 1).plusMonths(month);
        return new Case.Dates(rolling, from, from.plusYears(3).minusDays(1));
    }

    public static List<Result> block(List<? extends Case> cases, IntFunction<List<Result>> body) {
        return Studies.combine(IntStream.range(0, cases.size())
                .mapToObj(i -> new Outcome(cases.get(i), body.apply(i)))
                .toList());
    }

    public static List<Result> rolling(int windows, IntFunction<List<Result>> body) {
        return block(
                IntStream.range(0, windows)
                        .mapToObj(month -> window(true, month))
                        .toList(),
                body);
    }

    public static List<Result> repeat(int times, IntFunction<List<Result>> body) {
        Replications replications = new Replications(times);
        IntStream.range(0, times).forEach(i -> replications.add(i, body.apply(i)));
        return replications.results();
    }

    public static RanksExport ranks(int line, String file, String column) {
        return new RanksExport(
                at(line, Basis.of("claims.csv", List.of(column), 2)),
                file,
                List.of(LocalDate.of(1980, 1, 3), LocalDate.of(1980, 1, 4)),
                new double[][] {{-1.5, 0.1 + 0.2}},
                new double[][] {{-0.5, 0.25}},
                new double[] {2 / 3.0, 1 / 3.0},
                new double[] {1e-9, 4});
    }

    public static Run run(List<? extends Result> results, Path... inputs) {
        Provenance provenance = new Provenance(
                "1.0.0",
                List.of(new Provenance.Script("main.risk", "load data \"claims.csv\"\n# <b>why</b>\nmeasure rho\n")),
                List.of(7L),
                List.of("grid 517 x 10, centre mean, log xi 300"),
                Map.of("file", "my claims.csv"),
                List.of(new Provenance.DataFile("claims.csv", "ab".repeat(32))));
        return new Run(List.copyOf(results), List.of(), provenance, Set.of(inputs));
    }

    /** The same on one line, with single spaces. */
    public static String oneLine(List<Result> results) {
        return text(results).replaceAll("\\s+", " ");
    }

    public static String text(List<Result> results) {
        return results.stream().map(Presentation::of).map(PlainText::of).collect(Collectors.joining());
    }
}
