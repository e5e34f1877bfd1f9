package org.outward.report.result;

/** What one statement of a script gave, or one block. */
public sealed interface Result
        permits Title, Note, Notice, Summary, Figure, Averaged, Extremes, Scores, Export, Plot, Gap, Study {

    /** Where it came from, the rows behind it, and its warnings. */
    Context context();
}
