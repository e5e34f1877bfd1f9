package org.outward.language.internal.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.jspecify.annotations.Nullable;
import org.outward.language.internal.syntax.Token.Kind;

/** The grammar's statements as a graph of steps, which unlike the grammar's own model is quick and safe to share. */
final class LineShapes {
    /** Takes one token, or enters a rule, or does neither; then goes on to any of {@code next}. */
    static final class Step {
        final @Nullable Slot slot;
        final @Nullable Step entered;
        final List<Step> next = new ArrayList<>();

        private Step(@Nullable Slot slot, @Nullable Step entered, List<Step> next) {
            this.slot = slot;
            this.entered = entered;
            this.next.addAll(next);
        }
    }

    /** Leaves a rule that was entered. */
    static final Step RETURN = fork();

    private static final Map<String, Kind> TERMINALS = Map.of(
            "ID", Kind.NAME, "NUMBER", Kind.NUMBER, "DATE", Kind.DATE, "STRING", Kind.STRING, "NL", Kind.NEWLINE);

    static final Step START = new LineShapes().statement();

    private final Map<AbstractRule, Step> recursiveRules = new HashMap<>();

    private LineShapes() {}

    private Step statement() {
        Step lineEnd = new Step(new Slot(Kind.NEWLINE, "", ""), null, List.of());
        return steps(OutwardGrammar.RULES.getStatementRule().getAlternatives(), "", lineEnd);
    }

    private Step steps(AbstractElement element, String feature, Step after) {
        if (GrammarUtil.isMultipleCardinality(element)) {
            Step again = fork();
            Step first = once(element, feature, again);
            again.next.addAll(List.of(first, after));
            return GrammarUtil.isOptionalCardinality(element) ? again : first;
        }
        Step first = once(element, feature, after);
        return GrammarUtil.isOptionalCardinality(element) ? fork(first, after) : first;
    }

    private Step once(AbstractElement element, String feature, Step after) {
        if (element instanceof Keyword keyword) {
            Kind kind = Character.isLetter(keyword.getValue().charAt(0)) ? Kind.KEYWORD : Kind.SYMBOL;
            return new Step(new Slot(kind, keyword.getValue(), feature), null, List.of(after));
        } else if (element instanceof EnumLiteralDeclaration literal) {
            return once(literal.getLiteral(), feature, after);
        } else if (element instanceof CrossReference reference) {
            return once(reference.getTerminal(), feature, after);
        } else if (element instanceof Assignment assignment) {
            AbstractRule rule = GrammarUtil.containingRule(assignment);
            // The rules for single values all serve the feature that holds the value.
            String own = rule.getName().endsWith("Value") ? feature : rule.getName() + "." + assignment.getFeature();
            return steps(assignment.getTerminal(), own, after);
        } else if (element instanceof Alternatives alternatives) {
            Step fork = fork();
            for (AbstractElement alternative : alternatives.getElements()) {
                fork.next.add(steps(alternative, feature, after));
            }
            return fork;
        } else if (element instanceof Group group) {
            Step first = after;
            for (int i = group.getElements().size() - 1; i >= 0; i--) {
                first = steps(group.getElements().get(i), feature, first);
            }
            return first;
        }
        return element instanceof RuleCall call ? call(call.getRule(), feature, after) : after;
    }

    @SuppressWarnings("ReferenceEquality") // Rules have no equality but identity.
    private Step call(AbstractRule rule, String feature, Step after) {
        if (rule instanceof TerminalRule) {
            Kind kind = TERMINALS.get(rule.getName());
            return kind == null ? fork() : new Step(new Slot(kind, "", feature), null, List.of(after));
        }
        if (rule == OutwardGrammar.RULES.getBodyRule()) {
            // A block's first line ends where its body starts.
            return after;
        }
        if (rule != OutwardGrammar.RULES.getTestRule()) {
            return steps(rule.getAlternatives(), feature, after);
        }
        Step entry = recursiveRules.get(rule);
        if (entry == null) {
            entry = fork();
            recursiveRules.put(rule, entry);
            entry.next.add(steps(rule.getAlternatives(), feature, RETURN));
        }
        return new Step(null, entry, List.of(after));
    }

    private static Step fork(Step... next) {
        return new Step(null, null, List.of(next));
    }
}
