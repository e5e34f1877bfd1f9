package org.outward.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outward.language.ast.ForEach;
import org.outward.language.ast.LoadData;
import org.outward.language.ast.Parameter;
import org.outward.language.ast.Run;
import org.outward.language.loading.Scripts;

class BindingsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "0.05,0.05",
        "7%,0.07",
        "0.7 %,0.007",
        "1/4,0.25",
        "1e-3,0.001",
        "-2,-2",
        "\u22122,-2",
        ".5,0.5",
        "+3.,3"
    })
    void readsEverySpellingOfANumber(String written, double expected) {
        assertThat(first(Fixtures.load("parameter x = " + written)).number()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"2008-02,2008-02-01,2008-02-29", "2009,2009-01-01,2009-12-31", "2005-1-3,2005-01-03,2005-01-03"})
    void aMonthOrYearCountsInFull(String written, LocalDate first, LocalDate last) {
        Constant date = first(Fixtures.load("parameter x = " + written));
        assertThat(date.firstDay()).isEqualTo(first);
        assertThat(date.lastDay()).isEqualTo(last);
    }

    @ParameterizedTest
    @CsvSource({
        "0.05,1%,NUMBER,1%",
        "0.05,high,TEXT,high",
        "2009-12,2013-06,DATE,2013-06",
        "\"a\",007,TEXT,007",
        "\"a\",C:\\my data\\#1.csv,TEXT,C:\\my data\\#1.csv",
        "\"a\",\"b c\",TEXT,b c",
        "Loss,Adj Close,COLUMN,Adj Close"
    })
    void aSettingReplacesTheValue(String usual, String set, Constant.Kind kind, String text) {
        Program program = Scripts.load(
                Path.of("a.risk"), "parameter x = " + usual + "\nparameter y = x", Map.of("X", set), DataCatalog.NONE);
        Parameter y = (Parameter) program.script().getStatements().get(1);
        assertThat(program.bindings().constant(y.getValue())).isEqualTo(new Constant(kind, text, null));
    }

    @Test
    void settingsAreChecked() {
        String text = "parameter level = 5%\nload data \"claims.csv\"\nmeasure rho tail level";
        Program program = Scripts.load(
                Path.of("a.risk"), text, Map.of("levl", "1%", "level", "5", "LEVEL", "5"), DataCatalog.NONE);
        assertThat(program.problems())
                .extracting(Problem::message)
                .containsExactly(
                        "`level` is set twice.",
                        "`--set` names `levl`, but the script has no such parameter.",
                        "The share in the tail must be between 0 and 1, but `level` is `5` (from `--set`).");
        assertThat(program.problems().get(1).fix()).startsWith("Did you mean `level`?");
    }

    @Test
    void argumentsGoByPositionThenNameThenDefault() {
        Program program = Fixtures.load("""
                parameter a = 9
                recipe r(a, b = 2, c = a, d = 4)
                  for each x in a, b, c, d
                  end
                end
                run r(1, d = a)""");
        Run run = (Run) program.script().getStatements().get(2);
        ForEach loop = (ForEach) run.getRecipe().getBody().get(0);
        assertThat(loop.getItems().stream().map(program.bindings().call(run)::integer))
                .containsExactly(1, 2, 1, 9);
    }

    @Test
    void aFileIsRelativeToTheScriptThatNamesIt() throws IOException {
        Path library = Files.createDirectories(folder.resolve("team 100% #1"));
        Files.writeString(library.resolve("lib.risk"), "recipe r(file = \"own.csv\")\nload data file\nend");
        String text = """
                import "team 100% #1\\lib.risk"
                parameter outside = "x.csv"
                run r()
                run r("mine.csv")
                run r(outside)""";
        Program program = Scripts.load(folder.resolve("a.risk"), text, Map.of("outside", "set.csv"), DataCatalog.NONE);
        assertThat(program.problems()).isEmpty();
        assertThat(program.script().getStatements().stream()
                        .skip(2)
                        .map(Run.class::cast)
                        .map(run -> {
                            LoadData load = (LoadData) run.getRecipe().getBody().get(0);
                            return program.bindings()
                                    .call(run)
                                    .request(load.getSource())
                                    .file();
                        }))
                .containsExactly(
                        library.resolve("own.csv"),
                        folder.resolve("mine.csv"),
                        Path.of("set.csv").toAbsolutePath());
    }

    private static Constant first(Program program) {
        assertThat(program.problems()).isEmpty();
        return program.bindings()
                .constant(((Parameter) program.script().getStatements().get(0)).getValue());
    }
}
