package org.outward.report.study;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outward.report.internal.Cells;
import org.outward.report.result.Result;
import org.outward.report.result.ResultsExport;

/** Decides whether two cases gave the same, so that it need be shown only once. */
final class Sameness {

    private Sameness() {}

    /** Text and requests, which are not computed from a case's rows. */
    static boolean isDataFree(Result result) {
        return result instanceof ResultsExport || Cells.text(result).isPresent();
    }

    static boolean holds(Result a, Result b) {
        if (a instanceof ResultsExport first && b instanceof ResultsExport second) {
            return first.file().equals(second.file());
        }
        if (isDataFree(a)) {
            return Cells.text(a).equals(Cells.text(b))
                    && a.context().warnings().equals(b.context().warnings());
        }
        return deepEquals(a, b);
    }

    /** A record's own {@code equals} compares its arrays by identity. */
    private static boolean deepEquals(@Nullable Object a, @Nullable Object b) {
        if (a instanceof List<?> first && b instanceof List<?> second) {
            return first.size() == second.size()
                    && IntStream.range(0, first.size()).allMatch(i -> deepEquals(first.get(i), second.get(i)));
        }
        if (a instanceof Record && b != null && a.getClass() == b.getClass()) {
            return Arrays.stream(a.getClass().getRecordComponents())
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
