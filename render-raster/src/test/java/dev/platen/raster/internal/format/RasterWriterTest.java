package dev.platen.raster.internal.format;

import static dev.platen.raster.Pictures.files;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.platen.OutputOptions;
import dev.platen.Platen;
import dev.platen.page.Page;
import dev.platen.page.Raster;
import dev.platen.raster.Pictures;
import dev.platen.spi.PageWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(strings = {"png", "tiff", "zpl"})
record RasterWriterTest(String format) {
    @Test
    void anyNumberOfThreadsGivesTheSameBytes() throws IOException {
        List<Page> pages = IntStream.range(0, 60)
                .mapToObj(i -> Pictures.random(i % 5 == 0 ? Raster.Format.RGB : Raster.Format.BILEVEL, 300 - i, 50, i))
                .map(Pictures::pageOf)
                .toList();

        assertArrayEquals(
                files(Platen.format(format), OutputOptions.DEFAULT.withThreads(1), pages)
                        .toArray(),
                files(Platen.format(format), OutputOptions.DEFAULT.withThreads(4), pages)
                        .toArray());
    }

    @Test
    void noPagesMakeNoFile() throws IOException {
        assertEquals(List.of(), files(Platen.format(format), OutputOptions.DEFAULT, List.of()));
    }

    @Test
    void aFileThatCouldNotBeWrittenIsNotDeclaredWhole() throws IOException {
        FullDisk disk = new FullDisk();
        try (PageWriter writer = Platen.format(format).open(() -> disk, OutputOptions.DEFAULT.withThreads(1))) {
            assertThrows(IOException.class, () -> writer.write(Pictures.page(8, 8)));
        }

        assertFalse(disk.closed);
    }

    private static final class FullDisk extends OutputStream {
        boolean closed;

        @Override
        public void write(int value) throws IOException {
            throw new IOException("no space left");
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            write(0);
        }

        @Override
        public void close() {
            closed = true;
        }
    }
}
