package org.outward.language.internal.validation.statements;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;
import org.outward.common.Spelling;
import org.outward.language.DataCatalog;
import org.outward.language.KnownColumn;
import org.outward.language.ast.AddColumn;
import org.outward.language.ast.AppendData;
import org.outward.language.ast.LastBy;
import org.outward.language.ast.Spread;
import org.outward.language.ast.Statement;
import org.outward.language.ast.TotalBy;
import org.outward.language.ast.Value;
import org.outward.language.internal.syntax.Literals;
import org.outward.language.internal.validation.reporting.Words;

/** Checks the statements that compute columns or make other rows, and works out the columns that they leave. */
public final class PreparationChecks extends StatementChecks {
    @Check
    void add(AddColumn statement) {
        Sort sort = new FormulaCheck(values(), data()).value(statement.getFormula());
        String name = values().column(statement.getColumn()).orElse(null);
        if (name != null && name.isBlank()) {
            reporter()
                    .error(
                            "duplicate-column",
                            statement.getColumn(),
                            "A column needs a name.",
                            "Write it as in: add column Net = Loss - 1000");
        }
        if (name == null || name.isBlank()) {
            visit().after = data().uncertain();
            return;
        }
        columns().warnIfHidden(statement.getColumn(), name);
        KnownColumn made = KnownColumn.made(name, sort.kind(), text(statement)).withLabels(sort.labels());
        KnownColumn old = data().find(name).orElse(null);
        List<KnownColumn> all = new ArrayList<>(data().list());
        if (old == null) {
            all.add(made);
        } else {
            all.set(all.indexOf(old), made.as(name, made.inUse() && old.inUse()));
        }
        // A column of unknown sort is left out, so that no later line is blamed for taking it as what it is.
        visit().after = sort.type() == Sort.Content.UNKNOWN
                ? data().with(all.stream()
                                .filter(column -> !column.name().equals(name))
                                .toList())
                        .uncertain()
                : data().with(all);
        visit().nameable = data().with(all);
    }

    @Check
    void total(TotalBy statement) {
        regroup(statement, statement.getKeys());
    }

    @Check
    void last(LastBy statement) {
        regroup(statement, statement.getKeys());
    }

    private void regroup(Statement statement, List<Value> names) {
        List<KnownColumn> kept = new ArrayList<>();
        boolean periodic = false;
        boolean known = data().complete();
        for (Value name : names) {
            ColumnCheck.Key key = columns().key(name);
            if (key.period() != null && periodic) {
                reporter()
                        .error(
                                "two-periods",
                                name,
                                "Rows can be grouped by one period only.",
                                "Keep the shortest of them.");
            }
            periodic |= key.period() != null;
            known &= key.period() != null || key.column() != null;
            Optional.ofNullable(key.column()).ifPresent(column -> kept.add(column.asLabel()));
        }
        List<KnownColumn> measured = data().inUse()
                .filter(column -> kept.stream().noneMatch(key -> key.name().equals(column.name())))
                .toList();
        if (periodic) {
            kept.add(data().list().stream()
                    .filter(column -> column.kind() == DataCatalog.Kind.DATE)
                    .min(Comparator.comparing(column -> !datesTheRows(column)))
                    .orElseGet(() -> KnownColumn.made("Date", DataCatalog.Kind.DATE, text(statement))));
        }
        boolean dated = kept.stream().anyMatch(column -> column.kind() == DataCatalog.Kind.DATE);
        visit().after = DataState.of(
                Stream.concat(measured.stream(), kept.stream()).toList(),
                known,
                dated,
                known && data().dimension() > 0 ? measured.size() : 0);
    }

    /** Of several date columns, the one that the script names or that is called Date; failing that, it is the first. */
    private static boolean datesTheRows(KnownColumn column) {
        String chosen = column.file() == null ? null : column.file().dateColumn();
        return Spelling.fold(column.nameInFile()).equals(Spelling.fold(chosen == null ? "Date" : chosen));
    }

    /** A filter above may have removed some of the labels, so the number of columns is left open. */
    @Check
    void spread(Spread statement) {
        Optional<KnownColumn> amounts = columns().analysable(statement.getAmounts());
        Optional<KnownColumn> label = columns().any(statement.getLabel());
        columns().any(statement.getPer());
        if (statement.getPer() == null) {
            columns()
                    .requireDates(
                            statement,
                            "Without `per`, `spread`",
                            "Or name the column that matches the rows, as in `per ClaimNo`.");
        }
        List<String> names = label.map(KnownColumn::labels).orElse(List.of());
        Stream<KnownColumn> others = data().list().stream()
                .filter(column -> !amounts.equals(Optional.of(column)) && !label.equals(Optional.of(column)))
                .map(column -> column.as(column.name(), false));
        Stream<KnownColumn> made =
                names.stream().map(name -> KnownColumn.made(name, DataCatalog.Kind.NUMBER, text(statement)));
        visit().after = DataState.of(
                Stream.concat(made, others).toList(), data().complete() && !names.isEmpty(), data().dated(), 0);
    }

    @Check
    void append(AppendData statement) {
        DataState added = read(statement.getSource());
        data().inUse()
                .filter(column -> added.complete()
                        && data().dimension() > 0
                        && added.find(column.name())
                                .or(() -> added.find(column.nameInFile()))
                                .isEmpty())
                .findFirst()
                .ifPresent(column -> reporter()
                        .error(
                                "unknown-column",
                                statement.getSource().getFile(),
                                "This file has no column " + ColumnCheck.shown(column.name()) + ", which is in use.",
                                Words.theyAre(
                                                "column",
                                                added.list().stream()
                                                        .map(other -> Literals.column(other.name()))
                                                        .toList())
                                        + " If one of them is meant, list the columns in use, and rename it as in: columns Other as "
                                        + Literals.column(column.name())));
        List<KnownColumn> all = data().list().stream()
                .map(column -> added.find(column.name())
                        .map(other -> stacked(column, other))
                        .orElse(added.complete() ? column : column.withLabels(List.of())))
                .toList();
        visit().after = data().with(all);
    }

    /** Numbers in one file and text in the other are text. */
    private static KnownColumn stacked(KnownColumn column, KnownColumn other) {
        DataCatalog.Kind kind = other.kind() == DataCatalog.Kind.TEXT && !column.inUse() ? other.kind() : column.kind();
        return new KnownColumn(
                column.name(),
                kind,
                column.inUse(),
                column.file(),
                column.nameInFile(),
                Sort.union(column.labels(), other.labels()),
                column.madeBy());
    }
}
