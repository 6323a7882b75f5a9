package dev.platen.server.internal.ports;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * An LPD control file (RFC 1179, section 7).
 *
 * @param copies for each data file that it prints, in order, how many times
 * @param sourceNames for a data file, the name that it had on the host
 */
record ControlFile(String jobName, String user, Map<String, Integer> copies, Map<String, String> sourceNames) {
    static final ControlFile NONE = new ControlFile("", "", Map.of(), Map.of());

    private static final int MAX_TEXT = 255;

    static ControlFile parse(byte[] bytes) {
        Map<Character, String> values = new HashMap<>();
        Map<String, Integer> copies = new LinkedHashMap<>();
        Map<String, String> sourceNames = new HashMap<>();
        String lastFile = null;
        String nextName = null;
        for (String line : new String(bytes, StandardCharsets.ISO_8859_1).split("[\r\n]+", -1)) {
            char command = line.isEmpty() ? ' ' : line.charAt(0);
            String operand = line.isEmpty() ? "" : decoded(line.substring(1));
            // Lower-case commands print a file, but for k and z, which are reserved. We apply none of their filters.
            if (command >= 'a' && command <= 'z' && command != 'k' && command != 'z' && !operand.isEmpty()) {
                copies.merge(operand, 1, Integer::sum);
                lastFile = operand;
            } else if (command == 'N') {
                nextName = shortened(operand);
            } else if (!operand.isEmpty()) {
                values.putIfAbsent(command, shortened(operand));
            }
            // BSD's lpr names a file after the lines that print it, and LPRng before them.
            if (nextName != null && lastFile != null && sourceNames.putIfAbsent(lastFile, nextName) == null) {
                nextName = null;
            }
        }
        return new ControlFile(values.getOrDefault('J', ""), values.getOrDefault('P', ""), copies, sourceNames);
    }

    /** The name of the job that a data file becomes. */
    String nameOf(String file) {
        return jobName.isEmpty() ? sourceNames.getOrDefault(file, "") : jobName;
    }

    /** The protocol names no encoding. Bytes, one to a character, are UTF-8 if they are well formed, else Latin-1. */
    static String decoded(String bytes) {
        String utf8 = new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        return (utf8.indexOf('\uFFFD') < 0 ? utf8 : bytes).strip();
    }

    private static String shortened(String text) {
        return text.substring(0, Math.min(text.length(), MAX_TEXT));
    }
}
