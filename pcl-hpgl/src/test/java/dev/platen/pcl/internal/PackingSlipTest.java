package dev.platen.pcl.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.page.Mark;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class PackingSlipTest {
    @Test
    void theExamplePrintsItsOverlayAndBarcodeWithNoDiagnostic() throws IOException {
        PclJob job =
                PclJob.print(Files.readString(Path.of("../examples/packing-slip.pcl"), StandardCharsets.ISO_8859_1));

        assertEquals(List.of(), job.codes());
        assertEquals("20481733", job.only(Mark.Barcode.class).symbol().data());
        assertTrue(
                job.lines().contains("255,320 Alder & Finch Tea Company"),
                job.lines().toString());
    }
}
