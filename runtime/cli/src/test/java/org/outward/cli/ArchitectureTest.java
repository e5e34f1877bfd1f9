package org.outward.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data moves one way: text, syntax tree, table, fit, result, rendering. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.outward");

    @Test
    void modulesUseOnlyThoseBelowThem() {
        var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String module : List.of("language", "engine", "data", "report", "interpreter", "ide", "cli")) {
            layers = layers.layer(module).definedBy("org.outward." + module + "..");
        }
        for (String base : List.of("language", "engine", "data")) {
            layers = layers.whereLayer(base).mayNotAccessAnyLayer();
        }
        layers.whereLayer("report")
                .mayOnlyAccessLayers("engine")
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
