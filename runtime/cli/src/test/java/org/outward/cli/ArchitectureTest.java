package org.outward.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.INTERFACES;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outward.report.result.Export;
import org.outward.report.result.Figure;
import org.outward.report.result.Plot;

/** Data moves one way: text, syntax tree, table, fit, result, rendering. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.outward");

    @Test
    void modulesUseOnlyThoseBelowThem() {
        var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String module : List.of("common", "language", "engine", "data", "report", "interpreter", "ide", "cli")) {
            layers = layers.layer(module).definedBy("org.outward." + module + "..");
        }
        for (String base : List.of("language", "engine", "data")) {
            layers = layers.whereLayer(base).mayOnlyAccessLayers("common");
        }
        layers.whereLayer("common")
                .mayNotAccessAnyLayer()
                .whereLayer("report")
                .mayOnlyAccessLayers("common", "engine")
                .whereLayer("engine")
                .mayOnlyBeAccessedByLayers("report", "interpreter")
                .whereLayer("interpreter")
                .mayOnlyBeAccessedByLayers("ide", "cli")
                .whereLayer("ide")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"language", "data.internal", "engine.internal", "report", "interpreter", "ide"})
    void foldersFormNoCycle(String parent) {
        slices().matching("org.outward.(**)")
                .that(describe("in " + parent, slice -> slice.getNamePart(1).startsWith(parent)))
                .should()
                .beFreeOfCycles()
                // EMF generates a factory that names its own implementation.
                .ignoreDependency(resideInAPackage("..language.ast"), resideInAPackage("..language.ast.impl"))
                .check(PRODUCT);
    }

    @Test
    void theEditorsUseOnlyTheFaceOfTheLanguage() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.outward.language..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.outward.language.internal..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCatalogueKnowsTheKindsOfFiguresAndPlots() {
        noClasses()
                .that()
                .resideInAPackage("org.outward.report..")
                .and()
                .resideOutsideOfPackages("..result..", "..catalogue..")
                .should()
                .dependOnClassesThat(assignableTo(Figure.class)
                        .or(assignableTo(Plot.class))
                        .or(assignableTo(Export.class))
                        .and(not(INTERFACES)))
                .check(PRODUCT);
    }

    @Test
    void theEngineTakesArraysAndTouchesNoFile() {
        noClasses()
                .that()
                .resideInAPackage("org.outward.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "java.awt..")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "org.jfree.., report",
        "org.apache.commons.math3.., engine",
        "org.eclipse.lsp4j.., ide",
        "picocli.., cli"
    })
    void aLibraryStaysInItsModule(String library, String module) {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.outward." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PRODUCT);
    }
}
