package dev.platen.product;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules for the inside of each module. */
class StructureTest {
    private static final JavaClasses PRODUCT = Product.classes();

    /** A sealed type and its few kinds refer to one another, and can still be read at one sitting. */
    private static final int MAX_CLASSES_IN_CYCLE = 4;

    /** These released classes close a cycle by using these packages, and a released class cannot move. */
    private static final Map<String, Set<String>> RELEASED_CYCLES = Map.of(
            "dev.platen.Platen", Set.of("dev.platen.form", "dev.platen.spi", "dev.platen.internal.job"),
            "dev.platen.FileOutput", Set.of("dev.platen.spi"),
            "dev.platen.JobListener", Set.of("dev.platen.form"),
            "dev.platen.page.GlyphRun", Set.of("dev.platen.font"),
            "dev.platen.page.Mark", Set.of("dev.platen.font", "dev.platen.barcode"),
            "dev.platen.page.Marks", Set.of("dev.platen.font", "dev.platen.barcode"));

    @Test
    void packagesFormNoCycleButTheReleasedOnes() {
        assertEquals(Set.of(), StructureRules.packageCycles(PRODUCT, StructureTest::closesReleasedCycle));
    }

    @Test
    void withoutItsExceptionsTheRuleFindsTheReleasedCycles() {
        Set<Set<String>> found = StructureRules.packageCycles(PRODUCT, dependency -> false);

        assertEquals(2, found.size(), found.toString());
        assertTrue(found.contains(Set.of("dev.platen.barcode", "dev.platen.font", "dev.platen.page")));
    }

    @Test
    void cyclesOfClassesAreSmall() {
        assertEquals(
                List.of(),
                StructureRules.classCycles(PRODUCT).stream()
                        .filter(cycle -> cycle.size() > MAX_CLASSES_IN_CYCLE)
                        .toList());
    }

    @Test
    void theRuleFindsACycleOfClasses() {
        JavaClasses collections =
                new ClassFileImporter().importClasses(List.class, Collection.class, Stream.class, Map.class);

        assertEquals(
                Set.of(Set.of("java.util.List", "java.util.Collection", "java.util.stream.Stream")),
                StructureRules.classCycles(collections));
    }

    @ParameterizedTest
    @MethodSource("modules")
    void noTwoClassesOfAModuleShareAName(String module) {
        JavaClasses classes = PRODUCT.that(resideInAnyPackage(Modules.PACKAGES.get(module)));

        assertFalse(classes.isEmpty());
        assertEquals(List.of(), StructureRules.sharedNames(classes));
    }

    @Test
    void theRuleFindsASharedName() {
        JavaClasses lists = new ClassFileImporter().importClasses(List.class, java.awt.List.class, Set.class);

        assertEquals(List.of("List"), StructureRules.sharedNames(lists));
    }

    /** PCL's dialect class builds the plotter, and hands it to PCL as an interface of {@code dev.platen.hp.internal}. */
    @Test
    void pclAndHpglMeetOnlyThroughTheirSharedPackages() {
        assertEquals(Set.of("dev.platen.pcl.PclDialect"), usersOf("dev.platen.hpgl.", "dev.platen.pcl."));
        assertEquals(Set.of(), usersOf("dev.platen.pcl.", "dev.platen.hpgl."));
        assertEquals(Set.of(), usersOf("dev.platen.pcl.", "dev.platen.hp."));
        assertEquals(Set.of(), usersOf("dev.platen.hpgl.", "dev.platen.hp."));
    }

    static Set<String> modules() {
        return Modules.PACKAGES.keySet();
    }

    private static boolean closesReleasedCycle(Dependency dependency) {
        return RELEASED_CYCLES
                .getOrDefault(StructureRules.topLevelName(dependency.getOriginClass()), Set.of())
                .contains(dependency.getTargetClass().getPackageName());
    }

    private static Set<String> usersOf(String usedPrefix, String userPrefix) {
        return PRODUCT.stream()
                .filter(type -> type.getName().startsWith(userPrefix))
                .filter(type -> type.getDirectDependenciesFromSelf().stream()
                        .map(Dependency::getTargetClass)
                        .map(JavaClass::getName)
                        .anyMatch(name -> name.startsWith(usedPrefix)))
                .map(StructureRules::topLevelName)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
