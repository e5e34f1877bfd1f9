package org.outward.report.internal.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.outward.common.English;
import org.outward.engine.internal.loss.Level;
import org.outward.report.internal.Bases;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.catalogue.BacktestResult.Tested;
import org.outward.report.internal.catalogue.plot.ExtremesChart;
import org.outward.report.internal.catalogue.plot.Tunings;
import org.outward.report.internal.kind.Fields;
import org.outward.report.internal.kind.Kind;
import org.outward.report.internal.kind.ListingKind;
import org.outward.report.internal.kind.ListingKind.Entry;
import org.outward.report.part.Part;
import org.outward.report.part.TableBuilder;
import org.outward.report.result.Basis;

/** A backtest: its count, its two tests in words, and its exceptions. */
record BacktestKind(BacktestResult test) {
    private static final double SIGNIFICANT = 0.05;
    private static final int FEW_EXPECTED = 5;

    static Kind of(BacktestResult test) {
        BacktestKind kind = new BacktestKind(test);
        return new ListingKind(
                        "backtest",
                        kind.isVar() ? "Backtest of the value at risk" : "Backtest of the joint alarm",
                        kind.meaning(),
                        kind::parts,
                        kind.fields(),
                        kind::entries)
                .answering(kind.count() + " " + kind.verdict() + " " + kind.latest());
    }

    private boolean isVar() {
        return test.side() != null;
    }

    private Basis basis() {
        return test.context().basis();
    }

    private double expected() {
        return new Level(test.p()).beyond(test.tested());
    }

    private String meaning() {
        return "Each row was judged by a window of " + Numbers.count(test.window()) + " earlier rows, which moved on "
                + (test.step() == 1 ? "with every row" : "every " + Numbers.count(test.step()) + " rows")
                + (basis().first() == null ? ", taking the order of the rows as time" : "") + ". An exception is "
                + (isVar()
                        ? "a loss above the value at risk, in " + Bases.units(basis()) + "." + Tunings.side(test.side())
                        : "a row with a chance of at most " + Numbers.oneIn(1 - test.p())
                                + ", in any direction: a gain can be one." + RowTables.amountsShown(basis()))
                + " A test rejects the model if its p-value is below " + SIGNIFICANT + ".";
    }

    private String count() {
        return "The " + Numbers.percent(test.p()) + (isVar() ? " value at risk" : " joint alarm") + " had "
                + Numbers.count(test.exceptions().size(), "exception") + " in " + Numbers.count(test.tested(), "row")
                + ", against " + Numbers.brief(expected(), 3) + " expected.";
    }

    private boolean isMiscounted() {
        return test.tests().kupiec() < SIGNIFICANT;
    }

    private boolean isDependent() {
        return test.tests().christoffersen() < SIGNIFICANT;
    }

    private boolean isTooMany() {
        return test.exceptions().size() > expected();
    }

    private boolean isClustered() {
        return test.tests().repeats() > test.tests().expectedRepeats();
    }

    private String verdict() {
        List<String> faults = new ArrayList<>();
        if (isMiscounted()) {
            faults.add(isTooMany() ? "too many" : "too few");
        }
        if (isDependent()) {
            faults.add(isClustered() ? "clustered" : "too evenly spaced");
        }
        return faults.isEmpty()
                ? "Neither test rejects it" + (expected() < FEW_EXPECTED ? ", but so few rows prove little." : ".")
                : "It is rejected: they are " + English.join(faults, " and ") + ".";
    }

    private String latest() {
        Tested latest = test.latest();
        return "The latest row" + RowTables.aside(latest.row())
                + (latest.exception() ? " is an exception, with " : " is no exception, with ")
                + (isVar()
                        ? "a loss of " + Numbers.figure(latest.outcome()) + " against " + Numbers.figure(latest.limit())
                                + ", in " + Bases.units(basis())
                        : "a chance of " + Numbers.oneIn(latest.outcome())
                                + (isExtrapolated(latest) ? " (extrapolated)" : ""))
                + ".";
    }

    private boolean isExtrapolated(Tested row) {
        return !isVar() && row.outcome() < 1.0 / (test.window() + 1);
    }

    private List<Part> parts() {
        String number = !isMiscounted()
                ? "Chance explains their number"
                : isTooMany()
                        ? "They are too many for chance, so the risk was understated"
                        : "They are too few for chance, so the risk was overstated";
        String order = !isDependent()
                ? "They show no clustering"
                : isClustered()
                        ? "They cluster, so the model is slow to follow a change"
                        : "They are spaced more evenly than chance would have it";
        List<Part> parts = new ArrayList<>();
        Stream.of(
                        count() + " " + verdict(),
                        number + " (Kupiec's test, "
                                + Numbers.pValue(test.tests().kupiec()) + ").",
                        order + ": " + Numbers.count(test.tests().repeats()) + " came right after another, against "
                                + Numbers.brief(test.tests().expectedRepeats(), 2)
                                + " expected (Christoffersen's test, "
                                + Numbers.pValue(test.tests().christoffersen()) + ").",
                        latest())
                .forEach(text -> parts.add(new Part.Text(text, false)));
        if (!test.exceptions().isEmpty()) {
            parts.add(table());
        }
        parts.addAll(RowTables.rest(test.exceptions().size()));
        return parts;
    }

    private Part table() {
        TableBuilder<Tested> table = RowTables.named(
                new TableBuilder<>(
                        test.exceptions().stream().limit(RowTables.MOST_ROWS).toList()),
                Tested::row);
        if (isVar()) {
            table.numbers("loss", Tested::outcome).numbers("var", Tested::limit);
        } else {
            table.formatted("chance", row -> Numbers.oneIn(row.outcome()));
        }
        return RowTables.withAmounts(table, basis(), Tested::row)
                .text("remark", row -> isExtrapolated(row) ? "extrapolated" : "")
                .build(true);
    }

    private Fields counts() {
        return new Fields()
                .put("tested", test.tested())
                .put("exceptions", test.exceptions().size())
                .put("expected", expected())
                .put("kupiec", test.tests().kupiec())
                .put("christoffersen", test.tests().christoffersen());
    }

    private Fields fields() {
        return new Fields()
                .put("p", test.p())
                .put("of", isVar() ? "var" : null)
                .putAll(ExtremesChart.fields(test.side()))
                .put("on", test.window())
                .put("every", test.step())
                .putAll(counts())
                .put(
                        "dates",
                        basis().first() == null
                                ? null
                                : test.exceptions().stream()
                                        .map(each -> each.row().date())
                                        .toList())
                .put("list", (Iterable<Fields>)
                        () -> test.exceptions().stream().map(this::fields).iterator())
                .put("latest", fields(test.latest()));
    }

    private Fields fields(Tested row) {
        return RowTables.fields(row.row(), basis())
                .put(outcome(), row.outcome())
                .put("var", isVar() ? row.limit() : null);
    }

    private String outcome() {
        return isVar() ? "loss" : "chance";
    }

    private Stream<Entry> entries() {
        String subject = isVar() ? "var" : "alarm";
        return Stream.concat(
                counts().numbers().entrySet().stream()
                        .map(each -> new Entry(
                                each.getKey(),
                                subject,
                                each.getValue().doubleValue(),
                                null,
                                new Fields().put("p", test.p()))),
                test.exceptions().stream()
                        .map(row -> new Entry(
                                outcome(),
                                RowTables.name(row.row()),
                                row.outcome(),
                                null,
                                new Fields().put("p", test.p()).put("var", isVar() ? row.limit() : null))));
    }
}
