package dev.platen.pgl.internal.barcode;

import dev.platen.page.Rotation;
import dev.platen.pgl.internal.syntax.Parameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A parameter line, split into what all types share and the options that the type itself must read.
 *
 * <p>The manuals give the options in a fixed order, but jobs stray from it, so any order is accepted.
 */
record ParameterLine(
        String type, Rotation direction, Field field, List<String> options, String startRow, String startColumn) {

    /** The source of the data. The length is 0 where the line gives none. */
    record Field(FieldKind kind, int number, int length) {}

    static ParameterLine parse(String line) {
        List<String> tokens = tokens(line);
        if (tokens.size() < 3) {
            throw BarcodeCode.SYNTAX.fault("a barcode needs a type, a row and a column");
        }
        int position = tokens.size() - 2;
        Rotation direction = Rotation.NONE;
        Field field = new Field(FieldKind.FIXED, 0, 0);
        List<String> options = new ArrayList<>();
        for (int i = 1; i < position; i++) {
            String token = tokens.get(i);
            switch (token) {
                case "CW" -> direction = Rotation.CLOCKWISE;
                case "CCW", "VSCAN" -> direction = Rotation.COUNTER_CLOCKWISE;
                case "INV" -> direction = Rotation.HALF_TURN;
                case "I" -> field = new Field(FieldKind.INCREMENTAL, 0, 0);
                // DARK adds dots inside the bars and changes no width.
                case "DARK", "D" -> {}
                default -> {
                    if (token.startsWith("BF") || token.startsWith("IBF")) {
                        int length = i + 1 < position ? Parameters.digits(tokens.get(i + 1)) : -1;
                        field = dynamicField(token, Math.max(0, length));
                        i += length < 0 ? 0 : 1;
                    } else {
                        options.add(token);
                    }
                }
            }
        }
        return new ParameterLine(
                tokens.get(0), direction, field, List.copyOf(options), tokens.get(position), tokens.get(position + 1));
    }

    /** The parts of a line between its semicolons, in upper case and without padding; empty ones are dropped. */
    static List<String> tokens(String line) {
        List<String> tokens = new ArrayList<>();
        for (String part : line.split(";", -1)) {
            String token = part.trim();
            if (!token.isEmpty()) {
                tokens.add(token.toUpperCase(Locale.ROOT));
            }
        }
        return tokens;
    }

    private static Field dynamicField(String token, int length) {
        boolean incremental = token.startsWith("I");
        int number = Parameters.digits(token.substring(incremental ? 3 : 2));
        if (number < 0) {
            throw BarcodeCode.SYNTAX.fault(token + " lacks a field number");
        }
        return new Field(incremental ? FieldKind.DYNAMIC_INCREMENTAL : FieldKind.DYNAMIC, number, length);
    }
}
