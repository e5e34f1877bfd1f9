package org.outward.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outward.language.help.Help;
import org.outward.language.help.Topic;

/** Lines as a user of Excel, R or Stata would type them. */
class OtherToolsTest {
    private static final String LOAD = "load data \"claims.csv\"\n";

    private static Problem problem(String line) {
        return Fixtures.load(LOAD + line + "\n").problems().get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " >> ", quoteCharacter = '\u00a7', textBlock = """
        summarize Building Contents >> summary
        summary(df) >> summary
        =AVERAGE(B2:B100) >> summary
        keep if Building > 0 & Contents > 0 >> keep rows where Building > 0 and Contents > 0
        drop if Building == 0 >> keep rows where not (Building == 0)
        keep Building Contents >> use columns Building, Contents
        select(df, Building, Contents) >> use columns Building, Contents
        df <- subset(df, df$Building > 0 | Region == "a|b; // c") >> keep rows where Building > 0 or Region == "a|b; // c"
        df %>% filter(Building > 0) >> keep rows where Building > 0
        keep rows where !(Building => 1) >> keep rows where not (Building >= 1)
        import delimited using "claims.csv", clear >> load data "claims.csv"
        import delimited data/fire-claims.csv >> load data "data/fire-claims.csv"
        import "claims.csv" >> load data "claims.csv"
        use "claims.csv", clear >> load data "claims.csv"
        df <- read.csv("claims.csv", header = TRUE) >> load data "claims.csv"
        df = pd.read_csv("claims.csv") >> load data "claims.csv"
        write.csv(df, "out.csv") >> export data "out.csv"
            gen Net = Building-1 >> add column Net = Building-1
            df$Net <- df$Building - 1 >> add column Net = Building - 1
            Building = log(Building) >> add column Building = log(Building)
            diff(log(Building)) >> transform log returns
            histogram Building >> plot data
            head(df) >> show data
            append using "claims.csv" >> append data "claims.csv"
            measure rho tail 1 in 1,000 >> measure rho tail 0.1%
        // the mean(x) >> # the mean(x)
        * a note >> # a note
        /* a note */ >> # a note
        measure rho // the risk >> measure rho # the risk
        measure rho; >> measure rho
        measure rho tail 1 in 200 >> measure rho tail 0.5%
        measure volume 1-in-200 >> measure volume 99.5%
        measure rho tail 0,05 >> measure rho tail 0.05
        measure rho tail 5 percent >> measure rho tail 5%
        measure rho(tail=0.05) >> measure rho tail 0.05
        set.seed(7) >> set seed 7
        level <- 5% >> parameter level = 5%
        calculate rho >> measure rho
        """)
    void theMessageEndsInOurLine(String theirs, String ours) {
        assertThat(problem(theirs).fix()).endsWith(": " + ours);
    }

    @ParameterizedTest
    @CsvSource({
        "tail 95, 5%",
        "tail 99.5, 0.5%",
        "tail 5, 5%",
        "tail 0.995, 0.5%",
        "trimmed 99%, 1%",
        "with interval 5, 95%",
        "with interval 90, 90%"
    })
    void aShareIsMendedToTheEndThatWasMeant(String option, String share) {
        assertThat(problem("measure rho " + option).replacements()).containsExactly(share);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sum Building if Contents > 0",
                "import excel \"a.xlsx\", sheet(\"S2\")",
                "log close",
                "keep in 1/100",
                "bootstrap 100 times"
            })
    void aLineThatWouldLoseSomethingIsNotOfferedAsAFix(String theirs) {
        assertThat(problem(theirs).replacements()).isEmpty();
    }

    @Test
    void everySynonymIsRecognisedAndEveryLineForOneCanFit() {
        for (Topic topic : Help.topics()) {
            for (Topic.Synonym synonym : topic.synonyms()) {
                String theirs = String.join(" ", synonym.words()).replace("FILE", "\"a.csv\"");
                assertThat(Stream.of(
                                        "",
                                        " \"a.csv\"",
                                        " A",
                                        " A > 0",
                                        " 0",
                                        " rho",
                                        " 5 times",
                                        " a = 1",
                                        " a in 1",
                                        "(df)",
                                        " A by B",
                                        " by A")
                                .map(rest -> Fixtures.load(LOAD + theirs + rest + "\n")
                                        .problems())
                                .flatMap(List::stream))
                        .as(theirs)
                        .anyMatch(problem -> problem.code().equals("other-tool")
                                && problem.replacements().isEmpty()
                                        == synonym.line().isEmpty());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"foo bar baz", "for the sake of it", "repeat after me"})
    void nonsenseIsNotCalledNesting(String line) {
        assertThat(Fixtures.codes(Fixtures.load((line + "\n").repeat(150))))
                .isNotEmpty()
                .doesNotContain("too-deep");
    }
}
