package dev.overbound.verification.rules;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import dev.overbound.verification.rules.broken.Breaks;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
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

    /**
     * HotSpot gives such a class a stub with an error message for each interface method that it leaves undeclared, and
     * allocates those messages when its optimising compiler first takes up any method of the class.
     */
    // [utest->req~flight.no-allocation~1]
    @Test
    void anAbstractClassUnderDefaultMethodsDeclaresWhatItLeavesOpen() {
        List<String> undeclared = Project.FLIGHT.stream()
                .map(JavaClass::reflect)
                .filter(type ->
                        !type.isInterface() && Stream.of(type.getMethods()).anyMatch(Method::isDefault))
                .flatMap(type -> Stream.of(type.getMethods())
                        .filter(method ->
                                method.getDeclaringClass().isInterface() && Modifier.isAbstract(method.getModifiers()))
                        .map(method -> type.getSimpleName() + "." + method.getName()))
                .toList();
        assertThat(undeclared).isEmpty();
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
