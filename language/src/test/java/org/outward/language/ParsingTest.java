package org.outward.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.outward.language.ast.MeasureRho;
import org.outward.language.ast.Recipe;
import org.outward.language.ast.RhoPart;
import org.outward.language.ast.Run;

class ParsingTest {
    @Test
    void bindsTheArgumentsOfARun() {
        String text = """
                parameter level = 7%
                recipe tail(data, p = 0.05) # comment
                  load data data columns date, k as rows
                  keep rows where not (date > 0 or not < 1/3) and k = "x"
                  Measure RHO with interval corrected tail p
                end
                run tail("a.csv", p = level)""";
        Program program = Scripts.load(Path.of("a.risk"), text, Map.of(), DataCatalog.NONE);
        assertThat(program.problems()).isEmpty();
        Recipe recipe = (Recipe) program.script().getStatements().get(1);
        MeasureRho measure = (MeasureRho) recipe.getBody().get(2);
        Bindings inside =
                program.bindings().call((Run) program.script().getStatements().get(2));
        assertThat(inside.number(measure.getShare())).isEqualTo(0.07);
        assertThat(measure.getPart()).isEqualTo(RhoPart.TAIL);
        assertThat(measure.isCorrected()).isTrue();
        assertThat(program.locate(recipe).text()).isEqualTo("recipe tail(data, p = 0.05)");
    }
}
