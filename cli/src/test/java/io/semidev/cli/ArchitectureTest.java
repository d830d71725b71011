package io.semidev.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import io.semidev.commands.BaseCommand;
import io.semidev.core.Problem;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the module table of docs/architecture.md. */
class ArchitectureTest {
    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.semidev");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "core      |                          | jdk.incubator.vector com.sun.management",
                "solvers   | core                     |",
                "ppdssn    | core solvers             |",
                "admm      | core solvers             |",
                "simplex   | core solvers             |",
                "interior  | core solvers simplex     |",
                "reference | core solvers             | org.ojalgo com.google.ortools com.sun.jna",
                "data      | core                     | de.siegmar ch.randelshofer org.mozilla.universalchardet",
                "discrete  | core solvers             |",
                "portfolio | core data solvers simplex interior discrete | org.apache.commons.math3",
                "reports   | core                     | com.fasterxml.jackson org.apache.commons.math3",
                "pages     | core data portfolio reports |",
                "commands  | core data portfolio reports | picocli org.apache.commons.math3 org.apache.commons.rng"
            })
    void aModuleUsesOnlyWhatItMay(String module, String modules, String libraries) {
        Stream<String> own = Stream.concat(Stream.of(module), words(modules)).map(name -> "io.semidev." + name);
        String[] allowed = Stream.of(own, words(libraries), Stream.of("java", "javax", "org.jspecify"))
                .flatMap(names -> names)
                .map(name -> name + "..")
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage("io.semidev." + module + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(PRODUCT);
    }

    @Test
    void aStageOfTheCoreKnowsOnlyThoseBeforeIt() {
        List<String> stages = Stream.of(".linalg", "", ".feasible", ".cells", ".proof", ".risk")
                .map(stage -> "io.semidev.core.internal" + stage)
                .toList();
        assertOrder("io.semidev.core.internal..", stages);
        noClasses()
                .that()
                .resideInAnyPackage(stages.subList(0, 3).toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .areAssignableTo(Problem.class)
                .check(PRODUCT);
    }

    @Test
    void theProofOfATreeSharesNoCodeWithItsSearch() {
        noClasses()
                .that()
                .resideInAPackage("io.semidev.core.internal.proof")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..cells", "..linalg", "..kernels", "..feasible")
                .check(PRODUCT);
    }

    @Test
    void aStageOfReadingKnowsOnlyThoseBeforeIt() {
        List<String> stages = Stream.of(
                        "source",
                        "notation",
                        "format",
                        "profile",
                        "layout",
                        "assets",
                        "series",
                        "dates",
                        "values",
                        "french")
                .map(stage -> "io.semidev.data.internal." + stage)
                .toList();
        assertOrder("io.semidev.data.internal..", stages);
    }

    private static void assertOrder(String all, List<String> stages) {
        classes()
                .that()
                .resideInAPackage(all)
                .should()
                .resideInAnyPackage(stages.toArray(String[]::new))
                .check(PRODUCT);
        for (int stage = 1; stage < stages.size(); stage++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(stages.subList(0, stage).toArray(String[]::new))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(stages.get(stage))
                    .check(PRODUCT);
        }
    }

    /** A nested class is known by the class around it. */
    @Test
    void eachClassNameIsUsedOnce() {
        assertThat(PRODUCT.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    @Test
    void onlyTheCommandsPrint() {
        noClasses()
                .that()
                .resideOutsideOfPackages("io.semidev.cli..", "io.semidev.bench..", "io.semidev.commands..")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .check(PRODUCT);
    }

    @Test
    void theCommandLineTakesFromTheBenchmarksOnlyTheCommandsThatItMounts() {
        noClasses()
                .that()
                .resideInAPackage("io.semidev.cli..")
                .should()
                .dependOnClassesThat(
                        resideInAPackage("io.semidev.bench.internal..").and(not(assignableTo(BaseCommand.class))))
                .check(PRODUCT);
    }

    private static Stream<String> words(String text) {
        return text == null ? Stream.empty() : Stream.of(text.split(" "));
    }
}
