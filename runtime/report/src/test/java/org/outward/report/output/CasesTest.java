package org.outward.report.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outward.report.Examples.at;
import static org.outward.report.Examples.block;
import static org.outward.report.Examples.gap;
import static org.outward.report.Examples.oneLine;
import static org.outward.report.Examples.repeat;
import static org.outward.report.Examples.rho;
import static org.outward.report.Examples.window;
import static org.outward.report.Examples.with;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outward.report.Examples;
import org.outward.report.internal.kind.Spreadsheet;
import org.outward.report.result.Basis;
import org.outward.report.result.Case;
import org.outward.report.result.Context;
import org.outward.report.result.Evi;
import org.outward.report.result.EviPlot;
import org.outward.report.result.Origin;
import org.outward.report.result.Result;
import org.outward.report.result.Rho;
import org.outward.report.result.ScoredRow;
import org.outward.report.result.Scores;
import org.outward.report.result.Summary;
import org.outward.report.result.Volume;

/** How the cases of blocks, and what is particular to a kind, reach results.json and the export. */
class CasesTest {
    private static List<String> entries(List<Result> results) {
        JsonArray entries = JsonParser.parseString(ResultsJson.of(Examples.run(results)))
                .getAsJsonObject()
                .getAsJsonArray("results");
        return entries.asList().stream()
                .map(entry -> entry.toString().replace("\"", ""))
                .toList();
    }

    /** The filled cells of each exported row, as "column=value". */
    private static List<List<String>> exported(List<Result> results) {
        Spreadsheet sheet = FigureRows.of(results, List.of());
        return IntStream.range(0, sheet.rows())
                .mapToObj(sheet.row())
                .map(row -> IntStream.range(0, row.size())
                        .filter(c -> row.get(c) != null)
                        .mapToObj(c -> sheet.header().get(c) + "=" + row.get(c))
                        .toList())
                .toList();
    }

    @Test
    void nestedWindowsAndValuesAreAllNamed() {
        List<Result> results = block(
                List.of(window(false, 0)),
                outer -> block(
                        List.of(new Case.Rows(false, 3, 9)),
                        inner -> block(
                                List.of(with("n", 4)),
                                n -> block(
                                        List.of(new Case.With("file", "a.csv", null)), file -> List.of(rho(2, 1))))));
        assertThat(entries(results))
                .containsExactly(
                        "{kind:rho,line:2,window:{from:3,to:9},outerWindows:[{from:1980-01-01,to:1982-12-31}],with:{n:4,file:a.csv},part:all,rows:517,value:1}");
        assertThat(exported(results).get(0))
                .contains("outer window=1980-01-01 to 1982-12-31", "from=3", "to=9", "n=4.0", "file=a.csv");
    }

    @Test
    void aGapHasTheParametersOfItsOwnCaseOrNone() {
        List<Result> results = block(
                List.of(window(false, 0), window(false, 1)),
                w -> block(
                        List.of(with("k", 10), with("k", 20), with("k", 30)),
                        i -> List.of(
                                w == 0 || i == 2
                                        ? gap(2, "Few " + i + ".")
                                        : new Evi(at(2), Evi.Method.HILL, 10 + 10 * i, false, null, 1, null))));
        assertThat(entries(results).subList(0, 3))
                .extracting(entry -> entry.substring(entry.indexOf("with:")))
                .containsExactly(
                        "with:{k:10},method:hill,k:10,automatic:false,value:null,gap:Few 0.}",
                        "with:{k:20},method:hill,k:20,automatic:false,value:null,gap:Few 1.}",
                        "with:{k:30},method:hill,automatic:false,value:null,gap:Few 2.}");
        assertThat(exported(results).get(0)).contains("kind=gap", "figure=statement 2", "value=NaN", "remark=Few 0.");
    }

    @Test
    void aResultOfARecipeNamesTheLineThatRanIt() {
        Function<String, Result> in = file -> Rho.of(
                new Context(new Origin(file, 2, 9, ""), new Basis("", List.of("A"), 5, 3, null, null), List.of()),
                Rho.Part.ALL,
                0,
                1);
        assertThat(entries(List.of(in.apply("main.risk"), in.apply("team.risk"))))
                .containsExactly(
                        "{kind:rho,line:2,mainLine:9,part:all,rows:5,leftOut:3,value:1}",
                        "{kind:rho,line:2,script:team.risk,mainLine:9,part:all,rows:5,leftOut:3,value:1}");
    }

    @Test
    void parametersAndDetailsAreExportedAfterTheReleasedColumns() {
        Evi evi = new Evi(at(2), Evi.Method.RIDGE, 20, false, 0.5, 0.3, null, new Evi.Tuning(0.5, false, -2, null));
        assertThat(exported(List.of(evi, new Volume(at(3), 0.5, 2, 0))))
                .satisfiesExactly(
                        row -> assertThat(row).contains("k=20").endsWith("remark=", "tau=0.5", "second order=-2.0"),
                        row -> assertThat(row)
                                .contains("p=0.5", "standard error=0.0")
                                .endsWith("remark="));
        assertThat(entries(List.of(evi, new Volume(at(3), 0.5, 2, 0))))
                .containsExactly(
                        "{kind:evi,line:2,method:ridge,k:20,automatic:false,tau:0.5,secondOrder:-2,rows:517,value:0.3}",
                        "{kind:volume,line:3,p:0.5,rows:517,value:2}");
    }

    @Test
    void aPlotOfTheIndexKeepsItsTuningThroughRepeat() {
        double[] path = {0.5};
        List<Result> results = repeat(
                2,
                i -> List.of(new EviPlot(
                        at(2), new int[] {1}, path, path, path, 1, null, new Evi.Tuning(null, true, -2, null))));
        assertThat(entries(results).get(0)).contains("localTau:true,secondOrder:-2", "times:2");
        assertThat(oneLine(results)).contains("Drawn with tau local, second order -2.");
    }

    @Test
    void listedRowsAndColumnsAreExportedNumberByNumber() {
        ScoredRow crash = new ScoredRow(4, LocalDate.of(2020, 3, 16), "crash", new double[3], 0.75, 9, true);
        ScoredRow calm = new ScoredRow(5, null, "", new double[3], 0.25, 1, false);
        assertThat(exported(List.of(new Scores(at(2, "Mind."), "new.csv", List.of(crash, calm)))))
                .satisfiesExactly(
                        row -> assertThat(row)
                                .contains(
                                        "kind=score",
                                        "figure=order",
                                        "item=crash, 2020-03-16, line 4",
                                        "value=0.75",
                                        "remark=beyond the data"),
                        row -> assertThat(row).contains("figure=Y", "value=9.0"),
                        row -> assertThat(row).contains("item=line 5", "value=0.25", "remark=Mind."),
                        row -> assertThat(row).contains("value=1.0"));
        assertThat(exported(List.of(new Summary(at(2), List.of(new Summary.Column("A", 1, 2, 3, 4, 5, 6))))))
                .extracting(row -> row.get(2) + " " + row.get(4))
                .containsExactly(
                        "figure=count value=1.0",
                        "figure=missing value=2.0",
                        "figure=mean value=3.0",
                        "figure=sd value=4.0",
                        "figure=min value=5.0",
                        "figure=max value=6.0");
    }
}
