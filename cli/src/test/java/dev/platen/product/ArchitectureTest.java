package dev.platen.product;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = Product.classes();
    private static final String[] CORE = Modules.PACKAGES.get("core");
    private static final String[] DIALECTS = {"dev.platen.(pcl|hpgl|hp|pgl|zpl).."};

    @Test
    void modulesDependOnlyOnThoseBeneathThem() {
        LayeredArchitecture layers = layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture();
        for (String module : Modules.PACKAGES.keySet()) {
            layers = layers.layer(module).definedBy(Modules.PACKAGES.get(module));
        }
        layers.whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("pcl-hpgl")
                .mayOnlyAccessLayers("core")
                .whereLayer("pgl-forms")
                .mayOnlyAccessLayers("core")
                .whereLayer("zpl")
                .mayOnlyAccessLayers("core")
                .whereLayer("render-raster")
                .mayOnlyAccessLayers("core")
                .whereLayer("render-pdf")
                .mayOnlyAccessLayers("core", "render-raster")
                .whereLayer("print-server")
                .mayOnlyAccessLayers("core")
                .whereLayer("cli")
                .mayOnlyAccessLayers("core", "print-server")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(pcl|hpgl|hp)", "pgl", "zpl", "raster", "pdf", "server", "cli"})
    void aModulesInternalsAreItsOwn(String module) {
        classes()
                .that()
                .resideInAPackage("dev.platen." + module + ".internal..")
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAPackage("dev.platen." + module + "..")
                .check(PRODUCT);
    }

    @Test
    void theCoresInternalsAreItsOwn() {
        classes()
                .that()
                .resideInAPackage("dev.platen.internal..")
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAnyPackage(CORE)
                .check(PRODUCT);
    }

    @Test
    void noApiShowsAnInternalType() {
        List<String> leaks = PRODUCT.stream()
                .filter(type -> isVisible(type) && !isInternal(type))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                        || member.getModifiers().contains(JavaModifier.PROTECTED))
                .filter(member -> member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal))
                .map(JavaMember::getFullName)
                .toList();

        assertEquals(List.of(), leaks);
    }

    @Test
    void aJobCannotReachFilesOrTheNetwork() {
        noClasses()
                .that()
                .resideInAnyPackage(DIALECTS)
                .or()
                .resideInAPackage("dev.platen.internal.job..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.(net|nio\\.file|nio\\.channels)\\..*|java\\.io\\.(RandomAccess)?File.*|java\\.lang\\.ProcessBuilder")
                .check(PRODUCT);
    }

    /** The one exception is a page of another program's PDF, which PDFBox draws. */
    @Test
    void nothingDrawsWithTheHostsFonts() {
        noClasses()
                .that()
                .doNotHaveSimpleName("CheckingDrawer")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.awt\\.(Font|Graphics2D|Graphics|Toolkit)")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLinePrintsExitsOrActsAtShutdown() {
        JavaClasses library = PRODUCT.that(not(resideInAPackage("dev.platen.cli..")));

        NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(library);
        noClasses().should().callMethod(System.class, "exit", int.class).check(library);
        noClasses()
                .should()
                .callMethod(Runtime.class, "addShutdownHook", Thread.class)
                .check(library);
    }

    @Test
    void everyPackageStatesItsNullness() {
        assertEquals(
                List.of(),
                PRODUCT.stream()
                        .map(JavaClass::getPackage)
                        .filter(found -> !found.isAnnotatedWith(NullMarked.class))
                        .map(found -> found.getName())
                        .distinct()
                        .toList());
    }

    private static boolean isInternal(JavaClass type) {
        return resideInAPackage("dev.platen..internal..").test(type);
    }

    private static boolean isVisible(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(ArchitectureTest::isVisible).orElse(true);
    }
}
