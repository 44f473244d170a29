package dev.julienne;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> STAGES =
            List.of("text", "store", "syntax", "view", "macro", "scope", "expr", "docs", "layout",
                    "outline", "pkg", "types", "manual", "rule", "engine", "project");
    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("dev.julienne");

    @Test
    void everyClassBelongsToAStage() {
        classes().should().resideInAnyPackage(packages(0, STAGES.size())).check(CORE);
    }

    @Test
    void aStageUsesOnlyThoseBeforeIt() {
        for (int next = 1; next < STAGES.size(); next++) {
            noClasses().that().resideInAnyPackage(packages(0, next))
                    .should().dependOnClassesThat()
                    .resideInAnyPackage(packages(next, STAGES.size())).check(CORE);
        }
    }

    @Test
    void theInternalPackagesOfAStageHaveNoCycle() {
        slices().matching("dev.julienne.(*).internal.(**)").should().beFreeOfCycles().check(CORE);
    }

    /** Or the cache and the language server would not know what a result rests on. */
    @Test
    void theStagesBetweenReachFilesOnlyThroughTheStore() {
        noClasses().that().resideOutsideOfPackages("dev.julienne.store..", "dev.julienne.project..")
                .should().dependOnClassesThat().belongToAnyOf(Files.class)
                .orShould().callCodeUnitWhere(target(owner(type(File.class))))
                .orShould().callMethod(System.class, "getenv", String.class).check(CORE);
    }

    private static String[] packages(int from, int to) {
        return STAGES.subList(from, to).stream()
                .map(stage -> "dev.julienne." + stage + "..").toArray(String[]::new);
    }
}
