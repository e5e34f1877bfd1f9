package org.outward.report.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outward.report.Examples.at;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.outward.report.Examples;
import org.outward.report.part.Chart;
import org.outward.report.part.Theme;
import org.outward.report.result.Basis;
import org.outward.report.result.Case;
import org.outward.report.result.Context;
import org.outward.report.result.Interval;
import org.outward.report.result.Note;
import org.outward.report.result.Origin;
import org.outward.report.result.Result;
import org.outward.report.result.Rho;
import org.outward.report.result.ScoredRow;
import org.outward.report.result.Scores;
import org.outward.report.result.Summary;
import org.outward.report.result.Title;

class RenderingTest {
    private static final String HOSTILE = "<script>x</script>\u001b[2J\u202e\"&";

    @Test
    void aFigureNamesItsRowsAndItsMeaning() {
        Basis basis = new Basis(
                "claims.csv", List.of("A", "B"), 517, 3, LocalDate.of(1980, 1, 3), LocalDate.of(1990, 12, 31));
        Rho rho = new Rho(
                at(7, basis),
                Rho.Part.TAIL,
                0.05,
                3.10449,
                2.9,
                new Interval(0.95, 2.8, 3.4, "Few points."),
                List.of(1.0, 2.10449));
        Presentation presentation = Presentation.of(rho);
        assertThat(PlainText.of(presentation)).isEqualTo("""
                Tail risk (line 7)
                  rho tail 5% corrected = 3.104
                  95% interval 2.800 to 3.400 (rough); 2.900 before the bias correction
                  The average risk over the outermost 5% of outcomes, in the data's own units. Unless the grid is
                  positive, every direction counts, the smallest claims too. So it is not the average of the largest
                  rows, which can be far higher.
                  column   part   share
                  ------  -----  ------
                  A       1.000   32.2%
                  B       2.104   67.8%
                  total   3.104  100.0%
                  The chart is in the report.
                  Based on 517 rows of A, B (claims.csv), 1980-01-03 to 1990-12-31, in the data's own units; 3 rows
                  with a missing value left out.
                """);
        assertThat(presentation.labels()).extracting(LineLabel::text).containsExactly("rho tail 5% corrected = 3.104");
        assertThat(presentation.warnings()).containsExactly("The interval is rough. Few points.");
    }

    @Test
    void theRowsAreDescribedInFullOnlyWhenTheyChange() {
        Sequence sequence = new Sequence();
        Result other = Rho.of(at(4, Basis.of("other.csv", List.of("A"), 517)), Rho.Part.ALL, 0, 1);
        List<String> texts = Stream.of(
                        Examples.rho(1, 1),
                        new Note(Context.of(Examples.BLOCK), "A note."),
                        Examples.rho(3, 1),
                        other,
                        Examples.rho(5, 1))
                .map(result -> PlainText.of(sequence.next(result)))
                .toList();
        assertThat(String.join("", texts))
                .containsSubsequence(
                        "(claims.csv),",
                        "Based on 517 rows in the data's own units, as above.",
                        "(other.csv),",
                        "(claims.csv),");
    }

    @Test
    void aLongSeriesIsAbridgedOnlyInTheTerminal() {
        Presentation series = Presentation.of(Examples.rolling(97, i -> List.of(Examples.rho(2, 1 + i)))
                .get(0));
        assertThat(PlainText.of(series))
                .contains("1980-01 to", "85 more rows", "1988-01 to")
                .doesNotContain("1984-01 to");
        assertThat(HtmlFragment.of(series, Chart::name)).contains("1984-01 to", "src=\"rolling-rho\"");
    }

    @Test
    void aRowBeyondTheDataIsMarked() {
        ScoredRow crash = new ScoredRow(2, null, "crash", new double[] {9, 9, 9}, 517 / 518.0, 15, true);
        assertThat(Examples.text(List.of(new Scores(at(2), "stress.csv", List.of(crash)))))
                .containsPattern("crash +2 +9.000 +9.000 +9.000 +0.998 +15.00 +beyond the data");
    }

    @Test
    void usersTextStaysTextEverywhere() {
        Context context =
                new Context(Origin.of(HOSTILE, 1, HOSTILE), Basis.of(HOSTILE, List.of(HOSTILE), 5), List.of(HOSTILE));
        List<Result> results = new ArrayList<>(List.of(
                new Title(context, HOSTILE),
                new Note(context, HOSTILE),
                new Summary(context, List.of(new Summary.Column(HOSTILE, 5, 0, 1, 1, 0, 2))),
                new Scores(context, HOSTILE, List.of(new ScoredRow(1, null, HOSTILE, new double[1], 0.5, 1, false)))));
        results.addAll(Examples.block(
                List.of(new Case.With("name", HOSTILE, null)),
                i -> List.of(new Rho(context, Rho.Part.ALL, 0, 1, null, null, List.of(1.0)))));
        for (Result result : results) {
            Presentation presentation = Presentation.of(result);
            assertThat(PlainText.of(presentation)).contains("<script>").doesNotContain("\u001b", "\u202e");
            assertThat(HtmlFragment.of(presentation, Chart::name))
                    .contains("&lt;script&gt;")
                    .doesNotContain("<script", "style=", "\u001b", "\"&<");
            presentation
                    .charts()
                    .forEach(chart -> assertThat(chart.svg(Theme.LIGHT)).doesNotContain("<script", "\u001b"));
        }
    }
}
