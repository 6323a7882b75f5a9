package dev.platen.product;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.platen.OutputOptions;
import dev.platen.Platen;
import dev.platen.page.Page;
import dev.platen.spi.PageWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The product as a whole: its classes, its example jobs, and the pages that a job gives. */
final class Product {
    static final Path ROOT = Path.of("..");

    private static final Platen DRAFT =
            Platen.create().with(OutputOptions.DEFAULT.withDpi(100).withThreads(1));

    private static final class Classes {
        static final JavaClasses MAIN = new ClassFileImporter()
                .withImportOption(location -> !location.matches(Pattern.compile(".*/test(-classes)?/.*")))
                .importPackages("dev.platen");
    }

    private Product() {}

    static JavaClasses classes() {
        return Classes.MAIN;
    }

    static List<String> exampleNames() {
        try (Stream<Path> files = Files.list(ROOT.resolve("examples"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches(".*\\.(pgl|zpl|pcl|hpgl|prn)"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] example(String name) throws IOException {
        return Files.readAllBytes(ROOT.resolve("examples").resolve(name));
    }

    /** Each page's pixels, as text that is equal for equal pages. */
    static List<String> pictures(InputStream job) throws IOException {
        List<String> pictures = new ArrayList<>();
        for (Page page : DRAFT.pages(job)) {
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            try (PageWriter writer = DRAFT.writer("png", png)) {
                writer.write(page);
                writer.finish();
            }
            pictures.add(Base64.getEncoder().encodeToString(sha256(png.toByteArray())));
        }
        return pictures;
    }

    static List<String> pictures(byte[] job) throws IOException {
        return pictures(new ByteArrayInputStream(job));
    }

    private static byte[] sha256(byte[] bytes) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(bytes);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
