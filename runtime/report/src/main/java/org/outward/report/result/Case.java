package org.outward.report.result;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One pass through the body of a block. */
public sealed interface Case {

    /** A window of a {@code rolling} or {@code compare} block. */
    sealed interface Window extends Case {

        /** True under {@code rolling}, false under {@code compare}. */
        boolean rolling();
    }

    /** The rows dated {@code from} to {@code to}, both included. */
    record Dates(boolean rolling, LocalDate from, LocalDate to) implements Window {}

    /** The rows of undated data numbered {@code from} to {@code to}, from 1 and both included. */
    record Rows(boolean rolling, int from, int to) implements Window {}

    /**
     * One value of a {@code for each} block, or one group of {@code group by}.
     *
     * @param text the value as it is shown, such as "5%" or "claims.csv"
     * @param number the value, if it is a number
     * @param group whether it stands for some rows of one data set
     */
    record With(String name, String text, @Nullable Double number, boolean group) implements Case {
        public With(String name, String text, @Nullable Double number) {
            this(name, text, number, false);
        }
    }

    /** One replication of a {@code repeat} block, from 1. */
    record Replication(int number, int times) implements Case {}
}
