package dev.platen.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.Platen;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What happens to files while a JVM stops. Each test starts one of its own. */
@Timeout(120)
class ShutdownTest extends CommandFixture {
    @Test
    void anApplicationCanFinishItsQueueWhileItStops() throws IOException, InterruptedException {
        write("job.pcl", "last");

        assertEquals(0, start(RendersWhileStopping.class).waitFor());

        assertEquals("last", read("job.txt").strip());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theCommandLeavesNothingBehindWhenItIsStopped() throws IOException, InterruptedException {
        Process process = start(Main.class, "render", "-", "-o", "out.txt");
        try {
            while (files("").isEmpty()) {
                process.getOutputStream().write("\u001bEpage\f".repeat(1000).getBytes(StandardCharsets.US_ASCII));
                process.getOutputStream().flush();
            }
        } finally {
            // Unlike the process's own destroy, this leaves its input open, so the job cannot end.
            process.toHandle().destroy();
        }
        process.waitFor();

        assertEquals(List.of(), files(""));
    }

    private Process start(Class<?> main, String... arguments) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command =
                new ArrayList<>(List.of(java, "-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    static final class RendersWhileStopping {
        private RendersWhileStopping() {}

        public static void main(String[] args) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                try {
                    Platen.create().render(Path.of("job.pcl"), Path.of("job.txt"));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }));
        }
    }
}
