package dev.julienne.pkg;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.julienne.outline.Gap;
import org.junit.jupiter.api.Test;

class OneJudgeTest {
    @Test
    void onlyThePackageStageReadsGaps() {
        noClasses().that().resideOutsideOfPackages("dev.julienne.outline..", "dev.julienne.pkg..")
                .should().dependOnClassesThat().belongToAnyOf(Gap.class)
                .check(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("dev.julienne"));
    }
}
