package dev.platen.raster.internal.codec;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.page.Raster;
import dev.platen.raster.Pictures;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import java.util.zip.InflaterInputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class RowDeflaterTest {
    @Provide
    Arbitrary<Integer> rowLengths() {
        return Arbitraries.of(1, 2, 3, 4, 9, 257, 258, 259, 260, 261, 320, 7651, 32_768, 32_769, 120_000);
    }

    @Property(seed = "1", tries = 90)
    void zlibInflatesWhatWasWritten(@ForAll("rowLengths") int length, @ForAll Raster.Format format, @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        Raster rows = Pictures.random(Raster.Format.GRAY, length, 3 + random.nextInt(200_000) / length, seed);
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        RowDeflater deflater = new RowDeflater(length, format, packed);
        byte[] row = new byte[length];
        for (int y = 0; y < rows.height(); y++) {
            rows.copyRow(y, row, 0);
            deflater.write(row);
            plain.write(row);
            while (random.nextInt(3) == 0) {
                deflater.repeat();
                plain.write(row);
            }
        }
        deflater.finish();

        try (InflaterInputStream in = new InflaterInputStream(new ByteArrayInputStream(packed.toByteArray()))) {
            assertArrayEquals(plain.toByteArray(), in.readAllBytes());
        }
    }

    @Test
    void aCodeForFibonacciFrequenciesIsCompleteAndNoLongerThanAllowed() {
        int[] frequencies = {1, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233, 377};

        int kraftSum = 0;
        for (byte length : new HuffmanCode(frequencies, 7).lengths) {
            assertTrue(length >= 1 && length <= 7);
            kraftSum += 128 >> length;
        }

        assertEquals(128, kraftSum);
    }
}
