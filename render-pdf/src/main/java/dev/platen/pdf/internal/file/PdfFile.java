package dev.platen.pdf.internal.file;

import dev.platen.spi.OrderedPipeline;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.Callable;

/**
 * Writes numbered objects as they come. Streams are encoded side by side but written in order, and everything else is
 * gathered into object streams (section 7.5.7), so the bytes do not depend on the number of threads.
 */
public final class PdfFile {
    private static final String HEADER = "%PDF-1.7\n%\u00E2\u00E3\u00CF\u00D3\n";
    private static final int OBJECTS_PER_STREAM = 200;
    private static final int BUFFER_SIZE = 1 << 16;

    @SuppressWarnings("ArrayRecordComponent") // It only carries a stream from one thread to another.
    private record Encoded(int number, Syntax head, byte[] data) {}

    private final OutputStream out;
    private final OrderedPipeline<Encoded> pipeline;
    private final CrossReference crossReference = new CrossReference();
    private final Flate flate = new Flate();
    private final byte[] streamEnd = new Syntax().add("\nendstream\nendobj\n").toBytes();
    private long position;

    private final Syntax gatheredIndex = new Syntax();
    private final Syntax gathered = new Syntax();
    private int gatheredCount;
    private int gatheredStream;

    /** Starts a file whose streams are compressed on up to {@code threads} threads. */
    public PdfFile(OutputStream destination, int threads) throws IOException {
        out = new BufferedOutputStream(destination, BUFFER_SIZE);
        pipeline = new OrderedPipeline<>(threads, new OrderedPipeline.Sink<Encoded>() {
            @Override
            public void accept(Encoded stream) throws IOException {
                write(stream);
            }
        });
        write(new Syntax().add(HEADER).toBytes());
    }

    /** Reserves a number for an object that is written later. */
    public int reserve() {
        return crossReference.reserve();
    }

    /** Writes an object that is not a stream, and gives its number. */
    public int object(Syntax body) throws IOException {
        int number = reserve();
        object(number, body);
        return number;
    }

    /** Writes an object that is not a stream, under a number from {@link #reserve}. */
    public void object(int number, Syntax body) throws IOException {
        if (gatheredCount == 0) {
            gatheredStream = reserve();
        }
        crossReference.setContainer(number, gatheredStream, gatheredCount++);
        gatheredIndex.integer(number).integer(gathered.size());
        gathered.add(body).add('\n');
        if (gatheredCount == OBJECTS_PER_STREAM) {
            writeGathered();
        }
    }

    /** Writes a stream, and gives its number. */
    public int stream(StreamSource source) throws IOException {
        int number = reserve();
        stream(number, source);
        return number;
    }

    /** Writes the cross-reference stream and closes the file. */
    public void finish(int catalog, int info) throws IOException {
        if (gatheredCount > 0) {
            writeGathered();
        }
        pipeline.finish();
        long start = position;
        int number = reserve();
        crossReference.setOffset(number, start);
        Syntax trailer =
                new Syntax().add("/Root ").reference(catalog).add("/Info ").reference(info);
        write(encode(number, crossReference.toStream(trailer)));
        write(new Syntax()
                .add("startxref\n")
                .add(Long.toString(start))
                .add("\n%%EOF\n")
                .toBytes());
        out.close();
    }

    /** Stops the threads and frees the compressors, whether or not the file was finished. */
    public void close() {
        pipeline.close();
        flate.close();
    }

    private void stream(int number, StreamSource source) throws IOException {

        pipeline.submit(
                new Callable<Encoded>() {
                    @Override
                    public Encoded call() {
                        return encode(number, source);
                    }
                },
                source.heapBytes());
    }

    private void writeGathered() throws IOException {
        Syntax entries = new Syntax().add("/Type/ObjStm/N ").integer(gatheredCount);
        entries.add("/First ").integer(gatheredIndex.size());
        byte[] data = gatheredIndex.add(gathered).toBytes();
        gatheredIndex.clear();
        gathered.clear();
        gatheredCount = 0;
        stream(gatheredStream, StreamSource.of(entries, data));
    }

    private Encoded encode(int number, StreamSource source) {
        Syntax head = new Syntax().integer(number).add("0 obj\n<<");
        byte[] data = source.encode(head, flate);
        head.add("/Length ").integer(data.length).add(">>stream\n");
        return new Encoded(number, head, data);
    }

    private void write(Encoded stream) throws IOException {
        crossReference.setOffset(stream.number(), position);
        write(stream.head().toBytes());
        write(stream.data());
        write(streamEnd);
    }

    private void write(byte[] bytes) throws IOException {
        out.write(bytes);
        position += bytes.length;
    }
}
