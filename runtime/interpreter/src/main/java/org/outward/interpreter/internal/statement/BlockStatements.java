package org.outward.interpreter.internal.statement;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.outward.common.Warning;
import org.outward.data.DataException;
import org.outward.data.Table;
import org.outward.data.Window;
import org.outward.data.Windows;
import org.outward.data.internal.frame.DataFrame;
import org.outward.data.internal.reshaping.Groups;
import org.outward.interpreter.internal.run.Fault;
import org.outward.interpreter.internal.run.Step;
import org.outward.language.Constant;
import org.outward.language.ast.Block;
import org.outward.language.ast.Compare;
import org.outward.language.ast.ForEach;
import org.outward.language.ast.GroupBy;
import org.outward.language.ast.Repeat;
import org.outward.language.ast.Rolling;
import org.outward.language.ast.Run;
import org.outward.report.internal.Labels;
import org.outward.report.result.Case;
import org.outward.report.result.Gap;
import org.outward.report.result.Origin;
import org.outward.report.result.Result;
import org.outward.report.study.Replications;
import org.outward.report.study.Studies;
import org.outward.report.study.Studies.Outcome;

/** The blocks, and the running of recipes. */
final class BlockStatements {
    /** By what factor the advice cuts the passes. */
    static final int FEWER = 5;

    private BlockStatements() {}

    static void runRecipe(Run statement, Step step) {
        step.recipe(step.values().call(statement)).run(statement.getRecipe().getBody());
    }

    static void forEach(ForEach block, Step step) {
        Passes passes = Passes.withFirstAhead(block, step, block.getItems().size());
        String name = block.getVariable().getName();
        List<Outcome> outcomes = passes.firstThenOthers(index -> {
            Constant item = step.values().constant(block.getItems().get(index));
            Double number = item.kind() == Constant.Kind.NUMBER ? item.number() : null;
            return new Outcome(
                    new Case.With(name, item.text(), number),
                    passes.run(
                            "with " + name + " = " + item.text(),
                            frame -> frame.with(frame.bindings().with(block.getVariable(), item))));
        });
        Studies.combine(outcomes).forEach(step::emit);
    }

    static void repeat(Repeat block, Step step) {
        int times = step.values().integer(block.getTimes());
        if (times >= 2 * FEWER) {
            step.suggest("repeat less often, as in `repeat " + times / FEWER + " times`");
        }
        Passes passes = new Passes(block, step, times);
        Replications replications = new Replications(times);
        passes.all(index -> {
            replications.add(index, passes.run("in replication " + (index + 1), frame -> {
                frame.workspace().changeSettings(settings -> settings.inReplication(index));
                return frame;
            }));
            return index;
        });
        replications.results().forEach(step::emit);
    }

    static void rolling(Rolling block, Step step) {
        WindowPlans.withLongerStep(block, FEWER, step.values())
                .ifPresent(line -> step.suggest("take longer steps, as in `" + line + "`"));
        overWindows(block, WindowPlans.rolling(block, step.workspace().data().table(), step.values()), step);
    }

    static void compare(Compare block, Step step) {
        overWindows(block, WindowPlans.compare(block, step.workspace().data().table(), step.values()), step);
    }

    static void groupBy(GroupBy block, Step step) {
        DataFrame all = step.workspace().data().table().frame();
        Groups groups = DataException.onFault(() -> Groups.of(
                        all,
                        PreparationStatements.keys(List.of(block.getKey()), step)
                                .get(0))
                .requireFew("groups")
                .requireSome());
        step.warn(Warning.texts(groups.leftOut(all)));
        step.notice(List.of());
        int[][] rows = groups.rows();
        Passes passes = new Passes(block, step, groups.count());
        List<Outcome> outcomes = passes.all(group -> {
            Case label = new Case.With(
                    groups.name(),
                    groups.label(group),
                    groups.values().get(group) instanceof Double number ? number : null,
                    true);
            Table part = Table.after(() -> groups.part(all, rows[group]));
            return new Outcome(label, passes.run("in the group " + Labels.of(label), frame -> {
                frame.workspace().setData(frame.workspace().data().replaying(groups.replay(group)));
                return frame.onWindow(part);
            }));
        });
        requireSomeResult(outcomes, "group", "Use fewer groups.", step);
        Studies.combine(outcomes).forEach(step::emit);
    }

    private static void overWindows(Block block, Windows windows, Step step) {
        step.warn(windows.warnings());
        step.notice(List.of());
        Passes passes = new Passes(block, step, windows.list().size());
        List<Outcome> outcomes = passes.all(index -> {
            Window window = windows.list().get(index);
            String which = "in the window ending "
                    + window.to().map(LocalDate::toString).orElse("at row " + window.lastRow());
            return new Outcome(
                    label(window, block instanceof Rolling),
                    passes.run(which, frame -> frame.onWindow(window.table())));
        });
        requireSomeResult(outcomes, "window", "Make the windows longer.", step);
        Studies.combine(outcomes).forEach(step::emit);
    }

    /** A statement that leaves a gap in every case is a fault of the script, such as a k that is too large. */
    private static void requireSomeResult(List<Outcome> outcomes, String noun, String fix, Step step) {
        Set<Origin> served = outcomes.stream()
                .flatMap(outcome -> outcome.results().stream())
                .filter(result -> !(result instanceof Gap))
                .map(result -> result.context().origin())
                .collect(Collectors.toSet());
        for (Result result : outcomes.get(0).results()) {
            if (result instanceof Gap gap
                    && !served.contains(gap.context().origin())
                    && !step.frame().inWindow()
                    && outcomes.stream()
                            .allMatch(outcome -> outcome.results().stream()
                                    .anyMatch(other -> other instanceof Gap
                                            && other.context()
                                                    .origin()
                                                    .equals(gap.context().origin())))) {
                throw new Fault(
                        "windows-too-small",
                        "No " + noun + " has enough rows for `"
                                + gap.context().origin().text() + "`. " + fix,
                        "In the first " + noun + ": " + gap.reason());
            }
        }
    }

    private static Case label(Window window, boolean rolling) {
        return window.from().isPresent() && window.to().isPresent()
                ? new Case.Dates(rolling, window.from().get(), window.to().get())
                : new Case.Rows(rolling, window.firstRow(), window.lastRow());
    }
}
