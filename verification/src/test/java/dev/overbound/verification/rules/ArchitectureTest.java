package dev.overbound.verification.rules;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import dev.overbound.verification.rules.broken.Breaks;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String REAL = "dev.overbound";
    private static final String BROKEN = Breaks.class.getPackageName();

    private final JavaClasses broken = new ClassFileImporter().importPackages(BROKEN);

    private static ArchRule directions(String root) {
        return layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .withOptionalLayers(true)
                .layer("core")
                .definedBy(root + ".core..")
                .layer("sbas")
                .definedBy(root + ".sbas..")
                .layer("gbas")
                .definedBy(root + ".gbas..")
                .layer("hil")
                .definedBy(root + ".hil..")
                .layer("verification")
                .definedBy(root + ".verification..")
                .whereLayer("sbas")
                .mayOnlyBeAccessedByLayers("hil", "verification")
                .whereLayer("gbas")
                .mayOnlyBeAccessedByLayers("hil", "verification")
                .whereLayer("hil")
                .mayOnlyBeAccessedByLayers("verification")
                .whereLayer("verification")
                .mayNotBeAccessedByAnyLayer();
    }

    private static ArchRule noCycles(String root) {
        return slices().matching(root + ".(**)").should().beFreeOfCycles();
    }

    // [utest->req~flight.modules~1]
    @Test
    void modulesDependInOneDirection() {
        directions(REAL).check(Project.ALL);
        assertThatThrownBy(() -> directions(BROKEN).check(broken)).hasMessageContaining("sbas.Uphill");
    }

    // [utest->req~flight.modules~1]
    @Test
    void packagesFormNoCycle() {
        noCycles(REAL).check(Project.ALL);
        assertThatThrownBy(() -> noCycles(BROKEN).check(broken)).hasMessageContaining("Cycle detected");
    }

    /** {@code DfmcTarget} has its receiver in its released signatures. */
    @Test
    void theStreamKnowsNoReceiver() {
        classes()
                .that()
                .resideInAPackage("..hil.stream")
                .and()
                .doNotHaveSimpleName("DfmcTarget")
                .should()
                .onlyDependOnClassesThat()
                .resideOutsideOfPackages(REAL + ".sbas..", REAL + ".gbas..")
                .check(Project.ALL);
    }

    // [utest->req~flight.allowed-calls~1]
    @Test
    void evenConstructorsNeedOnlyJavaLang() {
        ArchRule rule =
                classes().should().onlyDependOnClassesThat().resideInAnyPackage("java.lang", "dev.overbound..", "");
        rule.check(Project.FLIGHT);
        assertThatThrownBy(() -> rule.check(broken)).hasMessageContaining("java.util.List");
    }
}
