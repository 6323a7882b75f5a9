package dev.platen.pgl.internal.editor;

import dev.platen.spi.ParameterNames;
import dev.platen.spi.Token;
import dev.platen.spi.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tokens of one command and of the lines after it: its block, comments, or text to print. */
public final class PglTokens {
    private static final ParameterNames NAMES =
            ParameterNames.read(PglTokens.class.getResourceAsStream("parameters.txt"));

    private static final Pattern LINE = Pattern.compile("[^\\x00- ][^\\r\\n]*");
    private static final Pattern KEYWORD = Pattern.compile("([^A-Za-z]?)([A-Za-z_ ]*[A-Za-z])\\d*-?");
    private static final Pattern BLOCK_END = Pattern.compile("(?:STOP|END)\\b", Pattern.CASE_INSENSITIVE);
    private static final Pattern COMMENT = Pattern.compile("/.*", Pattern.DOTALL);
    private static final Pattern DELIMITED = Pattern.compile("([^\\w\\s;/+-]).*?\\1", Pattern.DOTALL);

    /** PTX_SETUP puts a colon between its items, where a barcode has them between numbers. */
    private static final Pattern PARAMETER = Pattern.compile("[^;/]*?(?=[;/]|:[A-Za-z]|\\z)");

    /** A barcode's type may hold a slash. Its line has a position after it, unlike a step mask's. */
    private static final Pattern BARCODE_TYPE = Pattern.compile("(?!(?i:PDF)\\b)[A-Za-z][^;]*(?=;.*\\d\\s*;\\s*\\d)");

    private final String source;
    private final String name;
    private final List<Token> tokens = new ArrayList<>();
    private int position;
    private int lineEnd;

    private PglTokens(String name, String source) {
        this.name = name;
        this.source = source;
    }

    /** See {@link dev.platen.spi.Dialect#tokens}. */
    public static List<Token> of(String name, String source) {
        PglTokens command = new PglTokens(name, source);
        command.readLines();
        return command.tokens;
    }

    private void readLines() {
        Matcher lines = LINE.matcher(source);
        if (!nextLine(lines)) {
            return;
        }
        String keyword = readCommand();
        boolean inBlock = NAMES.has(keyword + ":");
        boolean inForm = keyword.equals("~CREATE") || !(keyword.startsWith("~") || keyword.endsWith("END"));
        while (nextLine(lines)) {
            if (inBlock && take(BLOCK_END, Kind.COMMAND, name + ": the end of the block")) {
                inBlock = false;
                take(COMMENT, Kind.COMMENT, "Comment");
            } else if (inBlock) {
                readBlockLine(keyword);
            } else if (inForm) {
                take(COMMENT, Kind.COMMENT, "Comment");
            } else {
                tokens.add(new Token(position, lineEnd, Kind.DATA, "Text"));
            }
        }
    }

    /** Reads the command's own line, and gives its keyword with any SFCC as a tilde. */
    private String readCommand() {
        Matcher command = here(KEYWORD);
        if (!command.lookingAt()) {
            return "";
        }
        String keyword =
                (command.group(1).isEmpty() ? "" : "~") + command.group(2).toUpperCase(Locale.ROOT);
        take(KEYWORD, Kind.COMMAND, name);
        skipSeparator();
        readParameters(keyword);
        return keyword;
    }

    private void readBlockLine(String keyword) {
        if (!keyword.equals("BARCODE")) {
            readParameters(keyword + ":");
        } else if (take(BARCODE_TYPE, Kind.OPTION, name + ": type")) {
            skipSeparator();
            readParameters("BARCODE:");
        } else {
            readParameters(source.regionMatches(true, position, "PDF", 0, 3) ? "BARCODE:PDF" : "BARCODE:DATA");
        }
    }

    private void readParameters(String keyword) {
        ParameterNames.Sequence names = NAMES.of(keyword, name);
        while (position < lineEnd && !take(COMMENT, Kind.COMMENT, "Comment")) {
            Matcher parameter = here(PARAMETER);
            if (!take(DELIMITED, Kind.DATA, name + ": data between delimiters") && parameter.lookingAt()) {
                Token token = names.next(parameter.group().stripTrailing(), position);
                if (token.end() > position) {
                    tokens.add(token);
                }
                position = parameter.end();
            }
            skipSeparator();
        }
    }

    private boolean nextLine(Matcher lines) {
        boolean found = lines.find();
        if (found) {
            position = lines.start();
            lineEnd = lines.end();
        }
        return found;
    }

    /** Adds a token if a pattern matches at the position. */
    private boolean take(Pattern pattern, Kind kind, String description) {
        Matcher piece = here(pattern);
        boolean found = piece.lookingAt();
        if (found) {
            tokens.add(new Token(position, piece.end(), kind, description));
            position = piece.end();
            skipBlanks();
        }
        return found;
    }

    private void skipSeparator() {
        skipBlanks();
        if (position < lineEnd && (source.charAt(position) == ';' || source.charAt(position) == ':')) {
            position++;
            skipBlanks();
        }
    }

    private void skipBlanks() {
        while (position < lineEnd && source.charAt(position) <= ' ') {
            position++;
        }
    }

    private Matcher here(Pattern pattern) {
        return pattern.matcher(source).region(position, lineEnd);
    }
}
