package org.outward.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.Annotation;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.ComposedChecks;
import org.junit.jupiter.api.Test;
import org.outward.language.ast.AstPackage;
import org.outward.language.ast.AstPackage.Literals;
import org.outward.language.ast.Block;
import org.outward.language.ast.Statement;
import org.outward.language.help.Help;
import org.outward.language.help.Topic;
import org.outward.language.internal.syntax.OutwardGrammar;
import org.outward.language.internal.syntax.Trait;
import org.outward.language.internal.syntax.ValueRole;
import org.outward.language.internal.validation.OutwardValidator;

/** What the front end assumes of the grammar. */
class GrammarTest {
    @Test
    void everyAnnotationIsATraitOrARoleAndEachOfThoseIsUsed() {
        Set<String> written = OutwardGrammar.RULES.getGrammar().getRules().stream()
                .flatMap(rule -> rule.getAnnotations().stream())
                .map(Annotation::getName)
                .collect(Collectors.toSet());
        assertThat(Stream.<Enum<?>>concat(Stream.of(Trait.values()), Stream.of(ValueRole.values()))
                        .map(Enum::name))
                .containsExactlyInAnyOrderElementsOf(written);
    }

    @Test
    void theFirstWordTellsWhetherALineOpensABlock() {
        for (Topic topic : Help.topics()) {
            for (String form : topic.forms()) {
                Statement statement =
                        Fixtures.load(form).script().getStatements().get(0);
                assertThat(OutwardGrammar.BLOCK_NAMES.containsKey(form.split(" ")[0]))
                        .as(form)
                        .isEqualTo(statement instanceof Block);
            }
        }
    }

    @Test
    void noRuleHasTwoCrossReferences() {
        assertThat(types())
                .allSatisfy(type -> assertThat(type.getEAllReferences())
                        .filteredOn(reference -> !reference.isContainment())
                        .hasSizeLessThan(2));
    }

    @Test
    void everyStatementWithValuesHasOneCheck() {
        List<Class<?>> checked = Stream.of(OutwardValidator.class
                        .getAnnotation(ComposedChecks.class)
                        .validators())
                .flatMap(checks -> Stream.of(checks.getDeclaredMethods()))
                .filter(method -> method.isAnnotationPresent(Check.class))
                .<Class<?>>map(method -> method.getParameterTypes()[0])
                .toList();
        assertThat(checked).doesNotHaveDuplicates();
        assertThat(types().filter(type ->
                                Literals.STATEMENT.isSuperTypeOf(type) && !checked.contains(type.getInstanceClass()))
                        .filter(type -> type.getEAllContainments().stream()
                                .anyMatch(part -> !part.equals(Literals.BLOCK__BODY)))
                        .map(EClass::getName))
                .as("only those that the walk itself writes out")
                .containsExactlyInAnyOrder("Recipe", "Run");
    }

    private static Stream<EClass> types() {
        return AstPackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast);
    }
}
