package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import roadwave.mobility.Controller;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.Vehicle;
import roadwave.mobility.internal.control.Pilot;
import roadwave.mobility.internal.road.RoadVehicle;
import roadwave.phy.internal.OfdmRate;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("roadwave");

    private final Layout layout = new Layout(Files.readString(Shell.ROOT.resolve("docs/architecture.md")));

    /** A class and one of another module that it uses. */
    private record Use(JavaClass user, JavaClass used) {
        @Override
        public String toString() {
            return user.getName() + " uses " + used.getName();
        }
    }

    ArchitectureTest() throws IOException {}

    private static List<Use> uses() {
        return PRODUCT.stream()
                .flatMap(user -> user.getDirectDependenciesFromSelf().stream()
                        .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                        .filter(used -> used.getName().startsWith("roadwave.")
                                && !Layout.moduleOf(used).equals(Layout.moduleOf(user)))
                        .distinct()
                        .map(used -> new Use(user, used)))
                .toList();
    }

    @Test
    void aModuleUsesOnlyThoseThatItMay() {
        assertThat(uses())
                .isNotEmpty()
                .filteredOn(use -> !layout.mayUse(use.user(), use.used()))
                .isEmpty();
    }

    @Test
    void aModuleIsUsedOnlyThroughItsFace() {
        assertThat(uses())
                .filteredOn(use -> !layout.sees(use.user(), use.used()))
                .isEmpty();
    }

    @Test
    void aFaceOpensNothingThatNobodyUses() {
        List<Use> uses = uses();

        assertThat(layout.openings())
                .filteredOn(opening -> uses.stream().noneMatch(use -> opening.admits(use.user(), use.used())))
                .isEmpty();
    }

    @Test
    void noPackagesUseEachOtherInACircle() {
        SlicesRuleDefinition.slices()
                .matching("roadwave.(**)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void stationsAndRecordersKnowNoAccessTechnology() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage("roadwave.facilities..", "roadwave.results..", "roadwave.phy.internal.access..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAnyPackage(
                                "roadwave.mac80211p.internal..", "roadwave.phy.internal.medium..")
                        .or(JavaClass.Predicates.equivalentTo(OfdmRate.class)))
                .check(PRODUCT);
    }

    @Test
    void theEngineAndTheUpperRadioLayersKnowNothingOfFiles() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(
                        "roadwave.engine..",
                        "roadwave.mac80211p..",
                        "roadwave.facilities..",
                        "roadwave.phy.internal.medium..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..")
                .check(PRODUCT);
    }

    @Test
    void controllersSeeNeitherTheRoadNorTheFleet() {
        ArchRuleDefinition.noClasses()
                .that()
                .implement(Controller.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Fleet.class, Vehicle.class, RoadVehicle.class, Pilot.class)
                .check(PRODUCT);
    }

    /** So that a program that uses the library needs none of them. */
    @Test
    void onlyTheReportUsesTheDrawingLibraries() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage("roadwave.report..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.jfree..", "org.apache.batik..", "org.apache.pdfbox..", "de.rototor..")
                .check(PRODUCT);
    }

    @Test
    void noStaticFieldCanBeReassigned() {
        ArchRuleDefinition.fields().that().areStatic().should().beFinal().check(PRODUCT);
    }

    /** Every type here is a promise to users' code, so adding one must be a decision. */
    @Test
    void thePublicApiIsWhatTheDocsList() throws IOException {
        List<String> names = PRODUCT.stream()
                .filter(type -> type.isTopLevelClass()
                        && type.getModifiers().contains(JavaModifier.PUBLIC)
                        && !type.getPackageName().contains(".internal"))
                .map(JavaClass::getSimpleName)
                .toList();

        assertThat(Files.readString(Shell.ROOT.resolve("docs/java-api.md")))
                .contains(names.stream().map(name -> "`" + name + "`").toList());
    }

    /** In the table of its outermost type. */
    @Test
    void everyPublicMethodIsInTheReference() throws IOException {
        List<String> tables = List.of(
                Files.readString(Shell.ROOT.resolve("docs/java-reference.md")).split("\n\n"));
        List<String> ofEveryType = List.of("equals", "hashCode", "toString", "values", "valueOf");

        assertThat(PRODUCT.stream()
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC)
                                && !type.getPackageName().contains(".internal"))
                        .flatMap(type -> type.getMethods().stream())
                        .filter(method -> method.getModifiers().contains(JavaModifier.PUBLIC)
                                && !ofEveryType.contains(method.getName())))
                .isNotEmpty()
                .allMatch(method -> tables.stream()
                        .anyMatch(table ->
                                table.contains("`" + method.getOwner().getName().replaceAll(".*\\.|\\$.*", "") + "`")
                                        && table.contains("`" + method.getName() + "(")));
    }
}
