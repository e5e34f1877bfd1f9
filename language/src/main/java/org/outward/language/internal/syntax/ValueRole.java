package org.outward.language.internal.syntax;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;

/** What an author is meant to write at some place of a line. The nearest rule around it that is so annotated tells. */
public enum ValueRole {
    NUMBER("a number"),
    /** A number, or the word {@code local}. */
    PENALTY("a number"),
    TEXT("a text in quotation marks"),
    /** A text that, if its quotation marks are forgotten, takes the rest of the line. */
    SENTENCE("a text in quotation marks"),
    DATA_FILE("a file's name in quotation marks"),
    SCRIPT_FILE("a script's name in quotation marks"),
    DATE("a date"),
    COLUMN("a column"),
    NUMBER_COLUMN("a column"),
    /** A column, or a period such as {@code month}. */
    KEY("a column or a period"),
    /** A new name for a column. */
    ALIAS("a name"),
    ANY_VALUE("a value"),
    COMPARISON("a comparison such as `>` or `=`"),
    ARITHMETIC("a sign such as `+` or `*`"),
    /** The words and brackets of a formula, and a function's name. From here on a line is scanned as a formula. */
    FORMULA("a value"),
    RECIPE("a recipe's name"),
    RECIPE_PARAMETER("a value"),
    NEW_NAME("a name");

    private static final Map<AbstractRule, ValueRole> BY_RULE = new HashMap<>();

    static {
        for (ValueRole role : values()) {
            OutwardGrammar.annotated(role).forEach(rule -> BY_RULE.put(rule, role));
        }
    }

    private final String words;

    ValueRole(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }

    public boolean isColumn() {
        return this == COLUMN || this == NUMBER_COLUMN || this == KEY;
    }

    /** Whether a bare word may be a column's name at the place where a node starts. */
    public static boolean columnMayStand(EObject node) {
        for (INode around = ScriptText.firstToken(node); around != null; around = around.getParent()) {
            ValueRole role = around.getGrammarElement() instanceof RuleCall call ? of(call.getRule()) : null;
            if (role != null) {
                return role.isColumn() || role == ALIAS || role == ANY_VALUE;
            }
        }
        return false;
    }

    static @Nullable ValueRole of(AbstractRule rule) {
        return BY_RULE.get(rule);
    }
}
