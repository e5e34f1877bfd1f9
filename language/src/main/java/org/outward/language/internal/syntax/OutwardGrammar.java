package org.outward.language.internal.syntax;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.outward.language.ast.AstPackage;
import org.outward.language.services.OutwardGrammarAccess;

/** The grammar, loaded once and without an injector, and what its rules say beyond their syntax. */
public final class OutwardGrammar {
    public static final OutwardGrammarAccess RULES = load();

    /** The leading keywords of each block, by its first word. */
    public static final Map<String, String> BLOCK_NAMES = blockNames();

    private OutwardGrammar() {}

    /** The rules that have a constant's name as an annotation. */
    static List<AbstractRule> annotated(Enum<?> constant) {
        return RULES.getGrammar().getRules().stream()
                .filter(rule -> rule.getAnnotations().stream()
                        .anyMatch(annotation -> annotation.getName().equals(constant.name())))
                .toList();
    }

    /** The keywords with which a rule always starts, such as {@code for each}. */
    static List<String> leadingKeywords(AbstractRule rule) {
        AbstractElement body = rule.getAlternatives();
        return (body instanceof Group group ? group.getElements() : List.of(body))
                .stream()
                        .filter(element -> !(element instanceof Action))
                        .map(element ->
                                element instanceof EnumLiteralDeclaration literal ? literal.getLiteral() : element)
                        .takeWhile(element -> element instanceof Keyword && element.getCardinality() == null)
                        .map(keyword -> ((Keyword) keyword).getValue())
                        .toList();
    }

    private static Map<String, String> blockNames() {
        Map<String, String> names = new LinkedHashMap<>();
        for (RuleCall block : GrammarUtil.containedRuleCalls(RULES.getBlockRule())) {
            List<String> keywords = leadingKeywords(block.getRule());
            if (!keywords.isEmpty()) {
                names.put(keywords.get(0), String.join(" ", keywords));
            }
        }
        return Collections.unmodifiableMap(names);
    }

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
