package org.outward.language.internal.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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

        /** Whether the rule that it enters is one level deeper. */
        boolean deepens;

        private Step(@Nullable Slot slot, @Nullable Step entered, List<Step> next) {
            this.slot = slot;
            this.entered = entered;
            this.next.addAll(next);
        }
    }

    /**
     * The way by which an element was reached.
     *
     * @param mayRecur whether it lies in a list or a recursive rule
     * @param rule the one that holds it
     */
    private record Route(ValueRole role, boolean mayRecur, boolean inFormula, AbstractRule rule) {
        Route into(AbstractRule inner) {
            return new Route(
                    Objects.requireNonNullElse(ValueRole.of(inner), role),
                    mayRecur,
                    inFormula || ValueRole.of(inner) == ValueRole.FORMULA,
                    inner);
        }
    }

    /** Leaves a rule that was entered. */
    static final Step RETURN = fork();

    private static final Map<String, Kind> TERMINALS = Map.of(
            "ID", Kind.NAME, "NUMBER", Kind.NUMBER, "DATE", Kind.DATE, "STRING", Kind.STRING, "NL", Kind.NEWLINE);

    static final Step START = new LineShapes().statement();

    private final Map<Route, Step> recursiveRules = new HashMap<>();
    private final Map<AbstractRule, List<AbstractRule>> calls = new HashMap<>();
    private final Map<AbstractRule, Boolean> recursive = new HashMap<>();
    private int place = Slot.MAY_RECUR;

    private LineShapes() {}

    private Step statement() {
        Step lineEnd = new Step(Slot.fixed(Kind.NEWLINE, ""), null, List.of());
        AbstractRule rule = OutwardGrammar.RULES.getStatementRule();
        return call(rule, new Route(ValueRole.NUMBER, false, false, rule), lineEnd);
    }

    private Step steps(AbstractElement element, Route route, Step after) {
        if (GrammarUtil.isMultipleCardinality(element)) {
            // Alternatives in a loop are options, which stand in any order but once each. Any other loop is a list.
            AbstractElement body =
                    element instanceof RuleCall call ? call.getRule().getAlternatives() : element;
            boolean mayRecur = route.mayRecur || !(body instanceof Alternatives);
            Step again = fork();
            Step first = once(element, new Route(route.role, mayRecur, route.inFormula, route.rule), again);
            again.next.addAll(List.of(first, after));
            return GrammarUtil.isOptionalCardinality(element) ? again : first;
        }
        Step first = once(element, route, after);
        return GrammarUtil.isOptionalCardinality(element) ? fork(first, after) : first;
    }

    private Step once(AbstractElement element, Route route, Step after) {
        place += GrammarUtil.containingEnumRule(element) == null ? 1 : 0;
        if (element instanceof Keyword keyword) {
            Kind kind = Character.isLetter(keyword.getValue().charAt(0)) ? Kind.KEYWORD : Kind.SYMBOL;
            int own = route.mayRecur || kind == Kind.SYMBOL ? Slot.MAY_RECUR : place;
            return new Step(new Slot(kind, keyword.getValue(), route.role, own, route.inFormula), null, List.of(after));
        } else if (element instanceof EnumLiteralDeclaration literal) {
            return once(literal.getLiteral(), route, after);
        } else if (element instanceof CrossReference reference) {
            return once(reference.getTerminal(), route, after);
        } else if (element instanceof Assignment assignment) {
            return steps(assignment.getTerminal(), route, after);
        } else if (element instanceof Alternatives alternatives) {
            Step fork = fork();
            for (AbstractElement alternative : alternatives.getElements()) {
                fork.next.add(steps(alternative, route, after));
            }
            return fork;
        } else if (element instanceof Group group) {
            Step first = after;
            for (int i = group.getElements().size() - 1; i >= 0; i--) {
                first = steps(group.getElements().get(i), route, first);
            }
            return first;
        }
        return element instanceof RuleCall call ? call(call.getRule(), route, after) : after;
    }

    /** A rule is written out in place, unless it is recursive. Then it is entered, and a call up the grammar is a level deeper. */
    private Step call(AbstractRule rule, Route route, Step after) {
        if (rule instanceof TerminalRule) {
            Kind kind = TERMINALS.get(rule.getName());
            return kind == null
                    ? fork()
                    : new Step(new Slot(kind, "", route.role, Slot.MAY_RECUR, route.inFormula), null, List.of(after));
        }
        if (rule.equals(OutwardGrammar.RULES.getBodyRule())) {
            // A block's first line ends where its body starts.
            return after;
        }
        if (!recursive.computeIfAbsent(rule, key -> leadsTo(key, key, new HashSet<>()))) {
            return steps(rule.getAlternatives(), route.into(rule), after);
        }
        Route inside = new Route(route.role, true, route.inFormula, rule).into(rule);
        Step entry = recursiveRules.get(inside);
        if (entry == null) {
            entry = fork();
            recursiveRules.put(inside, entry);
            entry.next.add(steps(rule.getAlternatives(), inside, RETURN));
        }
        Step call = new Step(null, entry, List.of(after));
        List<AbstractRule> order = OutwardGrammar.RULES.getGrammar().getRules();
        call.deepens = order.indexOf(rule) <= order.indexOf(route.rule);
        return call;
    }

    private boolean leadsTo(AbstractRule from, AbstractRule to, Set<AbstractRule> seen) {
        return !from.equals(OutwardGrammar.RULES.getBodyRule())
                && calls
                        .computeIfAbsent(
                                from,
                                rule -> GrammarUtil.containedRuleCalls(rule).stream()
                                        .map(RuleCall::getRule)
                                        .distinct()
                                        .toList())
                        .stream()
                        .anyMatch(next -> next.equals(to) || (seen.add(next) && leadsTo(next, to, seen)));
    }

    private static Step fork(Step... next) {
        return new Step(null, null, List.of(next));
    }
}
