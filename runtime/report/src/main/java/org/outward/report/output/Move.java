package org.outward.report.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The renaming of a file, which never replaces another. */
record Move(Path from, Path to) {

    /**
     * Makes the moves in order, or undoes them if one fails, as it does on Windows for a file that is open in Excel.
     *
     * @throws IOException the first failure; it has a suppressed one for each move that could not be undone
     */
    static void allOrNone(List<Move> moves) throws IOException {
        Deque<Move> done = new ArrayDeque<>();
        try {
            for (Move move : moves) {
                Files.move(move.from, move.to);
                done.push(move);
            }
        } catch (IOException failure) {
            for (Move move : done) {
                try {
                    Files.move(move.to, move.from);
                } catch (IOException stuck) {
                    failure.addSuppressed(stuck);
                }
            }
            throw failure;
        }
    }
}
