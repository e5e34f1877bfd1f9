package org.outward.language.internal.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outward.language.internal.Limits;
import org.outward.language.internal.syntax.LineShapes.Step;
import org.outward.language.internal.syntax.Token.Kind;

/**
 * Fits the tokens of one line to the grammar. A word may be a keyword or a name, so all readings are followed side by
 * side; of those that fit, the one that takes a word as a keyword first wins.
 */
public final class LineMatcher {
    /**
     * How far a line fits.
     *
     * @param slots the places of the leading tokens that fit
     * @param expected what could follow those
     */
    public record Match(List<Slot> slots, List<Slot> expected, boolean complete, boolean tooDeep) {
        /** The keywords among what could follow. */
        public List<String> keywords() {
            return expected.stream()
                    .filter(slot -> slot.kind() == Kind.KEYWORD)
                    .map(Slot::spelling)
                    .distinct()
                    .toList();
        }

        /** The index of the token at which a formula starts or should start, if the line has got that far. */
        OptionalInt formulaStart() {
            return IntStream.rangeClosed(0, slots.size())
                    .filter(at -> at < slots.size()
                            ? slots.get(at).inFormula()
                            : expected.stream().anyMatch(Slot::inFormula))
                    .findFirst();
        }

        public boolean isOnlyOneKeywordNext() {
            return keywords().size() == 1 && expected.stream().allMatch(slot -> slot.kind() == Kind.KEYWORD);
        }

        /** The index of the first token that gives an option for the second time. */
        public OptionalInt repeatedOption() {
            return IntStream.range(0, slots.size())
                    .filter(i -> slots.get(i).repeats(slots.subList(0, i)))
                    .findFirst();
        }

        /** Whether the line would give an option twice if it went on with this keyword. */
        public boolean wouldRepeat(String keyword) {
            return repeatedOption().isPresent()
                    || expected.stream().anyMatch(slot -> slot.spelling().equals(keyword) && slot.repeats(slots));
        }

        /** The line's tokens, which may include spaces, with just the words that act as keywords marked as such. */
        public List<Token> marked(List<Token> tokens) {
            List<Token> marked = new ArrayList<>(tokens.size());
            int next = 0;
            for (Token token : tokens) {
                boolean keyword = Line.isCode(token)
                        && next < slots.size()
                        && slots.get(next++).kind() == Kind.KEYWORD;
                marked.add(token.isWord() ? token.as(keyword ? Kind.KEYWORD : Kind.NAME) : token);
            }
            return marked;
        }
    }

    /** Equal frames are one object, so that deep ones are compared at once. */
    private static final class Frame {
        final Step caller;
        final @Nullable Frame outer;
        final int depth;

        Frame(Step caller, @Nullable Frame outer, int depth) {
            this.caller = caller;
            this.outer = outer;
            this.depth = depth;
        }
    }

    private record Trail(Slot slot, @Nullable Trail earlier) {}

    private record Position(Step step, @Nullable Frame frame) {}

    private record Cursor(
            Slot slot, Position position, @Nullable Trail trail) {}

    /** In {@code not (not (...))} each word could also name a function, and the readings would double each time. */
    private static final int MOST_READINGS = 16;

    private static final List<Cursor> START = start();

    private final Set<Position> seen = new HashSet<>();
    private final Map<Position, Frame> frames = new HashMap<>();
    private boolean tooDeep;

    private LineMatcher() {}

    /** Takes a line's tokens without its spaces, comment and line end. */
    public static Match match(List<Token> tokens) {
        LineMatcher matcher = new LineMatcher();
        List<List<Cursor>> readings = List.of(START);
        for (Token token : tokens) {
            List<List<Cursor>> further = matcher.take(readings, token);
            if (further.isEmpty() || matcher.tooDeep) {
                return matcher.result(readings, false);
            }
            readings = further;
        }
        return matcher.result(readings, true);
    }

    private static List<Cursor> start() {
        List<Cursor> cursors = new ArrayList<>();
        new LineMatcher().reach(LineShapes.START, null, null, cursors);
        return List.copyOf(cursors);
    }

    private List<List<Cursor>> take(List<List<Cursor>> readings, Token token) {
        seen.clear();
        List<List<Cursor>> further = new ArrayList<>();
        for (List<Cursor> reading : readings) {
            for (boolean asKeyword : new boolean[] {true, false}) {
                List<Cursor> cursors = new ArrayList<>();
                for (Cursor cursor : reading) {
                    if ((cursor.slot.kind() == Kind.KEYWORD) == asKeyword && cursor.slot.accepts(token)) {
                        Trail trail = new Trail(cursor.slot, cursor.trail);
                        reachAfter(cursor.position.step, cursor.position.frame, trail, cursors);
                    }
                }
                if (!cursors.isEmpty() && further.size() < MOST_READINGS) {
                    further.add(cursors);
                }
            }
        }
        return further;
    }

    private void reachAfter(Step step, @Nullable Frame frame, @Nullable Trail trail, List<Cursor> cursors) {
        for (Step next : step.next) {
            reach(next, frame, trail, cursors);
        }
    }

    private void reach(Step step, @Nullable Frame frame, @Nullable Trail trail, List<Cursor> cursors) {
        if (step.slot != null) {
            Position position = new Position(step, frame);
            if (seen.add(position)) {
                cursors.add(new Cursor(step.slot, position, trail));
            }
        } else if (step.entered != null) {
            int depth = (frame == null ? 0 : frame.depth) + (step.deepens ? 1 : 0);
            tooDeep |= depth > Limits.NESTING;
            reach(
                    step.entered,
                    frames.computeIfAbsent(new Position(step, frame), key -> new Frame(step, frame, depth)),
                    trail,
                    cursors);
        } else if (step == LineShapes.RETURN && frame != null) {
            reachAfter(frame.caller, frame.outer, trail, cursors);
        } else {
            reachAfter(step, frame, trail, cursors);
        }
    }

    private Match result(List<List<Cursor>> readings, boolean allTaken) {
        Set<Slot> expected = new LinkedHashSet<>();
        Cursor finished = null;
        for (List<Cursor> reading : readings) {
            for (Cursor cursor : reading) {
                expected.add(cursor.slot);
                if (allTaken && finished == null && cursor.slot.kind() == Kind.NEWLINE) {
                    finished = cursor;
                }
            }
        }
        List<Slot> slots = new ArrayList<>();
        Cursor best = finished == null ? readings.get(0).get(0) : finished;
        for (Trail trail = best.trail; trail != null; trail = trail.earlier) {
            slots.add(trail.slot);
        }
        Collections.reverse(slots);
        return new Match(slots, List.copyOf(expected), finished != null, tooDeep);
    }
}
