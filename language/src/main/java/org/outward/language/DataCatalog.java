package org.outward.language;

import java.util.List;

/** How the checks learn about data files, which the language itself never reads. */
@FunctionalInterface
public interface DataCatalog {
    /** Knows no file, so that nothing is said about files and their columns. */
    DataCatalog NONE = request -> new NotKnown();

    /** Is asked once for each distinct request of a check. */
    Answer describe(DataRequest request);

    /** What is known about a file. */
    sealed interface Answer {}

    /** All the file's columns under their own names, whichever of them the request chooses. */
    record Columns(List<Column> columns, boolean dated) implements Answer {
        public Columns {
            columns = List.copyOf(columns);
        }

        /** For a file that is dated if one of its columns holds dates. Others may be dated by a year and a month. */
        public Columns(List<Column> columns) {
            this(columns, columns.stream().anyMatch(column -> column.kind() == Kind.DATE));
        }
    }

    /** The file cannot be read as requested. */
    record Fault(String message, String fix) implements Answer {}

    /** Nothing can be said yet, for instance because the file is still being read. */
    record NotKnown() implements Answer {}

    /**
     * A column of a file.
     *
     * @param labels all the different values of a column of labels; none if they are many or not known
     */
    record Column(String name, Kind kind, List<String> labels) {
        public Column {
            labels = List.copyOf(labels);
        }

        public Column(String name, Kind kind) {
            this(name, kind, List.of());
        }
    }

    /** A ROW_NUMBER column holds numbers, but is analysed only when it is chosen by name. */
    enum Kind {
        NUMBER,
        ROW_NUMBER,
        DATE,
        TEXT
    }
}
