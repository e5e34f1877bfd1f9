package org.outward.language;

import com.google.inject.Binder;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.outward.language.internal.scoping.OutwardScopeProvider;
import org.outward.language.internal.syntax.OutwardGrammar;
import org.outward.language.internal.syntax.ScriptParser;
import org.outward.language.internal.syntax.TerminalValues;
import org.outward.language.services.OutwardGrammarAccess;

/** The language's Xtext services, for the editors. */
public class OutwardRuntimeModule extends AbstractOutwardRuntimeModule {
    public void configureGrammar(Binder binder) {
        binder.bind(OutwardGrammarAccess.class).toInstance(OutwardGrammar.RULES);
    }

    @Override
    public Class<? extends IParser> bindIParser() {
        return ScriptParser.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return TerminalValues.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return OutwardScopeProvider.class;
    }
}
