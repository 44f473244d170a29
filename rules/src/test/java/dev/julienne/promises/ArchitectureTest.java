package dev.julienne.promises;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.julienne.rule.Rule;
import dev.julienne.rule.RuleContext;
import java.io.File;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses RULES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.julienne.rules");

    @Test
    void builtInRulesUseOnlyWhatAPlugInMay() {
        noClasses().should()
                .dependOnClassesThat(resideInAPackage("dev.julienne..internal..")
                        .and(not(resideInAPackage("dev.julienne.rules.."))))
                .check(RULES);
    }

    @Test
    void noRuleKeepsState() {
        fields().that().areDeclaredInClassesThat().areAssignableTo(Rule.class).and().areNotStatic()
                .should().beFinal().andShould().haveRawType(String.class).check(RULES);
        fields().that().areStatic().should().beFinal().check(RULES);
        noFields().that().areStatic().should().haveRawType(ThreadLocal.class)
                .orShould().haveRawType(resideInAPackage("java.util.concurrent..")).check(RULES);
    }

    /** Or the cache and the language server would not know what a finding rests on. */
    @Test
    void rulesReachFilesOnlyThroughTheStore() {
        noClasses().that().resideOutsideOfPackage("..testing..")
                .should().dependOnClassesThat().belongToAnyOf(Files.class)
                .orShould().callCodeUnitWhere(target(owner(type(File.class))))
                .orShould().callMethod(RuleContext.class, "path")
                .orShould().callMethod(System.class, "getenv", String.class).check(RULES);
    }

    @Test
    void theFamiliesHaveNoCycle() {
        slices().matching("dev.julienne.rules.(*)..").should().beFreeOfCycles().check(RULES);
    }
}
