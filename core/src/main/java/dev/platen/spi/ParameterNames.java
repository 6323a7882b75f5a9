package dev.platen.spi;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What a dialect's manual calls the parameters of its commands, for {@link Dialect#tokens}. The names are read from a
 * text file such as this:
 *
 * <pre>
 * PA, PR = X | Y | ...
 * EXECUTE = form name | count
 *     ICNT# = number of forms that count on
 *     AF# = field | its length
 * </pre>
 *
 * <p>A line gives one or more commands and their parameters in order; {@code ...} repeats them. An indented line gives
 * an option, which may stand anywhere among them, and then any parameters that follow the option. In an option,
 * {@code #} stands for a number. The option {@code *} is any other word before the first parameter. A line that starts
 * with {@code //} is a comment.
 */
public final class ParameterNames {
    private static final String REPEAT = "...";
    private static final Pattern NUMBER = Pattern.compile("\\s*[-+]?\\d[\\d.:,]*");

    private record Signature(List<String> parameters, Map<String, List<String>> options) {}

    private static final Signature NONE = new Signature(List.of(), Map.of());

    private final Map<String, Signature> signatures = new HashMap<>();

    private ParameterNames(String table) {
        Map<String, List<String>> options = new HashMap<>();
        for (String line : table.lines().toList()) {
            if (line.isBlank() || line.startsWith("//")) {
                continue;
            }
            int equals = line.indexOf('=');
            List<String> names = split(line.substring(equals + 1), "|");
            boolean isOption = line.startsWith(" ");
            options = isOption ? options : new HashMap<>();
            for (String keyword : split(line.substring(0, equals), ",")) {
                if (isOption) {
                    options.put(keyword, names);
                } else {
                    signatures.put(keyword, new Signature(names, options));
                }
            }
        }
    }

    /** Reads and closes a file of names. The dialect opens it, because a module's resources are hidden from others. */
    public static ParameterNames read(InputStream file) {
        try (file) {
            return new ParameterNames(new String(file.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether the file has a line for a command. */
    public boolean has(String keyword) {
        return signatures.containsKey(keyword);
    }

    /**
     * Starts on the parameters of one command.
     *
     * @param keyword the command as the file spells it
     * @param command its name in the manual, which is all that a parameter without a name of its own is called
     */
    public Sequence of(String keyword, String command) {
        return new Sequence(signatures.getOrDefault(keyword, NONE), command);
    }

    private static List<String> split(String list, String separator) {
        return Pattern.compile(separator, Pattern.LITERAL)
                .splitAsStream(list)
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** Names the parameters of one command, from left to right. */
    public static final class Sequence {
        private final Signature signature;
        private final String command;
        private final Deque<String> afterOption = new ArrayDeque<>();
        private int position;

        private Sequence(Signature signature, String command) {
            this.signature = signature;
            this.command = command;
        }

        /** The token for the next parameter, which is written as {@code text} from the offset {@code start}. */
        public Token next(String text, int start) {
            int end = start + text.length();
            List<String> option = option(text);
            if (!option.isEmpty()) {
                afterOption.addAll(option.subList(1, option.size()));
                return new Token(start, end, Token.Kind.OPTION, command + ": " + option.get(0));
            }
            String name = afterOption.isEmpty() ? nextInOrder() : afterOption.remove();
            return new Token(start, end, Token.Kind.VALUE, name.isEmpty() ? command : command + ": " + name);
        }

        private List<String> option(String text) {
            String word = NUMBER.matcher(text.toUpperCase(Locale.ROOT)).replaceAll("#");
            boolean isLeadingWord = position == 0 && !word.isEmpty() && Character.isLetter(word.charAt(0));
            List<String> other = isLeadingWord ? signature.options().getOrDefault("*", List.of()) : List.of();
            return signature.options().getOrDefault(word, other);
        }

        private String nextInOrder() {
            List<String> names = signature.parameters();
            int repeated = names.indexOf(REPEAT);
            int index = repeated > 0 ? position % repeated : position;
            position++;
            return index < names.size() ? names.get(index) : "";
        }
    }
}
