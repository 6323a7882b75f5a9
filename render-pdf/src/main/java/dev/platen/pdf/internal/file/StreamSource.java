package dev.platen.pdf.internal.file;

/** The contents of a stream object, which are encoded later and on any thread. */
public interface StreamSource {
    /** Roughly how many bytes of heap this source holds until it is encoded. */
    long heapBytes();

    /** Gives the encoded data, and adds the entries of its dictionary other than its length. */
    byte[] encode(Syntax entries, Flate flate);

    /** Data that is written as it is. The entries name its filters, if it has any. */
    static StreamSource encoded(Syntax entries, byte[] data) {
        return new StreamSource() {
            @Override
            public long heapBytes() {
                return data.length;
            }

            @Override
            public byte[] encode(Syntax target, Flate flate) {
                target.add(entries);
                return data;
            }
        };
    }

    /** Data that is deflated as it is. The entries must not change afterwards. */
    static StreamSource of(Syntax entries, byte[] data) {
        return new StreamSource() {
            @Override
            public long heapBytes() {
                return data.length;
            }

            @Override
            public byte[] encode(Syntax target, Flate flate) {
                target.add(entries).add("/Filter/FlateDecode");
                return flate.compress(data);
            }
        };
    }
}
