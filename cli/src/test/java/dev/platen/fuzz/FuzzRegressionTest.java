package dev.platen.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.platen.Platen;
import dev.platen.font.Face;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the fuzzers' seeds and past findings, each in the folder of its target. */
class FuzzRegressionTest {
    static List<Path> inputs() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/fuzz"))) {
            return files.filter(file -> file.toString().endsWith(".bin"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void theInputIsPrintedOrRefusedWithItsCause(Path input) throws IOException {
        Target target = Target.named(input.getParent().getFileName().toString());
        byte[] bytes = Files.readAllBytes(input);

        assertDoesNotThrow(() -> JobFuzzer.run(target, bytes));
    }

    /** The rasteriser's caches outlive a job, and once filled the heap with the fonts of earlier ones. */
    @Test
    void aFinishedJobLeavesNoFontBehind() throws IOException {
        WeakReference<Face> face = drawSoftFont();

        System.gc();

        assertNull(face.get());
    }

    private static WeakReference<Face> drawSoftFont() throws IOException {
        byte[] job = Target.SOFT_FONT.job(Files.readAllBytes(Path.of("src/test/resources/fuzz/soft-font/bitmap.bin")));
        Platen platen = Platen.create();
        Page page = platen.pages(new ByteArrayInputStream(job)).get(0);
        platen.image(page);
        return new WeakReference<>(page.find(Mark.Text.class).get(0).font().face());
    }
}
