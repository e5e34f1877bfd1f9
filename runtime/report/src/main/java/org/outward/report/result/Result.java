package org.outward.report.result;

/** What one statement of a script gave, or one block. Later releases add kinds, so allow for ones you do not know. */
public interface Result {
    /** Where it came from, the rows behind it, and its warnings. */
    Context context();
}
