package dev.platen.zpl.internal.editor;

import dev.platen.spi.ParameterNames;
import dev.platen.spi.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Splits a command into its name and its parameters, and names each as the guide does. */
public final class ZplTokens {
    private static final ParameterNames NAMES =
            ParameterNames.read(ZplTokens.class.getResourceAsStream("parameters.txt"));

    /** For the commands that carry data, how many parameters come before it. */
    private static final Map<String, Integer> BEFORE_DATA =
            Map.of("FD", 0, "FV", 0, "GF", 4, "DG", 3, "DY", 5, "DU", 2, "DT", 2);

    private static final int NAME_END = 3;

    private ZplTokens() {}

    /** The tokens of a command with this name in the guide, whose text runs up to the next command. */
    public static List<Token> of(String name, String text) {
        String source = text.stripTrailing();
        boolean isFont = source.regionMatches(true, 1, "A", 0, 1) && !source.startsWith("@", 2);
        int start = Math.min(source.length(), isFont ? 2 : NAME_END);
        String keyword = source.substring(Math.min(1, start), start).toUpperCase(Locale.ROOT);
        if (keyword.equals("FX")) {
            return List.of(new Token(0, source.length(), Token.Kind.COMMENT, name));
        }
        List<Token> tokens = new ArrayList<>(List.of(new Token(0, start, Token.Kind.COMMAND, name)));
        ParameterNames.Sequence names = NAMES.of(keyword, name);
        for (int index = 0; start < source.length(); index++) {
            if (index == BEFORE_DATA.getOrDefault(keyword, -1)) {
                tokens.add(new Token(start, source.length(), Token.Kind.DATA, name));
                break;
            }
            int comma = source.indexOf(',', start);
            int end = comma < 0 ? source.length() : comma;
            Token token = names.next(source.substring(start, end), start);
            if (end > start) {
                tokens.add(token);
            }
            start = end + 1;
        }
        return tokens;
    }
}
