package org.outward.language.internal.scoping;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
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
            // Where a column may stand the case must match too, so that `Region = region` means what it says.
            return new Scope(name -> variables(context, name), !ValueRole.columnMayStand(context));
        }
        if (reference.equals(Literals.RUN__RECIPE)) {
            return new Scope(name -> recipes(context, name), true);
        }
        Recipe recipe = ((Run) context.eContainer()).getRecipe();
        return recipe == null ? IScope.NULLSCOPE : new Scope(name -> recipe.getParameters(), true);
    }

    private static Collection<Recipe> recipes(EObject place, @Nullable String name) {
        Map<String, Recipe> nearest = new LinkedHashMap<>();
        // The standard recipes come last, so that one which a later release adds cannot displace a user's own.
        List<Script> scripts = new ArrayList<>(Declarations.of(place).closure());
        scripts.subList(1, scripts.size())
                .sort(Comparator.comparing(
                        script -> ScriptFiles.path(script.eResource().getURI()) == null));
        for (Script script : scripts) {
            Declarations declarations = Declarations.of(script);
            for (Recipe recipe : name == null ? declarations.recipes() : noneOrOne(declarations.recipe(name))) {
                nearest.putIfAbsent(Spelling.fold(recipe.getName()), recipe);
            }
        }
        return nearest.values();
    }

    private static List<Variable> variables(EObject place, @Nullable String name) {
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
        List<Script> scripts = declarations.closure();
        for (Script imported : scripts.subList(1, scripts.size())) {
            found.addAll(parameters(Declarations.of(imported), imported, name));
        }
        return found;
    }

    private static Collection<Parameter> parameters(Declarations declarations, EObject owner, @Nullable String name) {
        return name == null ? declarations.parameters(owner) : noneOrOne(declarations.parameter(owner, name));
    }

    private static <T> List<T> noneOrOne(@Nullable T found) {
        return found == null ? List.of() : List.of(found);
    }

    private static final class Scope extends AbstractScope {
        /** Nearest first. Given a name, those of other names may be left out, which keeps long scripts quick. */
        private final Function<@Nullable String, Collection<? extends EObject>> candidates;

        Scope(Function<@Nullable String, Collection<? extends EObject>> candidates, boolean ignoreCase) {
            super(IScope.NULLSCOPE, ignoreCase);
            this.candidates = candidates;
        }

        @Override
        protected Iterable<IEObjectDescription> getAllLocalElements() {
            Map<String, IEObjectDescription> nearest = new LinkedHashMap<>();
            candidates.apply(null).forEach(found -> nearest.putIfAbsent(nameOf(found), describe(found)));
            return nearest.values();
        }

        @Override
        protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
            String wanted = key(name.toString());
            return candidates.apply(name.toString()).stream()
                    .filter(found -> key(nameOf(found)).equals(wanted))
                    .limit(1)
                    .map(Scope::describe)
                    .toList();
        }

        private String key(String name) {
            return isIgnoreCase() ? Spelling.fold(name) : name;
        }

        private static IEObjectDescription describe(EObject declaration) {
            return EObjectDescription.create(nameOf(declaration), declaration);
        }

        private static String nameOf(EObject declaration) {
            return declaration instanceof Recipe recipe ? recipe.getName() : ((Variable) declaration).getName();
        }
    }
}
