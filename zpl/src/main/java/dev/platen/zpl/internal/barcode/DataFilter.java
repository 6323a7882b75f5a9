package dev.platen.zpl.internal.barcode;

import dev.platen.barcode.Gs1;
import dev.platen.spi.CommandException;
import dev.platen.zpl.internal.syntax.Reporter;
import dev.platen.zpl.internal.syntax.ZplCode;

/** Fits field data to a symbology as leniently as a printer does, and reports what that leaves out. */
final class DataFilter {
    static final String DIGITS = "0123456789";
    static final String CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    private DataFilter() {}

    /** The characters of the data that are in an alphabet. */
    static String keep(String data, String alphabet, Reporter reporter) {
        StringBuilder kept = new StringBuilder();
        StringBuilder dropped = new StringBuilder();
        for (int i = 0; i < data.length(); i++) {
            (alphabet.indexOf(data.charAt(i)) >= 0 ? kept : dropped).append(data.charAt(i));
        }
        if (kept.isEmpty()) {
            throw new CommandException("the barcode can encode no character of \"" + data + "\"");
        }
        reportDropped(dropped.toString(), data, reporter);
        return kept.toString();
    }

    static String digits(String data, Reporter reporter) {
        return keep(data, DIGITS, reporter);
    }

    /** A number of a fixed length, with zeros before a short one. A correct check digit may follow it in the data. */
    static String number(String data, int length, Reporter reporter) {
        String digits = digits(data, reporter);
        String number = "0".repeat(Math.max(0, length - digits.length()))
                + digits.substring(0, Math.min(length, digits.length()));
        if (digits.length() > length && !digits.equals(number + Gs1.checkDigit(number))) {
            reportDropped(digits.substring(length), data, reporter);
        }
        return number;
    }

    static void reportDropped(String dropped, String data, Reporter reporter) {
        if (!dropped.isEmpty()) {
            reporter.report(
                    ZplCode.BARCODE_DATA,
                    "the barcode has no place for \"" + dropped + "\" in \"" + data + "\"; it encodes the rest");
        }
    }

    static boolean isDigit(String data, int index) {
        return index < data.length() && data.charAt(index) >= '0' && data.charAt(index) <= '9';
    }

    /** The index after the digits that start at an index. */
    static int digitsEnd(String data, int start) {
        int end = start;
        while (isDigit(data, end)) {
            end++;
        }
        return end;
    }
}
