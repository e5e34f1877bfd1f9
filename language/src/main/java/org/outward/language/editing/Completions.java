package org.outward.language.editing;

import java.util.List;
import java.util.function.Function;
import org.outward.language.Program;

/**
 * What could be typed at a cursor, also on an unfinished line. The proposals are not filtered by what is typed so far.
 *
 * @param start where the text that a proposal replaces begins; it includes an opening quotation mark
 * @param end where that text ends
 * @param files which files the editor should propose as well
 */
public record Completions(int start, int end, List<Proposal> proposals, FileSort files) {
    /** The sort of file whose name may stand at the cursor. */
    public enum FileSort {
        NONE,
        DATA,
        SCRIPT
    }

    public Completions {
        proposals = List.copyOf(proposals);
    }

    /**
     * Works out the proposals.
     *
     * @param load gives the program that the script would be if it had some other text, as {@code Scripts.load} does;
     *     it is called at most once, with the cursor's line mended
     */
    public static Completions at(String text, int offset, Function<String, Program> load) {
        return new Completer(text, offset, load).complete();
    }
}
