package org.outward.language.internal.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.outward.language.Bindings;
import org.outward.language.DataCatalog;
import org.outward.language.KnownColumn;
import org.outward.language.Program;
import org.outward.language.Source;
import org.outward.language.ast.Block;
import org.outward.language.ast.BrokenBlock;
import org.outward.language.ast.BrokenLine;
import org.outward.language.ast.Compare;
import org.outward.language.ast.DataSource;
import org.outward.language.ast.ExportRanks;
import org.outward.language.ast.ExportResults;
import org.outward.language.ast.ForEach;
import org.outward.language.ast.JoinData;
import org.outward.language.ast.KeepDates;
import org.outward.language.ast.KeepWhere;
import org.outward.language.ast.LoadData;
import org.outward.language.ast.Parameter;
import org.outward.language.ast.Recipe;
import org.outward.language.ast.Repeat;
import org.outward.language.ast.Rolling;
import org.outward.language.ast.Run;
import org.outward.language.ast.Score;
import org.outward.language.ast.SetGridFrom;
import org.outward.language.ast.Simulate;
import org.outward.language.ast.Statement;
import org.outward.language.ast.UseColumns;
import org.outward.language.internal.Limits;
import org.outward.language.internal.scoping.Declarations;
import org.outward.language.internal.syntax.Lines;
import org.outward.language.internal.syntax.ScriptText;
import org.outward.language.internal.syntax.Token;
import org.outward.language.internal.syntax.Trait;

/**
 * Goes through a script in the order of a run, without running it: it writes out each {@code run} and
 * {@code for each}, follows what is known about the data, and hands each statement to its check.
 */
final class Walk {
    /**
     * What surrounds a statement.
     *
     * @param repeating the innermost block that runs its lines many times alike
     * @param repeats the product of the counts of all repeat blocks
     */
    private record Setting(Values values, @Nullable Block repeating, long repeats, int depth) {
        Setting under(Bindings bindings) {
            return new Setting(values.under(bindings), repeating, repeats, depth + 1);
        }

        Setting inside(Block block, long times) {
            return new Setting(values, block, repeats * times, depth + 1);
        }
    }

    /** So that a line as long as a whole script counts for more than one statement. */
    private static final int CHARACTERS_PER_STATEMENT = 200;

    private final Reporter reporter;
    private final Setting top;
    private final SourceCheck sources;
    private final Map<Statement, List<KnownColumn>> columns = new HashMap<>();
    private final Set<Recipe> visited = new HashSet<>();
    private final List<Recipe> running = new ArrayList<>();
    private ExportCheck exports = new ExportCheck();
    private boolean checkingIdleRecipes;
    private boolean stopped;
    private long work;

    Walk(Reporter reporter, DataCatalog catalog) {
        this.reporter = reporter;
        this.top = new Setting(
                new Values(reporter.program().bindings(), reporter, new UnknownNames(reporter)), null, 1, 0);
        this.sources = new SourceCheck(catalog);
    }

    /** Returns the columns that each statement can name. */
    Map<Statement, List<KnownColumn>> walk() {
        Program program = reporter.program();
        statements(program.script().getStatements(), DataState.NONE, top);
        checkingIdleRecipes = true;
        for (Source source : program.sources()) {
            Declarations declarations = Declarations.of(source.script());
            declarations.parameters(source.script()).forEach(parameter -> top.values.any(parameter.getValue()));
            for (Recipe recipe : declarations.recipes()) {
                recipe.getParameters().forEach(parameter -> top.values.any(parameter.getDefaultValue()));
                if (!visited.contains(recipe)) {
                    exports = new ExportCheck();
                    recipe(recipe, DataState.UNKNOWN, top);
                }
            }
        }
        return columns;
    }

    private DataState statements(List<Statement> statements, DataState before, Setting setting) {
        DataState data = before;
        for (Statement statement : statements) {
            if (!mayGoOn(statement, setting)) {
                break;
            }
            if (!data.present() && !Trait.NEEDS_NO_DATA.marks(statement)) {
                reporter.error(
                        "no-data",
                        statement,
                        "There is no data yet for this line to work on.",
                        "Put a line such as `load data \"claims.csv\"` above it. Data loaded inside a block is gone after its `end`.");
                data = DataState.UNKNOWN;
            }
            DataState after = statement(statement, data, setting);
            remember(statement, data);
            data = after;
        }
        return data;
    }

    private DataState statement(Statement statement, DataState data, Setting setting) {
        Values values = setting.values;
        if (statement instanceof LoadData load) {
            return read(load, load.getSource(), values);
        } else if (statement instanceof JoinData join) {
            return sources.join(join, data, read(join, join.getSource(), values), values);
        } else if (statement instanceof Simulate simulate) {
            return SettingCheck.simulate(simulate, values);
        } else if (statement instanceof UseColumns use) {
            return new ColumnCheck(values, data)
                    .choose(
                            use.getColumns(),
                            Collections.nCopies(use.getColumns().size(), null));
        } else if (statement instanceof Run run) {
            return run(run, data, setting);
        } else if (statement instanceof BrokenLine || statement instanceof BrokenBlock) {
            return broken(statement, data, setting);
        } else if (statement instanceof Block block) {
            block(block, data, setting);
        } else if (statement instanceof KeepWhere keep) {
            new ColumnCheck(values, data).condition(keep.getCondition());
        } else if (statement instanceof KeepDates keep) {
            new PeriodCheck(values, data).keep(keep);
        } else if (statement instanceof SetGridFrom grid) {
            read(grid, grid.getSource(), values);
        } else if (statement instanceof Score score) {
            read(score, score.getSource(), values);
        } else if (statement instanceof ExportRanks export) {
            exports.check(export, export.getFile(), setting.repeating, values);
        } else if (statement instanceof ExportResults export) {
            exports.check(export, export.getFile(), setting.repeating, values);
        } else if (statement instanceof Parameter parameter) {
            values.any(parameter.getValue());
        } else {
            SettingCheck.check(statement, values);
            new ResultCheck(values, data).check(statement);
        }
        return data;
    }

    private DataState read(Statement statement, DataSource source, Values values) {
        DataState file = sources.read(source, values);
        remember(statement, file);
        return file;
    }

    private void block(Block block, DataState data, Setting setting) {
        Values values = setting.values;
        if (block instanceof Rolling rolling) {
            new PeriodCheck(values, data).rolling(rolling);
            statements(block.getBody(), data, setting.inside(block, 1));
        } else if (block instanceof Compare compare) {
            new PeriodCheck(values, data).compare(compare);
            statements(block.getBody(), data, setting.inside(block, 1));
        } else if (block instanceof Repeat repeat) {
            String what =
                    setting.repeats == 1 ? "The number of repeats" : "Inside another `repeat`, the number of repeats";
            long times = values.whole(repeat.getTimes(), what, 1, Limits.REPEATS / setting.repeats)
                    .orElse(1L);
            statements(block.getBody(), data, setting.inside(block, times));
        } else if (block instanceof ForEach loop) {
            for (int i = 0; i < loop.getItems().size() && !stopped; i++) {
                work++;
                Bindings bindings = values.any(loop.getItems().get(i))
                        .map(item -> values.bindings().with(loop.getVariable(), item))
                        .orElse(values.bindings());
                statements(block.getBody(), data, setting.under(bindings));
            }
        }
    }

    private DataState run(Run run, DataState data, Setting setting) {
        if (!new RunCheck(run, setting.values).passes()) {
            return data.inDoubt();
        }
        Recipe recipe = run.getRecipe();
        if (running.contains(recipe)) {
            List<String> between = running.subList(running.indexOf(recipe) + 1, running.size()).stream()
                    .map(Recipe::getName)
                    .toList();
            reporter.error(
                    "recursion",
                    run,
                    "The recipe " + Words.code(recipe.getName()) + " runs itself"
                            + (between.isEmpty() ? "" : ", through " + Words.all(between))
                            + ", so it would never finish.",
                    "Remove this line. To do something several times, use `for each` or `repeat`.");
            return data.inDoubt();
        }
        if (checkingIdleRecipes && visited.contains(recipe)) {
            return data.inDoubt();
        }
        reporter.callers().push(run);
        DataState after =
                recipe(recipe, data, setting.under(setting.values.bindings().call(run)));
        reporter.callers().pop();
        return after;
    }

    private DataState recipe(Recipe recipe, DataState data, Setting setting) {
        visited.add(recipe);
        running.add(recipe);
        work += recipe.getParameters().size() / 10;
        DataState after = statements(recipe.getBody(), data, setting);
        running.remove(recipe);
        return after;
    }

    /** Assumes that a broken line did whatever spares the lines below it an error. */
    private DataState broken(Statement statement, DataState data, Setting setting) {
        List<Token> code = ScriptText.of(statement)
                .codeAt(reporter.program().locate(statement).offset());
        boolean harmless = code.get(0).kind() == Token.Kind.KEYWORD
                && !Trait.CHANGES_COLUMNS.marksFirstWord(code.get(0).spelling());
        boolean misspeltResult = code.get(0).kind() != Token.Kind.KEYWORD
                && Trait.UNMISTAKABLE.marksFirstWord(Lines.likelyFirstWord(code));
        DataState after = harmless || misspeltResult ? data : data.inDoubt();
        if (statement instanceof Block block) {
            statements(block.getBody(), after, setting.under(setting.values.bindings()));
        }
        return after;
    }

    private void remember(Statement statement, DataState data) {
        columns.computeIfAbsent(statement, key -> data.list());
    }

    private boolean mayGoOn(Statement statement, Setting setting) {
        if (stopped || reporter.isFull()) {
            stopped = true;
            return false;
        }
        work += 1 + reporter.program().locate(statement).sourceLine().length() / CHARACTERS_PER_STATEMENT;
        if (setting.depth > Limits.NESTING) {
            stop(
                    "too-deep",
                    statement,
                    "Blocks and recipes are nested more than " + Limits.NESTING + " deep here.",
                    "Use fewer levels.");
        } else if (work > Limits.EXPANDED_STATEMENTS) {
            stop(
                    "too-long",
                    statement,
                    "With every `run` and `for each` written out, this script has more than "
                            + Words.number(Limits.EXPANDED_STATEMENTS) + " lines.",
                    "Use shorter lists or fewer runs, or split the work over several scripts.");
        }
        return !stopped;
    }

    /** The fault lies with the whole, so it is shown at the outermost run. */
    private void stop(String code, Statement statement, String message, String fix) {
        stopped = true;
        reporter.error(
                code,
                reporter.callers().isEmpty() ? statement : reporter.callers().getLast(),
                message,
                fix);
    }
}
