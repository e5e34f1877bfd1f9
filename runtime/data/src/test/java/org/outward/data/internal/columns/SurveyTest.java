package org.outward.data.internal.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.outward.data.internal.DataFault;
import org.outward.data.internal.FileFault;
import org.outward.data.internal.ReadingLog;
import org.outward.data.internal.cells.Row;
import org.outward.data.internal.layout.TableFinder;
import org.outward.data.internal.layout.TableLayout;
import org.outward.data.internal.sources.RowSource;

class SurveyTest {
    private static final Path FILE = Path.of("a.csv");

    private static Throwable refusal(Executable work) {
        return assertThrows(FileFault.class, work).in(FILE);
    }

    @Test
    void takesTenMillionRowsAndNoMore() {
        Row row = Row.of(2, List.of(""));
        TableLayout layout = TableFinder.find(List.of(Row.of(1, List.of("1"))), RowSource.Form.COMMAS, null);
        Survey survey = new Survey(layout, RowSource.Form.COMMAS, null, new ReadingLog());
        for (int i = 0; i < 10_000_000; i++) {
            survey.add(row);
        }

        assertThat(refusal(() -> survey.add(row)))
                .isInstanceOf(DataFault.class)
                .hasMessageContaining("limit of 10000000 rows");
    }

    @Test
    void takesAHundredMillionCellsAndNoMore() {
        assertThatCode(() -> Survey.requireRoom(50_001, 49_999, 2000)).doesNotThrowAnyException();
        assertThat(refusal(() -> Survey.requireRoom(50_002, 50_000, 2000)))
                .isInstanceOf(DataFault.class)
                .hasMessageContaining("line 50002")
                .hasMessageContaining("limit of 100000000 cells");
    }
}
