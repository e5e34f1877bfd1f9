package org.outward.language.internal.scoping;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.AbstractScope;
import org.jspecify.annotations.Nullable;
import org.outward.common.Spelling;
import org.outward.language.ast.AstPackage.Literals;
import org.outward.language.ast.ForEach;
import org.outward.language.ast.Parameter;
import org.outward.language.ast.Recipe;
import org.outward.language.ast.RecipeParameter;
import org.outward.language.ast.Run;
import org.outward.language.ast.Script;
import org.outward.language.ast.Statement;
import org.outward.language.ast.Variable;
import org.outward.language.internal.syntax.ValueRole;

/**
 * The rules of scope. A parameter is known from its line to the end of its block; a recipe knows all top-level
 * parameters of its own file; and what a file imports, directly or not, comes last. No index is needed.
 */
final class OutwardScopeProvider implements IScopeProvider {
    @Override
    public IScope getScope(EObject context, EReference reference) {
        if (reference.equals(Literals.NAME_VALUE__TARGET)) {
            return new Scope(name -> variable(context, name), () -> variables(context));
        }
        if (reference.equals(Literals.RUN__RECIPE)) {
            return new Scope(name -> recipe(context, name), () -> recipes(context));
        }
        Run run = (Run) context.eContainer();
        return new Scope(name -> recipeParameter(run, name), () -> recipeParameters(run));
    }

    /** Where a column may stand the case must match too, so that {@code Region = region} means what it says. */
    private static @Nullable Variable variable(EObject place, String name) {
        boolean exact = ValueRole.columnMayStand(place);
        for (Variable variable : candidates(place, name)) {
            if (exact ? variable.getName().equals(name) : isSame(variable.getName(), name)) {
                return variable;
            }
        }
        return null;
    }

    /** All variables known at a node, nearest first. */
    private static List<Variable> variables(EObject place) {
        Map<String, Variable> nearest = new LinkedHashMap<>();
        for (Variable variable : candidates(place, null)) {
            nearest.putIfAbsent(variable.getName(), variable);
        }
        return List.copyOf(nearest.values());
    }

    private static @Nullable Recipe recipe(EObject place, String name) {
        for (Script script : scripts(place)) {
            Recipe recipe = Declarations.of(script).recipe(name);
            if (recipe != null) {
                return recipe;
            }
        }
        return null;
    }

    private static List<Recipe> recipes(EObject place) {
        Map<String, Recipe> nearest = new LinkedHashMap<>();
        for (Script script : scripts(place)) {
            for (Recipe recipe : Declarations.of(script).recipes()) {
                nearest.putIfAbsent(Spelling.fold(recipe.getName()), recipe);
            }
        }
        return List.copyOf(nearest.values());
    }

    /** The parameters that an argument of a run can name. */
    private static List<RecipeParameter> recipeParameters(Run run) {
        return run.getRecipe() != null ? run.getRecipe().getParameters() : List.of();
    }

    private static @Nullable RecipeParameter recipeParameter(Run run, String name) {
        return recipeParameters(run).stream()
                .filter(parameter -> isSame(parameter.getName(), name))
                .findFirst()
                .orElse(null);
    }

    /** Nearest first. Given a name, parameters of other names may be left out, which keeps long scripts quick. */
    private static List<Variable> candidates(EObject place, @Nullable String name) {
        Declarations declarations = Declarations.of(place);
        List<Variable> found = new ArrayList<>();
        for (EObject node = place; node.eContainer() != null; node = node.eContainer()) {
            EObject owner = node.eContainer();
            if (node instanceof Statement) {
                for (Parameter parameter : parameters(declarations, owner, name)) {
                    if (node instanceof Recipe || declarations.precedes(parameter, node)) {
                        found.add(parameter);
                    }
                }
                if (owner instanceof ForEach loop) {
                    found.add(loop.getVariable());
                } else if (owner instanceof Recipe recipe) {
                    found.addAll(recipe.getParameters());
                }
            } else if (node instanceof RecipeParameter && owner instanceof Recipe recipe) {
                found.addAll(
                        recipe.getParameters().subList(0, recipe.getParameters().indexOf(node)));
            }
        }
        List<Script> scripts = scripts(place);
        for (Script imported : scripts.subList(1, scripts.size())) {
            found.addAll(parameters(Declarations.of(imported), imported, name));
        }
        return found;
    }

    private static List<Parameter> parameters(Declarations declarations, EObject owner, @Nullable String name) {
        if (name == null) {
            return List.copyOf(declarations.parameters(owner));
        }
        Parameter parameter = declarations.parameter(owner, name);
        return parameter == null ? List.of() : List.of(parameter);
    }

    private static List<Script> scripts(EObject place) {
        return Imports.closure((Script) EcoreUtil.getRootContainer(place));
    }

    private static boolean isSame(String a, String b) {
        return Spelling.fold(a).equals(Spelling.fold(b));
    }

    private static final class Scope extends AbstractScope {
        private final Function<String, @Nullable EObject> byName;
        private final Supplier<List<? extends EObject>> all;

        Scope(Function<String, @Nullable EObject> byName, Supplier<List<? extends EObject>> all) {
            super(IScope.NULLSCOPE, true);
            this.byName = byName;
            this.all = all;
        }

        @Override
        protected Iterable<IEObjectDescription> getAllLocalElements() {
            return all.get().stream().map(Scope::describe).toList();
        }

        @Override
        protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
            EObject found = byName.apply(name.toString());
            return found == null ? List.of() : List.of(describe(found));
        }

        private static IEObjectDescription describe(EObject declaration) {
            String name = declaration instanceof Recipe recipe ? recipe.getName() : ((Variable) declaration).getName();
            return EObjectDescription.create(name, declaration);
        }
    }
}
