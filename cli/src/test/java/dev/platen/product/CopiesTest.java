package dev.platen.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.OutputOptions;
import dev.platen.Platen;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

/** A raster format encodes a run of equal pages once. The files of a PNG stream follow one another. */
class CopiesTest {
    @Test
    void everyCopyOfAFormIsWritten() throws IOException {
        String form = "~CREATE;F;72\nBOX\n1;1;1;4;9\nSTOP\nEND\n";

        assertEquals(png(form + "~EXECUTE;F;1\n").repeat(20), png(form + "~EXECUTE;F;20\n"));
    }

    @Test
    void theSameMarksOnOtherPaperAreNoCopy() throws IOException {
        String letter = "\033&l2A\033*c90a90b0P\f";
        String legal = "\033&l3A\033*c90a90b0P\f";

        assertEquals(png(letter) + png(legal), png(letter + legal));
    }

    private static String png(String job) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Platen.create()
                .with(OutputOptions.DEFAULT.withDpi(50).withThreads(2))
                .render(new ByteArrayInputStream(job.getBytes(StandardCharsets.US_ASCII)), "png", out);
        return out.toString(StandardCharsets.ISO_8859_1);
    }
}
