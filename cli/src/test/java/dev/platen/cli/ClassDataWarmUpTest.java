package dev.platen.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.cli.internal.shell.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClassDataWarmUpTest extends CommandFixture {
    /** The launcher hides the warm-up's messages, so a broken job would only show as a slower start. */
    @Test
    void itsJobsRenderCleanly() throws IOException {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Screen none = new Screen(false, false, false);

        ClassDataWarmUp.warmUp(
                folder, new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, none));

        assertEquals(
                List.of(),
                err.toString(StandardCharsets.UTF_8)
                        .lines()
                        .filter(line -> line.contains("error:") || line.contains("warning:"))
                        .toList());
        assertTrue(files("").containsAll(List.of("out.pdf", "out.png", "out.tif", "out.zpl", "out.json")));
    }
}
