package dev.platen.spi;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class JobInputTest {
    @Property(tries = 30, seed = "1")
    void everyWayOfReadingSeesTheSameBytes(@ForAll long seed, @ForAll @IntRange(min = 1, max = 200_000) int chunk) {
        Random random = new Random(seed);
        byte[] data = new byte[400_000];
        random.nextBytes(data);
        JobInput input = new JobInput(inChunks(data, chunk));

        int at = 0;
        long line = 1;
        while (at < data.length) {
            int ahead = random.nextInt(JobInput.LOOKAHEAD);
            assertEquals(at + ahead < data.length ? data[at + ahead] & 0xFF : JobInput.END, input.peek(ahead));
            byte[] piece = input.readBytes(random.nextInt(90_000));
            assertArrayEquals(Arrays.copyOfRange(data, at, at + piece.length), piece);
            for (byte b : piece) {
                line += b == '\n' ? 1 : 0;
            }
            at += piece.length;
            assertEquals(at, input.offset());
            assertEquals(line, input.line());
        }
        assertEquals(JobInput.END, input.read());
    }

    @Test
    void aDeclaredLengthIsNotAllocatedBeforeItArrives() {
        assertArrayEquals(new byte[] {1, 2}, new JobInput(new byte[] {1, 2}, 0).readBytes(Integer.MAX_VALUE));
    }

    private static InputStream inChunks(byte[] data, int chunk) {
        return new ByteArrayInputStream(data) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, Math.min(length, chunk));
            }
        };
    }
}
