package dev.platen.barcode;

import dev.platen.barcode.BarcodeDataException.Fault;

/** Checks made before data reaches an encoder, so that every symbology words its refusals alike. */
final class DataRules {
    static final String DIGITS = "0123456789";
    static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    /** Far longer than any linear symbol that fits on a sheet. */
    static final int MAX_LINEAR_LENGTH = 512;

    private DataRules() {}

    static void requireDigits(Symbology symbology, String data) throws BarcodeDataException {
        requireAmong(symbology, data, DIGITS);
    }

    static void requireAmong(Symbology symbology, String data, String alphabet) throws BarcodeDataException {
        for (int i = 0; i < data.length(); i++) {
            if (alphabet.indexOf(data.charAt(i)) < 0) {
                throw badCharacter(symbology, data, i);
            }
        }
    }

    static void requireUpTo(Symbology symbology, String data, int highestCharacter) throws BarcodeDataException {
        for (int i = 0; i < data.length(); i++) {
            if (data.charAt(i) > highestCharacter) {
                throw badCharacter(symbology, data, i);
            }
        }
    }

    /** Requires from one to {@code max} characters. */
    static void requireAtMost(Symbology symbology, String data, int max) throws BarcodeDataException {
        if (data.isEmpty()) {
            throw new BarcodeDataException(Fault.LENGTH, symbology.title() + " needs at least one character");
        }
        if (data.length() > max) {
            throw badLength(symbology, "at most " + max + " characters", data);
        }
    }

    /** Requires digits alone, and one of the given counts of them. */
    static void requireDigitCount(Symbology symbology, String data, int... counts) throws BarcodeDataException {
        requireDigits(symbology, data);
        StringBuilder allowed = new StringBuilder();
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] == data.length()) {
                return;
            }
            allowed.append(i == 0 ? "" : i == counts.length - 1 ? " or " : ", ").append(counts[i]);
        }
        throw badLength(symbology, allowed + " digits", data);
    }

    static BarcodeDataException badLength(Symbology symbology, String wanted, String data) {
        return new BarcodeDataException(
                Fault.LENGTH, symbology.title() + " takes " + wanted + ", not " + data.length());
    }

    static BarcodeDataException badCharacter(Symbology symbology, String data, int index) {
        char c = data.charAt(index);
        String shown = c >= ' ' && c <= '~' ? "'" + c + "'" : "code " + (int) c;
        return new BarcodeDataException(
                Fault.CHARACTER, symbology.title() + " cannot encode " + shown + " at position " + (index + 1));
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** How many digits follow one another from an index on. */
    static int digitRun(String data, int from) {
        int end = from;
        while (end < data.length() && isDigit(data.charAt(end))) {
            end++;
        }
        return end - from;
    }

    /** The data without what a readable line cannot show: control codes and function characters. */
    static String printable(String data) {
        StringBuilder text = new StringBuilder(data.length());
        for (int i = 0; i < data.length(); i++) {
            char c = data.charAt(i);
            if (!Character.isISOControl(c) && c <= 0xFF) {
                text.append(c);
            }
        }
        return text.toString();
    }
}
