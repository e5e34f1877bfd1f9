package org.outward.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outward.common.Warning;

/** Studies merge warnings by their kind, so a kind must name its subject and leave out what varies. */
class WarningKindsTest {
    @TempDir
    Path folder;

    private static List<String> kinds(List<String> texts) {
        return Warning.behind(texts).stream().map(Warning::kind).toList();
    }

    @Test
    void aColumnsWarningNamesTheColumnButNotItsValue() {
        Table table = Table.of(List.of("X1", "X2", "X3"), new double[][] {{4, 4, 4}, {7, 7, 7}, {1, 2, 3}});
        assertThat(kinds(table.cautions())).containsExactly("constant-column X1", "constant-column X2");
    }

    @Test
    void readingsOperationsAndWindowsKeepTheirKinds() {
        DataFile file = new Fixtures(folder).read("Date,A,B\n2001-01-05,1.5,#DIV/0!\n,2.5,3\n2001-03-05,4.5,5\n");
        assertThat(kinds(file.warnings())).containsExactly("spreadsheet-errors B");
        assertThat(kinds(file.table().keep(LocalDate.of(2002, 1, 1), null).warnings()))
                .containsExactly("undated-rows", "no-row-kept");
        Windows windows = Windows.ending(file.table(), Period.ofYears(1), List.of(LocalDate.of(2001, 3, 31)));
        assertThat(kinds(windows.warnings())).containsExactly("undated-rows", "window-beyond-data");
    }
}
