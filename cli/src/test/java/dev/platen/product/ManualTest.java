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
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

/** Keeps the manual's lists true. */
class ManualTest {
    /** The file and the anchor of a link. An address on the web has a colon, and does not match. */
    private static final Pattern LINK = Pattern.compile("]\\(([^):#]*)(?:#([^)]*))?\\)");

    private static final Pattern HEADING = Pattern.compile("^#+ (.*)", Pattern.MULTILINE);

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
    void everyLinkLeadsToAFileAndToAHeadingInIt() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages()) {
            for (MatchResult link : LINK.matcher(prose(page)).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                String anchor = link.group(2);
                if (!Files.exists(target) || (anchor != null && !anchors(target).contains(anchor))) {
                    broken.add(page + ": " + link.group());
                }
            }
        }

        assertEquals(List.of(), broken);
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> top = Files.list(Product.ROOT);
                Stream<Path> docs = Files.list(Product.ROOT.resolve("docs"))) {
            return Stream.concat(top, docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        }
    }

    /** A page without its code blocks, in which nothing is a link or a heading. */
    private static String prose(Path page) throws IOException {
        return Files.readString(page).replaceAll("(?s)```.*?```", "");
    }

    /** The anchors that GitHub gives to headings: in lower case, without punctuation, and with hyphens for spaces. */
    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(prose(page))
                .results()
                .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
                .map(title -> title.replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-'))
                .toList();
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
