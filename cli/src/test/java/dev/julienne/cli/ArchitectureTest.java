package dev.julienne.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLI = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.julienne.cli");

    @Test
    void theCommandLineUsesOnlyThePublicApi() {
        noClasses().should().dependOnClassesThat(resideInAPackage("dev.julienne..internal..")
                .and(not(resideInAPackage("dev.julienne.cli..")))).check(CLI);
    }

    @Test
    void itsPackagesHaveNoCycle() {
        slices().matching("dev.julienne.(**)").should().beFreeOfCycles().check(CLI);
    }
}
