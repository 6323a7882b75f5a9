package dev.platen.pgl.internal.lineprinter;

/**
 * A line printer command that has been read.
 *
 * @param letter the byte after ESC or SOH
 * @param data the list or the image after the parameters
 * @param isWhole whether all that the command announced has come
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares two of these, or changes their arrays.
record Escape(int letter, byte[] parameters, byte[] data, boolean isWhole) {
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

    /** A byte of the data. One that is missing is 0. */
    int data(int index) {
        return index < data.length ? data[index] & 0xFF : 0;
    }
}
