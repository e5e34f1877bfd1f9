package org.outward.language;

import com.google.inject.Binder;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.serializer.impl.Serializer;
import org.eclipse.xtext.validation.IResourceValidator;
import org.outward.language.internal.scoping.OutwardScopeProvider;
import org.outward.language.internal.scoping.SilentLinking;
import org.outward.language.internal.syntax.OutwardGrammar;
import org.outward.language.internal.syntax.ScriptParser;
import org.outward.language.internal.syntax.TerminalValues;
import org.outward.language.internal.validation.OutwardValidator;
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

    /** Xtext's default needs generated code that nothing here would use. */
    @Override
    public Class<? extends ISerializer> bindISerializer() {
        return Serializer.class;
    }

    /** A dot in a name is a letter like any other. */
    public IQualifiedNameConverter bindIQualifiedNameConverter() {
        return new IQualifiedNameConverter.DefaultImpl() {
            @Override
            public String getDelimiter() {
                return "";
            }
        };
    }

    public Class<? extends ILinkingDiagnosticMessageProvider> bindILinkingDiagnosticMessageProvider() {
        return SilentLinking.class;
    }

    public Class<? extends IResourceValidator> bindIResourceValidator() {
        return OutwardValidator.class;
    }

    /** Override this to have files and columns checked. */
    public DataCatalog bindDataCatalog() {
        return DataCatalog.NONE;
    }
}
