package org.outward.data;

import java.nio.file.Path;

/** What is wrong with a file or one of its columns. A column's fault is raised only when the column is needed. */
record Fault(Path file, int line, String cause, String fix) {
    static DataException at(Path file, int line, String cause, String fix) {
        return new Fault(file, line, cause, fix).exception();
    }

    static DataException in(Path file, String cause, String fix) {
        return at(file, 0, cause, fix);
    }

    DataException exception() {
        return new DataException(Words.place(file, line) + ": " + cause, fix, file, line);
    }
}
