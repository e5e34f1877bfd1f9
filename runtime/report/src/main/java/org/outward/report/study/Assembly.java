package org.outward.report.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outward.common.Unit;
import org.outward.report.internal.Bases;
import org.outward.report.internal.Cells;
import org.outward.report.internal.Labels;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.Warnings;
import org.outward.report.internal.catalogue.Kinds;
import org.outward.report.internal.kind.FigureKind;
import org.outward.report.result.Basis;
import org.outward.report.result.Case;
import org.outward.report.result.Context;
import org.outward.report.result.Notice;
import org.outward.report.result.Result;
import org.outward.report.result.Study;

/** Sorts a block's labelled cells into the results that a reader sees, and merges their warnings. */
final class Assembly {

    private Assembly() {}

    static List<Result> of(List<Study.Cell> cells) {
        List<Result> results = new ArrayList<>();
        Set<String> given = new HashSet<>();
        for (List<Study.Cell> group : groups(cells)) {
            Result first = group.get(0).result();
            if (group.get(0).cases().isEmpty()) {
                results.add(first);
            } else {
                List<String> fresh = warnings(group).stream().filter(given::add).toList();
                results.add(new Study(new Context(first.context().origin(), Basis.NONE, fresh), group));
            }
        }
        return List.copyOf(results);
    }

    /** The cells of each result. A notice stays ahead of the table that holds the figure it preceded. */
    private static List<List<Study.Cell>> groups(List<Study.Cell> cells) {
        IdentityHashMap<Study.Cell, List<Study.Cell>> groupOf = new IdentityHashMap<>();
        Map<Object, Section> sections = new LinkedHashMap<>();
        List<List<Study.Cell>> notices = new ArrayList<>();
        for (List<Study.Cell> statement : Cells.byStatement(cells)) {
            if (statement.get(0).result() instanceof Notice) {
                notices.add(statement);
            } else {
                Section section = sections.computeIfAbsent(
                        home(statement), key -> new Section(new ArrayList<>(), new ArrayList<>()));
                section.notices().addAll(notices);
                notices.clear();
                statement.forEach(cell -> groupOf.put(cell, section.cells()));
            }
        }
        cells.forEach(cell -> Optional.ofNullable(groupOf.get(cell)).ifPresent(group -> group.add(cell)));
        List<List<Study.Cell>> groups = new ArrayList<>();
        for (Section section : sections.values()) {
            groups.addAll(section.notices());
            groups.add(section.cells());
        }
        groups.addAll(notices);
        return groups;
    }

    private record Section(List<List<Study.Cell>> notices, List<Study.Cell> cells) {}

    /** Figures share a table if they lie in the same kinds of window; any other statement stands alone. */
    private static Object home(List<Study.Cell> statement) {
        List<Case> cases = statement.get(0).cases();
        if (cases.isEmpty() || !Cells.hasFigures(statement)) {
            return new Object();
        }
        return cases.stream()
                .flatMap(label -> label instanceof Case.Window window ? Stream.of(window.rolling()) : Stream.empty())
                .toList();
    }

    private static List<String> warnings(List<Study.Cell> group) {
        List<List<Study.Cell>> statements = Cells.byStatement(group);
        Map<String, Set<String>> owners = new LinkedHashMap<>();
        for (List<Study.Cell> statement : statements) {
            WarningTally warnings = new WarningTally();
            String label = Measured.by(statement).label();
            statement.forEach(cell -> warnings.add(Labels.of(cell.cases()), Warnings.of(cell.result())));

            for (String warning : warnings.merged(statement.size(), Labels.noun(statement))) {
                owners.computeIfAbsent(warning, key -> new LinkedHashSet<>()).add(label);
            }
        }
        long names = statements.stream()
                .map(statement -> Measured.by(statement).label())
                .distinct()
                .count();
        List<String> all = new ArrayList<>();
        owners.forEach((warning, labels) ->
                all.add(labels.size() == names ? warning : warning + " Concerns " + String.join(", ", labels) + "."));
        statements.stream().flatMap(Assembly::unequalWindows).findFirst().ifPresent(all::add);
        statements.stream().flatMap(Assembly::ownScales).findFirst().ifPresent(all::add);
        boolean unlike = Cells.hasGroup(group.get(0).cases())
                && statements.stream()
                        .anyMatch(statement -> Cells.figures(statement).stream()
                                        .map(figure -> figure.context().basis().columns())
                                        .distinct()
                                        .count()
                                > 1);
        if (unlike) {
            all.add(
                    "The groups do not all have the same columns, since some have no row for a label. Keep the labels that all have, with `keep rows where` above the block.");
        }
        return all;
    }

    /** Cases of the same columns whose units have one name and different constants were standardized each by itself. */
    private static Stream<String> ownScales(List<Study.Cell> statement) {
        Map<List<Object>, Set<List<Unit>>> scales = Cells.figures(statement).stream()
                .filter(figure -> Kinds.ofFigure(figure).hasUnit())
                .map(figure -> figure.context().basis())
                .collect(Collectors.groupingBy(
                        basis -> List.of(basis.columns(), Bases.units(basis)),
                        Collectors.mapping(Basis::units, Collectors.toSet())));
        return scales.values().stream()
                .filter(units -> units.size() > 1)
                .map(
                        units -> "Each " + Labels.noun(statement)
                                + " is standardized by its own mean and spread, which removes the very differences in risk that are being compared. Move `transform standardize` above the block, or remove it if each case loads its own data.");
    }

    private static Stream<String> unequalWindows(List<Study.Cell> statement) {
        Map<List<Case>, IntSummaryStatistics> sizes = new LinkedHashMap<>();
        for (Study.Cell cell : statement) {
            List<Case> others = cell.cases().stream()
                    .filter(label -> !(label instanceof Case.Window))
                    .toList();
            if (others.size() < cell.cases().size()
                    && Cells.figure(cell.result())
                            .map(Kinds::ofFigure)
                            .filter(FigureKind::dependsOnRows)
                            .isPresent()) {
                sizes.computeIfAbsent(others, key -> new IntSummaryStatistics())
                        .accept(cell.result().context().basis().rows());
            }
        }
        return sizes.values().stream()
                .filter(Cells::differMuch)
                .map(rows -> "The windows differ much in size, from " + Numbers.count(rows.getMin()) + " to "
                        + Numbers.count(rows.getMax(), "row")
                        + ". The estimates depend on the number of rows (rho comes out lower on fewer), so part of a"
                        + " difference between windows may come from their size and not from the risk.");
    }
}
