package dev.platen.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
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
}
