package org.outward.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    @Test
    void foldingIgnoresCaseSpacingAndEncodingButNotAccents() {
        assertThat(Spelling.fold("Loss_1")).isEqualTo("loss_1");
        assertThat(Spelling.fold(" Net\u00a0\tLOSS ")).isEqualTo("net loss");
        assertThat(Spelling.fold("Stra\u00dfe")).isEqualTo("strasse");
        assertThat(Spelling.fold("Cafe\u0301")).isEqualTo("caf\u00e9");
    }

    @ParameterizedTest
    @CsvSource({"kitten, sitting, 3", "rho, roh, 1", "'', abc, 3", "ca, abc, 3", "same, same, 0"})
    void aSwapOfNeighboursIsOneSlip(String a, String b, int slips) {
        assertThat(Spelling.slips(a, b)).isEqualTo(slips);
        assertThat(Spelling.slips(b, a)).isEqualTo(slips);
    }

    @Test
    void guessesANearWordBeforeALongerOneAndOtherwiseNothing() {
        List<String> words = List.of("measurement", "measure", "transform");
        assertThat(Spelling.closest("Measur", words)).contains("measure");
        assertThat(Spelling.closest("tra", words)).contains("transform");
        assertThat(Spelling.closest("plot", words)).isEmpty();
    }
}
