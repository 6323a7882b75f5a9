package dev.platen.pgl.internal.lineprinter;

/** The control codes that mean something to a line printer. */
final class Ascii {
    /** Starts a P-Series command, as a printer leaves the factory. */
    static final int SOH = 0x01;

    /** In P-Series, makes its line a row of the even dots of a plot. */
    static final int EOT = 0x04;

    /** In P-Series, makes its line a row of the odd dots of a plot. */
    static final int ENQ = 0x05;

    /** In P-Series, spaces one line at eight to the inch. */
    static final int ACK = 0x06;

    /** Starts double width for one line, which {@link #DC4} ends. */
    static final int SO = 0x0E;

    /** Starts condensed print, which {@link #DC2} ends. */
    static final int SI = 0x0F;

    static final int DC2 = 0x12;
    static final int DC4 = 0x14;

    // These start the commands of NEC and receipt printers.
    static final int FS = 0x1C;
    static final int GS = 0x1D;

    private Ascii() {}
}
