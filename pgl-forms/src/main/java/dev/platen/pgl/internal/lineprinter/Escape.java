package dev.platen.pgl.internal.lineprinter;

/** A line printer command that has been read. */
final class Escape {
    private final int letter;
    private final byte[] parameters;
    private final byte[] data;
    private final boolean whole;

    Escape(int letter, byte[] parameters, byte[] data, boolean whole) {
        this.letter = letter;
        this.parameters = parameters;
        this.data = data;
        this.whole = whole;
    }

    /** The byte after ESC or SOH. */
    int letter() {
        return letter;
    }

    /** A parameter, counted from 0. One that is missing is 0. */
    int parameter(int index) {
        return index < parameters.length ? parameters[index] & 0xFF : 0;
    }

    /** Two parameters as one number, the low byte first. */
    int word(int index) {
        return parameter(index) | parameter(index + 1) << 8;
    }

    /** A switch is sent as the byte 0 or 1, or as that digit. */
    boolean isOn() {
        return parameter(0) % 2 == 1;
    }

    /** The list or the image after the parameters. */
    byte[] data() {
        return data;
    }

    /** A byte of the data. One that is missing is 0. */
    int data(int index) {
        return index < data.length ? data[index] & 0xFF : 0;
    }

    /** Whether all that the command announced has come. */
    boolean isWhole() {
        return whole;
    }
}
