package org.outward.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outward.data.Condition.Operator;

class TableTest {
    private static final String CLAIMS =
            "Date,Region,A,B\n2020-01-03,North,1,10\n2020-01-01,South,2,\n2020-01-02,north,0,5\n2020-01-04,,4,2\n";

    private Fixtures files;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        files = new Fixtures(folder);
    }

    private static Condition compare(String column, Operator operator, double value) {
        return new Condition.Comparison(column, operator, new Condition.NumberValue(value));
    }

    private double[] keptA(Condition condition) {
        return files.read(CLAIMS).table(Fixtures.choose("A")).keep(condition).columns()[0];
    }

    @Test
    void choosesAndRenamesIgnoringCaseAndAccentEncoding() {
        Table table = files.read("Sch\u00e4den,Adj Close\n1,2\n")
                .table(List.of(new ColumnChoice("adj  close", "Apple"), ColumnChoice.of("SCHA\u0308DEN")));

        assertThat(table.names()).containsExactly("Apple", "Sch\u00e4den");
        assertThat(table.use(Fixtures.choose("apple")).columns()).isEqualTo(new double[][] {{2}});
    }

    @Test
    void explainsAColumnThatCannotBeUsed() {
        Table table = files.table(CLAIMS);

        assertThat(Fixtures.fault(() -> table.use(Fixtures.choose("Regoin"))).fix())
                .isEqualTo("Did you mean Region? The columns are A, B, Date and Region.");
        assertThat(Fixtures.fault(() -> table.use(Fixtures.choose("Region")))).hasMessageContaining("holds text");
        assertThat(Fixtures.fault(() -> table.use(Fixtures.choose("A", "a"))))
                .hasMessageContaining("Two of the chosen");
        assertThat(Fixtures.fault(() -> table.use(Fixtures.choose("A"))
                        .transform(Transform.NEGATE)
                        .use(Fixtures.choose("A", "B"))))
                .hasMessageContaining("not in use");
    }

    @Test
    void conditionsTestAnyColumn() {
        assertThat(keptA(new Condition.Comparison("region", Operator.EQUAL, new Condition.TextValue("North"))))
                .containsExactly(1, 0);
        assertThat(keptA(new Condition.Comparison("Region", Operator.NOT_EQUAL, new Condition.TextValue("North"))))
                .containsExactly(2);
        assertThat(keptA(new Condition.Comparison(
                        "Date", Operator.LESS_OR_EQUAL, new Condition.DateValue(LocalDate.of(2020, 1, 2)))))
                .containsExactly(2, 0);
        assertThat(keptA(new Condition.Comparison("A", Operator.GREATER, new Condition.ColumnValue("B"))))
                .containsExactly(4);
        assertThat(Fixtures.fault(() -> keptA(compare("Region", Operator.LESS, 3))))
                .hasMessageContaining("holds text");
        assertThat(Fixtures.fault(() -> keptA(compare("Date", Operator.LESS, 2020))))
                .hasMessageContaining("holds dates");
    }

    @Test
    void aMissingValueNeverMatches() {
        Condition large = compare("B", Operator.GREATER_OR_EQUAL, 5);

        assertThat(keptA(large)).containsExactly(1, 0);
        assertThat(keptA(new Condition.Not(large))).containsExactly(4);
        assertThat(keptA(new Condition.Or(large, compare("A", Operator.EQUAL, 2))))
                .containsExactly(1, 2, 0);
        assertThat(keptA(new Condition.And(large, compare("A", Operator.GREATER, 0))))
                .containsExactly(1);
        assertThat(files.table(CLAIMS).keep(large).notes())
                .singleElement()
                .asString()
                .contains("Kept 2 of 4 rows", "1 row with a missing value");
    }

    @Test
    void aConditionSeesTransformedValues() {
        assertThat(files.table(CLAIMS)
                        .transform(Transform.NEGATE)
                        .keep(compare("A", Operator.LESS, -1))
                        .columns()[0])
                .containsExactly(-2, -4);
    }

    @Test
    void aDateRangeIncludesBothEnds() {
        Table table = files.table(CLAIMS);

        assertThat(table.keep(LocalDate.of(2020, 1, 2), LocalDate.of(2020, 1, 3))
                        .columns()[0])
                .containsExactly(1, 0);
        assertThat(table.keep(LocalDate.of(2021, 1, 1), null).warnings())
                .singleElement()
                .asString()
                .contains("No row");
        assertThat(Fixtures.fault(() -> files.table("A\n1\n").keep(null, LocalDate.EPOCH)))
                .hasMessageContaining("no date column");
    }

    @Test
    void theLogOfZeroShowsTheLineToAdd() {
        DataException fault =
                Fixtures.fault(() -> files.table("A,Net loss\n1,2\n3,0\n-1,4\n").transform(Transform.LOG));

        assertThat(fault).hasMessageContaining("2 rows").hasMessageContaining("data.csv, line 3");
        assertThat(fault.fix()).endsWith("keep rows where A > 0 and \"Net loss\" > 0");
    }

    @Test
    void returnsGoForwardInTimeBetweenCompleteRows() {
        Table prices = files.table("Date,A,B\n2020-01-04,150,1\n2020-01-03,999,\n2020-01-02,200,2\n2020-01-01,100,4\n");

        assertThat(prices.transform(Transform.RETURNS).columns()).isEqualTo(new double[][] {{1, -0.25}, {-0.5, -0.5}});
        assertThat(prices.transform(Transform.DIFFERENCES).columns()[0]).containsExactly(100, -50);
        assertThat(prices.transform(Transform.LOG_RETURNS).columns()[0])
                .containsExactly(new double[] {Math.log(2), Math.log(0.75)}, within(1e-15));
        assertThat(Fixtures.dates(prices.transform(Transform.RETURNS))).containsExactly("2020-01-02", "2020-01-04");
    }

    @Test
    void repeatedDatesStopReturnsAndJoins() {
        Table repeated = files.table("Date,A\n2020-01-01,1\n2020-01-02,2\n2020-01-01,3\n");

        assertThat(Fixtures.fault(() -> repeated.transform(Transform.RETURNS)))
                .hasMessageContaining("line 4")
                .hasMessageContaining("also on line 2");
        assertThat(Fixtures.fault(() -> files.table("Date,B\n2020-01-01,1\n").join(repeated)))
                .hasMessageContaining("line 4");
    }

    @Test
    void standardizesOverTheCompleteRows() {
        assertThat(files.table("A,B\n1,5\n3,7\n5,6\n9,\n")
                        .transform(Transform.STANDARDIZE)
                        .complete()
                        .columns())
                .isEqualTo(new double[][] {{-1, 0, 1}, {-1, 1, 0}});
        assertThat(Fixtures.fault(() -> files.table("A\n0.1\n0.1\n0.1\n").transform(Transform.STANDARDIZE)))
                .hasMessageContaining("every row");
    }

    @Test
    void joinsOnTheDatesThatBothHave() {
        Table left = files.table(CLAIMS);
        Table right = files.read(
                        "Day,C,Flag\n2020-01-02 00:00:00-05:00,20,1\n2020-01-03 00:00:00-05:00,30,0\n2020-01-09 00:00:00-05:00,90,1\n")
                .table(Fixtures.choose("C"));
        Table joined = left.join(right);

        assertThat(joined.columns()).isEqualTo(new double[][] {{1, 0}, {10, 5}, {30, 20}});
        assertThat(joined.keep(compare("Flag", Operator.EQUAL, 1)).line(0)).isEqualTo(4);
        assertThat(Fixtures.fault(() -> left.join(left)).fix()).contains("columns A as");
        assertThat(Fixtures.fault(() -> left.join(files.table("Date,C\n1999-01-01,1\n"))))
                .hasMessageContaining("no date in common");
    }

    @Test
    void summarisesWhatIsPresentAtAnyScale() {
        assertThat(files.table("A,B\n1,0\n,0\n3,0\n5,0\n").summary().get(0))
                .isEqualTo(new ColumnSummary("A", 3, 1, 3, 2, 1, 5));
        assertThat(Table.of(List.of("X"), new double[][] {{1e200, 3e200, 5e200}})
                        .summary()
                        .get(0)
                        .sd())
                .isCloseTo(2e200, withinPercentage(1e-12));
    }

    @Test
    void aGridMayHaveNoGaps() {
        assertThat(files.read("0.1,0.2\n0.5,-0.25\n1,0\n").numbers())
                .isEqualTo(new double[][] {{0.1, 0.5, 1}, {0.2, -0.25, 0}});
        assertThat(Fixtures.fault(() -> files.read(CLAIMS).numbers()).line()).hasValue(3);
    }

    @Test
    void cautionsAgainstConstantsAndTotals() {
        Table danish = Fixtures.read(Path.of(System.getProperty("outward.root"), "samples/data/danish-fire.csv"))
                .table();

        assertThat(danish.cautions())
                .singleElement()
                .asString()
                .startsWith("Total is the sum")
                .endsWith("use columns Building, Contents, Profits");
        assertThat(danish.use(Fixtures.choose("Building", "Contents", "Profits"))
                        .cautions())
                .isEmpty();
        assertThat(files.table("A,B\n1,7\n2,7\n").cautions())
                .singleElement()
                .asString()
                .startsWith("B is 7 in every row");
    }
}
