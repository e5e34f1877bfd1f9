package org.outward.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class EnglishTest {
    @Test
    void onlyOneIsSingular() {
        assertThat(English.plural(0, "row")).isEqualTo("rows");
        assertThat(English.plural(1, "row")).isEqualTo("row");
        assertThat(English.plural(2, "row")).isEqualTo("rows");
    }

    @Test
    void listsNameNoMoreThanTheyMay() {
        assertThat(English.list(List.of(), 3)).isEmpty();
        assertThat(English.list(List.of("A"), 3)).isEqualTo("A");
        assertThat(English.list(List.of("A", "B", "C"), 3)).isEqualTo("A, B and C");
        assertThat(English.list(List.of("A", "B", "C", "D", "E"), 3)).isEqualTo("A, B, C and 2 more");
        assertThat(English.join(List.of("A", "B"), " or ")).isEqualTo("A or B");
    }
}
