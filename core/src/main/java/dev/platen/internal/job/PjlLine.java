package dev.platen.internal.job;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/**
 * One line of PJL: {@code @PJL command [modifier : value] [option [= value]]...}.
 *
 * @param options by their names in upper case; quoted values keep their case, and the modifier is left out
 */
record PjlLine(String command, Map<String, String> options) {
    /** Parses what follows {@code @PJL}. */
    static PjlLine parse(String text) {
        Words words = new Words(text);
        String command = words.next();
        // Some drivers leave out the blank after COMMENT.
        command = command.startsWith("COMMENT") ? "COMMENT" : command;
        Map<String, String> options = new LinkedHashMap<>();
        while (words.hasMore()) {
            String name = words.next();
            if (words.take(':')) {
                words.next();
            } else {
                options.put(name, words.take('=') ? words.next() : "");
            }
        }
        return new PjlLine(command, options);
    }

    private static final class Words {
        private final String text;
        private int at;

        Words(String text) {
            this.text = text;
        }

        boolean hasMore() {
            while (at < text.length() && text.charAt(at) <= ' ') {
                at++;
            }
            return at < text.length();
        }

        boolean take(char sign) {
            boolean found = hasMore() && text.charAt(at) == sign;
            at += found ? 1 : 0;
            return found;
        }

        String next() {
            if (take('"')) {
                int start = at;
                int end = text.indexOf('"', start);
                at = end < 0 ? text.length() : end + 1;
                return text.substring(start, end < 0 ? at : end);
            }
            int start = at;
            while (at < text.length() && text.charAt(at) > ' ' && text.charAt(at) != '=' && text.charAt(at) != ':') {
                at++;
            }
            return text.substring(start, at).toUpperCase(Locale.ROOT);
        }
    }
}
