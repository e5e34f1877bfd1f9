package org.outward.language.internal.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.outward.common.Spelling;
import org.outward.language.Location;
import org.outward.language.Program;
import org.outward.language.Source;
import org.outward.language.ast.Block;
import org.outward.language.ast.BrokenBlock;
import org.outward.language.ast.Import;
import org.outward.language.ast.Parameter;
import org.outward.language.ast.Recipe;
import org.outward.language.ast.RecipeParameter;
import org.outward.language.ast.Script;
import org.outward.language.ast.Statement;
import org.outward.language.internal.scoping.Declarations;
import org.outward.language.internal.validation.reporting.Reporter;
import org.outward.language.internal.validation.reporting.Words;

/** Checks where things are declared, that no name is declared twice, and that what is set from outside exists. */
record DeclarationCheck(Program program, Reporter reporter) {

    void check(Script script) {
        check(script, script.getStatements());
    }

    void checkSettings(Set<String> settings) {
        Map<String, String> declared = new LinkedHashMap<>();
        for (Source source : program.sources()) {
            for (Parameter parameter : Declarations.of(source.script()).parameters(source.script())) {
                declared.putIfAbsent(Spelling.fold(parameter.getName()), parameter.getName());
            }
        }
        Location whole = new Location(program.main().name(), program.main().path(), 0, 1, 0, 0, "");
        Set<String> seen = new HashSet<>();
        for (String name : new TreeSet<>(settings)) {
            if (!seen.add(Spelling.fold(name))) {
                String message = Words.code(name) + " is set twice.";
                reporter.error("repeated-setting", whole, message, "Keep one of its `--set` values.", Optional.empty());
            } else if (!declared.containsKey(Spelling.fold(name))) {
                String fix = declared.isEmpty()
                        ? "It has no parameters. Declare one with a line such as `parameter level = 0.05`."
                        : Words.didYouMean(Spelling.closest(name, declared.values()))
                                + Words.theyAre("parameter", declared.values());
                String message = "`--set` names " + Words.code(name) + ", but the script has no such parameter.";
                reporter.error("unknown-setting", whole, message, fix, Optional.empty());
            }
        }
    }

    private void check(EObject owner, List<Statement> statements) {
        Declarations declarations = Declarations.of(owner);
        for (Statement statement : statements) {
            boolean nested = !(owner instanceof Script || owner instanceof BrokenBlock);
            if (nested && (statement instanceof Recipe || statement instanceof Import)) {
                reporter.error(
                        "misplaced",
                        statement,
                        (statement instanceof Recipe ? "A recipe" : "An import")
                                + " cannot stand inside a block or a recipe.",
                        "Move it above line " + program.locate(owner).line() + ".");
            }
            if (statement instanceof Parameter parameter) {
                requireFirst(
                        parameter,
                        declarations.parameter(owner, parameter.getName()),
                        "parameter",
                        parameter.getName());
                warnIfHiding(parameter);
            } else if (statement instanceof Recipe recipe) {
                requireFirst(recipe, declarations.recipe(recipe.getName()), "recipe", recipe.getName());
                Map<String, RecipeParameter> firsts = new HashMap<>();
                for (RecipeParameter parameter : recipe.getParameters()) {
                    RecipeParameter first = firsts.putIfAbsent(Spelling.fold(parameter.getName()), parameter);
                    requireFirst(parameter, first, "parameter", parameter.getName());
                }
            }
            if (statement instanceof Block block) {
                check(block, block.getBody());
            }
        }
    }

    private void requireFirst(EObject declaration, @Nullable EObject first, String noun, String name) {
        if (first != null && !first.equals(declaration) && !reporter.isFull()) {
            reporter.error(
                    "duplicate-name",
                    declaration,
                    "There is already a " + noun + " " + Words.code(name) + ", on line "
                            + program.locate(first).line() + ".",
                    "Give this one another name.");
        }
    }

    /** An author may well expect the new value to reach the imported recipes. */
    private void warnIfHiding(Parameter parameter) {
        if (!parameter.eContainer().equals(program.script())) {
            return;
        }
        for (Source source : program.sources().subList(1, program.sources().size())) {
            if (Declarations.of(source.script()).parameter(source.script(), parameter.getName()) != null) {
                reporter.warning(
                        "hidden-parameter",
                        parameter,
                        source.name() + " also has a parameter " + Words.code(parameter.getName())
                                + ", and its recipes keep their own value.",
                        "Pass the value to the recipe in its `run` line, or change both with `--set`.");
            }
        }
    }
}
