package org.evimeth;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.evimeth.call.FdrMethod;
import org.evimeth.stats.BatchRegression;
import org.evimeth.stats.Normal;
import org.evimeth.stats.Span;
import org.evimeth.stats.Vectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package imports only from its own row and those above. */
    private static final List<List<String>> ROWS = List.of(
            List.of("io"),
            List.of("stats", "genome"),
            List.of("counts", "study"),
            List.of("simulation"),
            List.of("call"),
            List.of("option", "check", "power"),
            List.of("stored", "output"),
            List.of("stages"),
            List.of("api"),
            List.of("cli", "gatk"));

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.evimeth");

    private static String[] packages(int fromRow, int toRow) {
        return ROWS.subList(fromRow, toRow).stream()
                .flatMap(List::stream)
                .map(name -> "org.evimeth." + name + "..")
                .toArray(String[]::new);
    }

    @Test
    void everyPackageHasARow() {
        classes().should().resideInAnyPackage(packages(0, ROWS.size())).check(SOURCE);
    }

    @Test
    void noPackageImportsFromALowerRow() {
        for (int row = 1; row < ROWS.size(); row++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(0, row))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(row, ROWS.size()))
                    .check(SOURCE);
        }
    }

    @Test
    void statisticsKnowNeitherInputOutputNorGenomics() {
        noClasses()
                .that()
                .resideInAPackage("org.evimeth.stats..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.evimeth.io..", "org.evimeth.genome..", "java.io..", "java.nio..", "htsjdk..")
                .allowEmptyShould(true)
                .check(SOURCE);
    }

    @Test
    void noPackagesImportEachOther() {
        slices().matching("org.evimeth.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void noClassNameOccursTwice() {
        assertThat(SOURCE.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void theReportComputesNoStatistics() {
        noClasses()
                .that()
                .resideInAPackage("org.evimeth.output.report..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.commons.math3..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Vectors.class, Span.class, Normal.class, BatchRegression.class)
                .check(SOURCE);
    }

    @Test
    void onlyTheFitAndTheModelFileTellEvidenceModelsApart() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..evidence.conditional", "..evidence.moderated", "..evidence.permutation")
                .and()
                .haveNameNotMatching(".*\\.(Fit|ModelKeys)")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..evidence.conditional", "..evidence.moderated", "..evidence.permutation")
                .check(SOURCE);
    }

    @Test
    void onlyTheFitAsksWhetherTheMethodIsExact() {
        noClasses()
                .that()
                .doNotHaveSimpleName("Fit")
                .and()
                .doNotHaveSimpleName("FdrMethod")
                .should()
                .accessField(FdrMethod.class, "EXACT")
                .check(SOURCE);
    }

    @Test
    void onlyMainExits() {
        noClasses()
                .that()
                .doNotHaveSimpleName("Main")
                .should()
                .callMethod(System.class, "exit", int.class)
                .check(SOURCE);
    }
}
