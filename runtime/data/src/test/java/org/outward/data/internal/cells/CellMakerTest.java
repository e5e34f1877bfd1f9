package org.outward.data.internal.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever the maker remembers, its cells must answer as if each had been taken apart on its own. */
class CellMakerTest {
    private static final int CASES = Integer.getInteger("outward.cells", 3000);
    private static final List<String> BEFORE =
            List.of("-|+|(|$|-$|($|\u20ac |CHF |EUR|Fr. |kr|R$|%|'| |=\"|\u2212|\u0663|Jan |Q|#|.|,".split("\\|"));
    private static final List<String> DIGITS = List.of(("#|##|####|######|########|#.#|##.#|#,##|#.###|###,###|####.##"
                    + "|##.####|#,###.##|#.###,##|# ###,#|#'###'###|##,##,###.#|#.###.###|#.######|#e#|#.##E-##|#.e#"
                    + "|##.##.##|####-##-##|##/##/####|####-##-## ##:##:##|###############|################"
                    + "|#.################|0.0000000#################|##################|#########.##########")
            .split("\\|"));
    private static final List<String> AFTER =
            List.of("%|)|-|K|M|m| Mio. \u20ac|bn| SEK|.|.-|.0| |\"|\u2030|\uff15|.#INF|x".split("\\|"));

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String withDigits(String pattern, Random random) {
        char[] chars = pattern.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] == '#') {
                chars[i] = random.nextInt(4) == 0 ? '0' : (char) ('0' + random.nextInt(10));
            }
        }
        return String.valueOf(chars);
    }

    private static Cell make(CellMaker maker, String text) {
        return maker.of(("7," + text + ",7").toCharArray(), 2, text.length());
    }

    private static List<Object> answers(Cell cell) {
        DateCell date = cell.date();
        return List.of(
                cell.text(),
                cell.shape(),
                cell.number('.'),
                cell.number(','),
                cell.shape().isNumber() ? List.of(cell.unit(), cell.whole()) : "",
                cell.isZeroPadded(),
                cell.isCode(),
                cell.skeleton().replaceAll("\\d", "#"),
                Stream.of(DigitDates.values()).map(kind -> kind.instant(cell)).toList(),
                date == null ? "" : Arrays.toString(date.parts()) + date.millis());
    }

    @Test
    void cellsThatDifferInTheirDigitsAreEachReadOnTheirOwn() {
        Random random = new Random(1);
        CellMaker maker = new CellMaker();
        int formed = 0;
        for (int i = 1; i <= CASES; i++) {
            maker = i % 1000 == 0 ? new CellMaker() : maker;
            String before = random.nextBoolean() ? pick(BEFORE, random) : "";
            String digits = pick(DIGITS, random);
            String after = random.nextBoolean() ? pick(AFTER, random) : "";
            for (int j = 0; j < 8; j++) {
                String text = before + withDigits(digits, random) + after;
                Cell cell = make(maker, text);
                assertThat(answers(cell)).as(text).isEqualTo(answers(TextCell.of(Row.trim(text))));
                formed += cell instanceof FormedNumber ? 1 : 0;
            }
        }
        assertThat(formed).isGreaterThan(CASES);
    }

    @Test
    void readsMoreFormsThanItCanKeep() {
        CellMaker maker = new CellMaker();
        for (int i = 0; i < 20_000; i++) {
            String text = " ".repeat(i % 25) + "7".repeat(1 + i / 25 % 8) + ".5" + " ".repeat(i / 200 % 25);
            assertThat(make(maker, text).number('.')).as(text).isEqualTo(Double.parseDouble(text));
        }
    }

    @Test
    void tellsTextsWithOneHashApart() {
        CellMaker maker = new CellMaker();
        List<String> texts = List.of("Aa", "Aa", "BB", "Aa", "BB", "BB");

        assertThat(texts.stream().map(text -> make(maker, text).text())).isEqualTo(texts);
    }
}
