package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import roadwave.mobility.Controller;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.Vehicle;
import roadwave.mobility.internal.control.Pilot;
import roadwave.mobility.internal.road.RoadVehicle;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final List<String> MODULES = List.of(
            "engine",
            "input",
            "mobility",
            "sumo",
            "phy",
            "mac80211p",
            "facilities",
            "results",
            "scenarios",
            "report",
            "cli");
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("roadwave");

    @Test
    void aModuleUsesOnlyThoseBelowIt() {
        for (int module = 0; module < MODULES.size() - 1; module++) {
            ArchRuleDefinition.noClasses()
                    .that()
                    .resideInAPackage("roadwave." + MODULES.get(module) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(MODULES.stream()
                            .skip(module + 1)
                            .map(above -> "roadwave." + above + "..")
                            .toArray(String[]::new))
                    .check(PRODUCT);
        }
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
}
