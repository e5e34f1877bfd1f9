package org.outward.language.internal.scoping;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.AbstractScope;
import org.jspecify.annotations.Nullable;
import org.outward.language.ast.AstPackage.Literals;
import org.outward.language.ast.Recipe;
import org.outward.language.ast.Run;
import org.outward.language.ast.Variable;

/** Gives Xtext the scopes that {@link Names} defines. It needs no index, so a lone file works. */
public final class OutwardScopeProvider implements IScopeProvider {
    @Override
    public IScope getScope(EObject context, EReference reference) {
        if (reference.equals(Literals.NAME_VALUE__TARGET)) {
            return new Scope(name -> Names.variable(context, name), () -> Names.variables(context));
        }
        if (reference.equals(Literals.RUN__RECIPE)) {
            return new Scope(name -> Names.recipe(context, name), () -> Names.recipes(context));
        }
        Run run = EcoreUtil2.getContainerOfType(context, Run.class);
        return run == null
                ? IScope.NULLSCOPE
                : new Scope(name -> Names.recipeParameter(run, name), () -> Names.recipeParameters(run));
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
