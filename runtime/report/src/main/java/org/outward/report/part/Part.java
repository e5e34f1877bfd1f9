package org.outward.report.part;

import java.util.List;
import org.outward.report.internal.Texts;

/** One piece of a presentation. Its text is formatted and free of control characters, but not escaped. */
public sealed interface Part permits Part.Value, Part.Text, Part.Subheading, Part.Table, Chart {

    /** A figure to show large, with what qualifies it, such as an interval; {@code detail} may be empty. */
    record Value(String label, String value, String detail) implements Part {

        public Value {
            label = Texts.line(label);
        }
    }

    /** A paragraph. A {@code minor} one, such as the rows used, may be shown smaller. */
    record Text(String text, boolean minor) implements Part {

        public Text {
            text = Texts.lines(text);
        }
    }

    /** Names what follows, such as one case of a study. */
    record Subheading(String text) implements Part {

        public Subheading {
            text = Texts.line(text);
        }
    }

    /** A table, with one cell in each row for each column. A {@code series} may be abridged where room is short. */
    record Table(List<Column> columns, List<List<String>> rows, boolean series) implements Part {

        public Table {
            columns = List.copyOf(columns);
            rows = rows.stream()
                    .map(row -> row.stream().map(Texts::line).toList())
                    .toList();
        }
    }

    /** The head of a table's column. Numbers are aligned to the right. */
    record Column(String name, boolean numeric) {

        public Column {
            name = Texts.line(name);
        }
    }
}
