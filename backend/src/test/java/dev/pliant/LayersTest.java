package dev.pliant;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayersTest {
    /** Top to bottom. Packages on one line are peers, and do not know each other. */
    private static final List<String> SOLVER = List.of(
            "world", "contact fitting", "cable light rigid", "dynamics", "scene", "material", "geometry", "math");

    private static final List<String> BACKEND =
            List.of("cli", "server", "room", "library", "account", "lan", "formats");

    private static final String[] PURE = packages(String.join(" ", SOLVER) + " protocol");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("dev.pliant");

    @Test
    void everyPackageHasItsPlace() {
        String known = String.join(" ", SOLVER) + " " + String.join(" ", BACKEND) + " protocol client";
        classes().should().resideInAnyPackage(packages(known)).check(PRODUCT);
    }

    @Test
    void solverPackagesUseOnlyThoseBelow() {
        checkOrder(SOLVER);
    }

    @Test
    void backendPackagesUseOnlyThoseBelow() {
        checkOrder(BACKEND);
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("dev.pliant.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void onlyTheBrowserRunsTheClient() {
        forbid(packages(String.join(" ", BACKEND)), packages("client"));
    }

    @Test
    void formatsAndCertificatesDoWithoutSpring() {
        forbid(packages("formats lan"), "org.springframework..", "jakarta..");
    }

    @Test
    void solverAndProtocolUseNoFrameworkAndNoInputOrOutput() {
        forbid(PURE, "org.springframework..", "jakarta..", "org.slf4j..", "java.util.logging..");
        forbid(PURE, "java.nio.file..", "java.nio.channels..", "java.net..", "java.sql..");
        // Streams over bytes in memory are no input or output.
        noClasses()
                .that()
                .resideInAnyPackage(PURE)
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.io\\.(File.*|RandomAccessFile|Console|PrintStream)")
                .check(PRODUCT);
    }

    @Test
    void solverAndProtocolReadNoClockAndNoSurroundings() {
        Set<String> outside = Set.of("currentTimeMillis", "nanoTime", "getenv", "getProperty", "random", "sleep");
        DescribedPredicate<JavaAccess<?>> readsOutside = DescribedPredicate.describe(
                "one of " + outside,
                access -> access.getTargetOwner().getPackageName().equals("java.lang")
                        && outside.contains(access.getName()));
        noClasses()
                .that()
                .resideInAnyPackage(PURE)
                .should()
                .accessTargetWhere(readsOutside)
                .check(PRODUCT);
        forbid(PURE, "java.time..", "java.lang.management..");
    }

    private static void checkOrder(List<String> layers) {
        for (int layer = 0; layer < layers.size(); layer++) {
            String aboveOrBeside = String.join(" ", layers.subList(0, layer + 1));
            for (String own : packages(layers.get(layer))) {
                String[] others = Stream.of(packages(aboveOrBeside))
                        .filter(other -> !other.equals(own))
                        .toArray(String[]::new);
                forbid(new String[] {own}, others);
            }
        }
    }

    private static void forbid(String[] users, String... used) {
        noClasses()
                .that()
                .resideInAnyPackage(users)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(used)
                .allowEmptyShould(true)
                .check(PRODUCT);
    }

    private static String[] packages(String names) {
        return Arrays.stream(names.split(" "))
                .map(name -> "dev.pliant." + name + "..")
                .toArray(String[]::new);
    }
}
