package org.outward.language.internal.validation.statements;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.outward.common.English;
import org.outward.common.Spelling;
import org.outward.language.Location;
import org.outward.language.Program;
import org.outward.language.Source;
import org.outward.language.ast.Argument;
import org.outward.language.ast.Recipe;
import org.outward.language.ast.RecipeParameter;
import org.outward.language.ast.Run;
import org.outward.language.ast.Script;
import org.outward.language.internal.scoping.Declarations;
import org.outward.language.internal.scoping.Names;
import org.outward.language.internal.validation.reporting.Reporter;
import org.outward.language.internal.validation.reporting.Words;

/** Checks that a run names one recipe, gives each of its parameters one value, and does not lead back to itself. */
record RunCheck(Run run, Values values, Reporter reporter) {

    /** Whether the recipe's lines can be checked with these arguments, inside the recipes that are running. */
    boolean passes(List<Recipe> running) {
        run.getArguments().forEach(argument -> values.any(argument.getValue()));
        new ListCheck(reporter)
                .check(run.getArguments().stream().map(Argument::getValue).toList());
        if (run.getRecipe() == null) {
            values.unknown().recipe(run);
            return false;
        }
        return isUnambiguous() && argumentsFit() && !isRecursive(running);
    }

    private boolean isRecursive(List<Recipe> running) {
        Recipe recipe = run.getRecipe();
        if (!running.contains(recipe)) {
            return false;
        }
        List<String> between = running.subList(running.indexOf(recipe) + 1, running.size()).stream()
                .map(Recipe::getName)
                .toList();
        reporter.error(
                "recursion",
                run,
                "The recipe " + name() + " runs itself"
                        + (between.isEmpty() ? "" : ", through " + Words.all(between))
                        + ", so it would never finish.",
                "Remove this line. To do something several times, use `for each` or `repeat`.");
        return true;
    }

    private boolean isUnambiguous() {
        Program program = reporter.program();
        Source own = program.sourceOf(run);
        Source found = program.sourceOf(run.getRecipe());
        if (found.equals(own)) {
            return true;
        }
        // A script may replace a recipe of one that it imports itself; two unrelated scripts may not compete.
        // The standard recipes give way, since later releases add to them.
        List<Script> replaceable = Declarations.of(found.script()).closure();
        for (Script other : Declarations.of(own.script()).closure()) {
            if (!replaceable.contains(other)
                    && program.sourceOf(other).path() != null
                    && Declarations.of(other).recipe(run.getRecipe().getName()) != null) {
                reporter.error(
                        "ambiguous-recipe",
                        run,
                        "Both " + found.name() + " and "
                                + program.sourceOf(other).name() + " have a recipe " + name() + ".",
                        "Rename one of the two, or import only one of the scripts.");
                return false;
            }
        }
        return true;
    }

    private boolean argumentsFit() {
        List<RecipeParameter> parameters = run.getRecipe().getParameters();
        Set<RecipeParameter> given = new HashSet<>();
        boolean named = false;
        for (Argument argument : run.getArguments()) {
            if (named && !Names.isNamed(argument)) {
                return fail("argument-order", argument, "A value without a name cannot follow one with a name.");
            }
            named = Names.isNamed(argument);
            if (named && argument.getParameter() == null) {
                return unknownParameter(argument);
            }
            if (!named && given.size() == parameters.size()) {
                return fail(
                        "extra-argument",
                        argument,
                        "The recipe " + name() + " takes " + Words.number(parameters.size()) + " "
                                + English.plural(parameters.size(), "value") + ", but is given "
                                + run.getArguments().size() + ".");
            }
            RecipeParameter parameter = named ? argument.getParameter() : parameters.get(given.size());
            if (!given.add(parameter)) {
                return fail("repeated-argument", argument, Words.code(parameter.getName()) + " is given twice.");
            }
        }
        List<String> missing = parameters.stream()
                .filter(parameter -> parameter.getDefaultValue() == null && !given.contains(parameter))
                .map(RecipeParameter::getName)
                .toList();
        return missing.isEmpty()
                || fail(
                        "missing-argument",
                        run,
                        "The recipe " + name() + " needs a value for " + Words.all(missing) + ".");
    }

    private boolean unknownParameter(Argument argument) {
        Location place = reporter.locate(argument, Names.reference(argument));
        Optional<String> guess = Spelling.closest(
                place.text(),
                run.getRecipe().getParameters().stream()
                        .map(RecipeParameter::getName)
                        .toList());
        String message = "The recipe " + name() + " has no parameter " + Words.code(place.text()) + ".";
        reporter.error("unknown-argument", place, message, Words.didYouMean(guess) + signature(), guess);
        return false;
    }

    private boolean fail(String code, EObject place, String message) {
        reporter.error(code, place, message, signature());
        return false;
    }

    private String signature() {
        return "Give the values in the order of its parameters, or by name:\n  "
                + reporter.program().locate(run.getRecipe()).text();
    }

    private String name() {
        return Words.code(run.getRecipe().getName());
    }
}
