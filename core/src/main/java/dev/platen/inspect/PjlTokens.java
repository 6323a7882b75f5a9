package dev.platen.inspect;

import dev.platen.spi.JobInput;
import dev.platen.spi.Token;
import dev.platen.spi.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tokens of a line of PJL, or of the universal exit. PJL spells its names out, so it needs no table of them. */
final class PjlTokens {
    private static final Pattern COMMAND =
            Pattern.compile(JobInput.UNIVERSAL_EXIT + "|@PJL[ \\t]*[A-Z]*", Pattern.CASE_INSENSITIVE);
    private static final Pattern OPTION = Pattern.compile("([^\\s=:]+)(?:\\s*[=:]\\s*(\"[^\"]*\"?|\\S+))?");

    private PjlTokens() {}

    static List<Token> of(String tracedName, String source) {
        String line = source.lines().findFirst().orElse("");
        Matcher command = COMMAND.matcher(line);
        if (!command.lookingAt()) {
            return List.of();
        } else if (!line.startsWith("@")) {
            return List.of(new Token(0, command.end(), Kind.COMMAND, tracedName));
        }
        String name = tracedName.equals("PJL") ? tracedName : "PJL " + tracedName;
        if (tracedName.equals("COMMENT")) {
            return List.of(new Token(0, line.length(), Kind.COMMENT, name));
        }
        List<Token> tokens = new ArrayList<>(List.of(new Token(0, command.end(), Kind.COMMAND, name)));
        Matcher option = OPTION.matcher(line).region(command.end(), line.length());
        while (option.find()) {
            String variable = option.group(1).toUpperCase(Locale.ROOT);
            tokens.add(new Token(option.start(1), option.end(1), Kind.OPTION, name + ": " + variable));
            if (option.group(2) != null) {
                Kind kind = option.group(2).startsWith("\"") ? Kind.DATA : Kind.VALUE;
                tokens.add(new Token(option.start(2), option.end(2), kind, name + ": the value of " + variable));
            }
        }
        return tokens;
    }
}
