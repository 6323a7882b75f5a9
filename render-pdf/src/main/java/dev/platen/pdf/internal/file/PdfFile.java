package dev.platen.pdf.internal.file;

import dev.platen.PdfOptions;
import dev.platen.spi.OrderedPipeline;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * Writes numbered objects as they come. Streams are encoded side by side but written in order, and everything else is
 * gathered into object streams (section 7.5.7), so the bytes do not depend on the number of threads. It also means
 * that every string lies in a stream, so encrypting the streams encrypts the file.
 */
public final class PdfFile {
    private static final String HEADER = "%PDF-1.7\n%\u00E2\u00E3\u00CF\u00D3\n";
    private static final String AES_256_EXTENSION = "/Extensions<</ADBE<</BaseVersion/1.7/ExtensionLevel 8>>>>";
    private static final int IDENTIFIER_BYTES = 16;
    private static final int OBJECTS_PER_STREAM = 200;
    private static final int BUFFER_SIZE = 1 << 16;

    @SuppressWarnings("ArrayRecordComponent") // It only carries a stream from one thread to another.
    private record Encoded(int number, Syntax head, byte[] data) {}

    private final OutputStream out;
    private final OrderedPipeline<Encoded> pipeline;
    private final CrossReference crossReference = new CrossReference();
    private final Flate flate = new Flate();
    private final byte[] streamEnd = new Syntax().add("\nendstream\nendobj\n").toBytes();
    private final @Nullable Encryption encryption;
    private final @Nullable MessageDigest digest;
    private long position;

    private final Syntax gatheredIndex = new Syntax();
    private final Syntax gathered = new Syntax();
    private int gatheredCount;
    private int gatheredStream;

    /** Starts a file whose streams are compressed on up to {@code threads} threads. */
    public PdfFile(OutputStream destination, int threads, PdfOptions options) throws IOException {
        encryption = options.password().isPresent()
                ? new Encryption(options.password().get())
                : null;
        digest = encryption != null || options.isPdfA() ? newDigest() : null;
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

    /** Writes the catalog and the cross-reference stream, and closes the file. */
    public void finish(Syntax catalogEntries, Syntax information) throws IOException {
        int catalog = reserve();
        Syntax catalogBody = new Syntax().add("<<").add(catalogEntries);
        if (encryption == null) {
            object(catalog, catalogBody.add(">>"));
        }
        Syntax trailer = new Syntax().add("/Root ").reference(catalog);
        trailer.add("/Info ").reference(object(information));
        if (gatheredCount > 0) {
            writeGathered();
        }
        pipeline.finish();
        if (encryption != null) {
            // Readers look for these two before they can decrypt an object stream.
            writeUnpacked(catalog, catalogBody.add(AES_256_EXTENSION).add(">>"));
            int dictionary = reserve();
            writeUnpacked(dictionary, encryption.dictionary());
            trailer.add("/Encrypt ").reference(dictionary);
        }
        if (digest != null) {
            // Section 14.4. The identifier follows from the content, so the same pages still give the same bytes.
            String identifier = "<" + HexFormat.of().formatHex(digest.digest(), 0, IDENTIFIER_BYTES) + ">";
            trailer.add("/ID[").add(identifier).add(identifier).add(']');
        }
        long start = position;
        int number = reserve();
        crossReference.setOffset(number, start);
        write(encode(number, crossReference.toStream(trailer), null));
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

    /** Writes a stream under a number from {@link #reserve}. */
    public void stream(int number, StreamSource source) throws IOException {
        pipeline.submit(
                new Callable<Encoded>() {
                    @Override
                    public Encoded call() {
                        return encode(number, source, encryption);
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

    private Encoded encode(int number, StreamSource source, @Nullable Encryption cipher) {
        Syntax head = new Syntax().integer(number).add("0 obj\n<<");
        byte[] data = source.encode(head, flate);
        data = cipher == null ? data : cipher.encrypt(data);
        head.add("/Length ").integer(data.length).add(">>stream\n");
        return new Encoded(number, head, data);
    }

    private void write(Encoded stream) throws IOException {
        crossReference.setOffset(stream.number(), position);
        write(stream.head().toBytes());
        write(stream.data());
        write(streamEnd);
    }

    private void writeUnpacked(int number, Syntax body) throws IOException {
        crossReference.setOffset(number, position);
        write(new Syntax()
                .integer(number)
                .add("0 obj\n")
                .add(body)
                .add("\nendobj\n")
                .toBytes());
    }

    private static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    private void write(byte[] bytes) throws IOException {
        if (digest != null) {
            digest.update(bytes);
        }
        out.write(bytes);
        position += bytes.length;
    }
}
