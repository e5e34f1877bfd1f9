package org.outward.language.internal.syntax;

import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.outward.language.ast.AstPackage;
import org.outward.language.services.OutwardGrammarAccess;

/** The grammar, loaded once and without an injector. */
public final class OutwardGrammar {
    public static final OutwardGrammarAccess RULES = load();

    private OutwardGrammar() {}

    private static OutwardGrammarAccess load() {
        EPackage.Registry.INSTANCE.putIfAbsent(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
        EPackage.Registry.INSTANCE.putIfAbsent(AstPackage.eNS_URI, AstPackage.eINSTANCE);
        XtextResourceSet resources = new XtextResourceSet();
        resources
                .getResourceFactoryRegistry()
                .getExtensionToFactoryMap()
                .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
        GrammarProvider provider = new GrammarProvider("org.outward.language.Outward", () -> resources);
        provider.setClassLoader(OutwardGrammar.class.getClassLoader());
        return new OutwardGrammarAccess(provider);
    }
}
