package org.outward.report.study;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outward.report.internal.catalogue.Kinds;
import org.outward.report.result.Basis;
import org.outward.report.result.Result;

/** Decides whether two cases gave the same, so that it need be shown only once. */
final class Sameness {

    private Sameness() {}

    static boolean holds(Result a, Result b) {
        Optional<String> wording = Kinds.of(a).wording();
        return wording.isEmpty()
                ? deepEquals(a, b)
                : wording.equals(Kinds.of(b).wording())
                        && a.context().warnings().equals(b.context().warnings());
    }

    /** A record's own {@code equals} compares its arrays by identity. */
    private static boolean deepEquals(@Nullable Object a, @Nullable Object b) {
        if (a instanceof List<?> first && b instanceof List<?> second) {
            return first.size() == second.size()
                    && IntStream.range(0, first.size()).allMatch(i -> deepEquals(first.get(i), second.get(i)));
        }
        if (a instanceof Record && b != null && a.getClass() == b.getClass()) {
            // Other steps can lead to the same rows.
            return Arrays.stream(a.getClass().getRecordComponents())
                    .filter(part -> !(a instanceof Basis && part.getName().equals("steps")))
                    .allMatch(part -> deepEquals(read(part, a), read(part, b)));
        }
        return Objects.deepEquals(a, b);
    }

    private static @Nullable Object read(RecordComponent part, Object owner) {
        try {
            return part.getAccessor().invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("results are public records", e);
        }
    }
}
