package dev.julienne.maven;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    @Test
    void theGoalsAndTheStepUseOnlyThePublicApi() {
        noClasses().should().dependOnClassesThat()
                .resideInAnyPackage("dev.julienne..internal..", "dev.julienne.rules..")
                .check(new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("dev.julienne.maven", "dev.julienne.spotless"));
    }
}
