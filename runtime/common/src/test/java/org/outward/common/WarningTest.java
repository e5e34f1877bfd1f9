package org.outward.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WarningTest {
    private static final List<Warning> TWO = List.of(new Warning("few", "Only 3 rows."), new Warning("tie", "Ties."));

    @Test
    void textsAreAPlainImmutableListToTheirReader() {
        List<Warning> source = new ArrayList<>(TWO);
        List<String> texts = Warning.texts(source);
        source.clear();
        assertThat(texts).isEqualTo(List.of("Only 3 rows.", "Ties.")).hasSameHashCodeAs(List.copyOf(texts));
        assertThatThrownBy(() -> texts.add("More.")).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void textsAndTheirCopiesKeepTheKinds() {
        assertThat(Warning.behind(Warning.copyOf(Warning.texts(TWO)))).isEqualTo(TWO);
    }

    @Test
    void aForeignTextIsItsOwnKind() {
        List<String> source = new ArrayList<>(List.of("Mine."));
        List<String> copy = Warning.copyOf(source);
        source.clear();
        assertThat(Warning.behind(copy)).containsExactly(new Warning("Mine.", "Mine."));
    }
}
