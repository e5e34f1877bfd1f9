package org.outward.language.internal.syntax;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.xtext.AbstractRule;
import org.outward.language.ast.Statement;

/** What the grammar says of a statement by annotating its rule. */
@SuppressWarnings("ImmutableEnumChecker") // The sets are filled once, as the class is loaded.
public enum Trait {
    /** Loads or prepares data, and shows no result. */
    DATA_STEP,
    /** Changes how later results are computed. */
    SETTING,
    /** Puts the author's own words into the report. */
    REPORT_TEXT,
    /** Writes a file. */
    EXPORT,
    /** May stand before any data is loaded. */
    NEEDS_NO_DATA,
    /** May bring other columns, so that after a broken line of this sort they are not known. */
    CHANGES_COLUMNS,
    /** A misspelling of its first word is surely this statement, and so leaves the columns as they were. */
    UNMISTAKABLE,
    /** Declares names, which are not missed while its line is broken. */
    DECLARES,
    /** Gives values to names, so that a text in it may be a file's name. */
    PASSES_VALUES,
    /** Ends in a formula. */
    HAS_FORMULA,
    /** Stands outside all blocks. */
    TOP_LEVEL,
    /** Of a rule that is no statement: its keyword is another spelling, which is accepted but not proposed. */
    VARIANT;

    private final Set<EClassifier> types = new HashSet<>();
    private final Set<String> firstWords = new HashSet<>();

    static {
        for (Trait trait : values()) {
            for (AbstractRule rule : OutwardGrammar.annotated(trait)) {
                trait.types.add(rule.getType().getClassifier());
                OutwardGrammar.leadingKeywords(rule).stream().limit(1).forEach(trait.firstWords::add);
            }
        }
    }

    public boolean marks(Statement statement) {
        return types.contains(statement.eClass());
    }

    /** Whether any rule that starts with a word has this trait. That is all that is known of a broken line. */
    public boolean marksFirstWord(String word) {
        return firstWords.contains(word);
    }
}
