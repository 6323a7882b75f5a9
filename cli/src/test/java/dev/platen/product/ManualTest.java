package dev.platen.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaModifier;
import dev.platen.DiagnosticCode;
import dev.platen.Limit;
import dev.platen.Platen;
import dev.platen.pgl.internal.barcode.BarcodeCode;
import dev.platen.setting.DialectLimit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

/** Keeps the manual's lists true. */
class ManualTest {
    @Test
    void everyDiagnosticCodeIsListedOnceWithItsSeverity() throws IOException {
        Stream<DiagnosticCode> constants = Product.classes().stream()
                .flatMap(type -> type.getFields().stream())
                .filter(field -> field.getRawType().isEquivalentTo(DiagnosticCode.class)
                        && field.getModifiers().contains(JavaModifier.STATIC))
                .map(field -> (DiagnosticCode) ReflectionSupport.tryToReadFieldValue(field.reflect(), null)
                        .getOrThrow(IllegalStateException::new));
        List<String> codes = Stream.concat(
                        constants, Arrays.stream(BarcodeCode.values()).map(problem -> problem.code))
                .map(code -> code.id() + " " + code.severity().name().toLowerCase(Locale.ROOT))
                .sorted()
                .toList();

        assertEquals(codes, rows("docs/diagnostics.md", "^\\| `([a-z]+\\.[a-z0-9.-]+)` \\| (\\w+) \\|"));
    }

    @Test
    void everyLimitIsListedWithItsDefault() throws IOException {
        Stream<DialectLimit> shared =
                Arrays.stream(Limit.values()).map(limit -> new DialectLimit(limit.id(), limit.defaultValue(), ""));
        List<String> limits = Stream.concat(shared, Platen.dialectLimits().stream())
                .filter(limit -> !limit.id().startsWith("toy."))
                .map(limit -> String.format(Locale.ROOT, "%s %,d", limit.id(), limit.defaultValue()))
                .sorted()
                .toList();

        assertEquals(limits, rows("docs/input.md", "^\\| `([a-z.-]+)` \\| ([0-9,]+)"));
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        List<String> broken = new ArrayList<>();
        try (Stream<Path> docs = Files.list(Product.ROOT.resolve("docs"))) {
            for (Path page : Stream.concat(
                            Stream.of(Product.ROOT.resolve("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")))
                    .toList()) {
                Pattern.compile("]\\(([^):#]+)(#[^)]*)?\\)")
                        .matcher(Files.readString(page))
                        .results()
                        .map(link -> link.group(1))
                        .filter(target -> !Files.exists(page.resolveSibling(target)))
                        .forEach(target -> broken.add(page + ": " + target));
            }
        }

        assertEquals(List.of(), broken);
    }

    private static List<String> rows(String page, String row) throws IOException {
        return Pattern.compile(row, Pattern.MULTILINE)
                .matcher(Files.readString(Product.ROOT.resolve(page)))
                .results()
                .map(found -> found.group(1) + " " + found.group(2))
                .sorted()
                .toList();
    }
}
