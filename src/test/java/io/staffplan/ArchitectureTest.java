package io.staffplan;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.staffplan.model.Problem;
import io.staffplan.model.PublicApi;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> ROOMS =
            List.of("model", "solve", "robust", "format", "planning", "store", "camunda", "spring", "app");
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .importUrl(Problem.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void everyClassLivesInARoom() {
        classes().should().resideInAnyPackage(packagesOf(ROOMS)).check(SOURCE);
    }

    @Test
    void aRoomUsesOnlyTheRoomsBeforeIt() {
        for (int room = 1; room < ROOMS.size(); room++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packagesOf(ROOMS.subList(0, room)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packagesOf(ROOMS.subList(room, ROOMS.size())))
                    .check(SOURCE);
        }
    }

    @Test
    void theInnerPackagesHaveNoCycles() {
        slices().matching("io.staffplan.(*).internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(SOURCE);
    }

    @Test
    void theModelNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage("io.staffplan.model..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("io.staffplan.model..", "java..", "org.jspecify..", "")
                .check(SOURCE);
    }

    @Test
    void librariesStayInTheirRooms() {
        onlyIn("org.camunda..", "camunda", "spring", "app");
        onlyIn("org.springframework..", "spring", "app");
        onlyIn("io.micrometer..", "spring", "app");
        onlyIn("picocli..", "app");
        onlyIn("com.google.ortools..", "solve.internal.cpsat");
    }

    @Test
    void aPublicTypeIsMarkedAsApiOrLivesUnderInternal() {
        classes()
                .that()
                .arePublic()
                .and()
                .areTopLevelClasses()
                .and()
                .resideOutsideOfPackages("..internal..", "io.staffplan.app..")
                .should()
                .beAnnotatedWith(PublicApi.class)
                .check(SOURCE);
    }

    private static void onlyIn(String library, String... rooms) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packagesOf(List.of(rooms)))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(SOURCE);
    }

    private static String[] packagesOf(List<String> rooms) {
        return rooms.stream().map(room -> "io.staffplan." + room + "..").toArray(String[]::new);
    }
}
