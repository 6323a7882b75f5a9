package dev.platen.server.internal.ports;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * An LPD control file (RFC 1179, section 7).
 *
 * @param copies for each data file that it prints, in order, how many times
 */
record ControlFile(String jobName, String user, Map<String, Integer> copies) {
    static final ControlFile NONE = new ControlFile("", "", Map.of());

    private static final int LONGEST_TEXT = 255;

    static ControlFile parse(String text) {
        Map<Character, String> values = new LinkedHashMap<>();
        Map<String, Integer> copies = new LinkedHashMap<>();
        text.lines().filter(line -> line.length() > 1).forEach(line -> {
            char command = line.charAt(0);
            String operand = line.substring(1);
            // Each lower-case command prints a file; the letters differ only in a filter that we do not apply.
            if (command >= 'a' && command <= 'z') {
                copies.merge(operand, 1, Integer::sum);
            } else {
                values.putIfAbsent(command, operand.substring(0, Math.min(operand.length(), LONGEST_TEXT)));
            }
        });
        return new ControlFile(
                values.getOrDefault('J', values.getOrDefault('N', "")), values.getOrDefault('P', ""), copies);
    }
}
