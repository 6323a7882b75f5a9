package dev.platen.pdf.internal.foreign;

import dev.platen.Limit;
import dev.platen.Limits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.jspecify.annotations.Nullable;

/**
 * PDFBox's parser, held to the limits. PDFBox unpacks a stream whole in memory, and tells only its log of an object
 * that it cannot read. So each stream is first unpacked here and merely counted, and the first damage is kept.
 */
final class CheckingParser extends PDFParser {
    /** What these unpack to follows from the size of the image. */
    private static final Set<COSName> IMAGE_FILTERS =
            Set.of(COSName.DCT_DECODE, COSName.CCITTFAX_DECODE, COSName.JPX_DECODE, COSName.JBIG2_DECODE);

    private static final int BYTES_PER_RGB_PIXEL = 3;

    /** The PDF is encrypted. Even one that opens without a password may forbid printing, so none is read. */
    static final class EncryptedException extends IOException {
        private static final long serialVersionUID = 1L;
    }

    private final Limits limits;
    private final IdentityHashMap<COSStream, Long> sizes = new IdentityHashMap<>();
    private @Nullable String damage;

    CheckingParser(byte[] pdf, Limits limits) throws IOException {
        super(new RandomAccessReadBuffer(pdf));
        this.limits = limits;
    }

    /** The first fault that was passed over. */
    Optional<String> damage() {
        return Optional.ofNullable(damage);
    }

    void noteDamage(String fault) {
        damage = damage == null ? fault : damage;
    }

    /** The bytes that a stream unpacks to. */
    long unpackedSize(COSStream stream) {
        return sizes.getOrDefault(stream, 0L);
    }

    @Override
    protected void prepareDecryption() throws IOException {
        if (document.isEncrypted()) {
            throw new EncryptedException();
        }
    }

    @Override
    public COSBase dereferenceCOSObject(COSObject object) throws IOException {
        try {
            return super.dereferenceCOSObject(object);
        } catch (IOException e) {
            noteDamage(Failures.reason(e));
            throw e;
        }
    }

    @Override
    protected COSStream parseCOSStream(COSDictionary dictionary) throws IOException {
        WorkBudget.checkInterrupt();
        COSStream stream = super.parseCOSStream(dictionary);
        long position = source.getPosition();
        boolean isImage = COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE));
        if (isImage) {
            long pixels = (long) stream.getInt(COSName.WIDTH) * stream.getInt(COSName.HEIGHT);
            boolean isBilevel = stream.getInt(COSName.BITS_PER_COMPONENT, 1) == 1;
            limits.check(Limit.IMAGE_MEMORY, isBilevel ? pixels : pixels * BYTES_PER_RGB_PIXEL);
        }
        try {
            sizes.put(stream, unpack(stream, isImage));
        } catch (IOException e) {
            noteDamage("a stream cannot be unpacked: " + Failures.reason(e));
        }
        source.seek(position);
        return stream;
    }

    private long unpack(COSStream stream, boolean isImage) throws IOException {
        COSBase named = stream.getFilters();
        List<? extends COSBase> filters =
                named instanceof COSArray array ? array.toList() : named == null ? List.of() : List.of(named);
        long size = stream.getLength();
        InputStream packed = stream.createRawInputStream();
        for (int i = 0; i < filters.size() && size > 0; i++) {
            COSBase filter = filters.get(i) instanceof COSObject object ? object.getObject() : filters.get(i);
            if (!(filter instanceof COSName name) || IMAGE_FILTERS.contains(name)) {
                break;
            }
            Counter unpacked = new Counter(isImage, i < filters.size() - 1);
            if (name.equals(COSName.FLATE_DECODE)) {
                // PDFBox's own filter takes corrupt data for the end of the stream.
                try (InputStream inflated = new InflaterInputStream(packed)) {
                    inflated.transferTo(unpacked);
                }
            } else {
                FilterFactory.INSTANCE.getFilter(name).decode(packed, unpacked, stream, i);
            }
            size = unpacked.count;
            packed = new ByteArrayInputStream(unpacked.kept.toByteArray());
        }
        return size;
    }

    /** Counts bytes against a limit, and keeps them if another filter is to read them. */
    private final class Counter extends OutputStream {
        private final boolean isImage;
        private final boolean keeps;
        private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
        private long count;

        Counter(boolean isImage, boolean keeps) {
            this.isImage = isImage;
            this.keeps = keeps;
        }

        @Override
        public void write(int oneByte) {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            count += length;
            if (isImage) {
                limits.check(Limit.IMAGE_MEMORY, count);
            } else {
                limits.check(PdfLimit.MEMORY, count);
            }
            kept.write(bytes, offset, keeps ? length : 0);
        }
    }
}
