package dev.platen.hp.internal.editor;

import dev.platen.hp.internal.syntax.Command;
import dev.platen.hp.internal.syntax.EscapeReader;
import dev.platen.spi.JobInput;
import dev.platen.spi.ParameterNames;
import dev.platen.spi.Token;
import dev.platen.spi.Token.Kind;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tokens of an escape sequence or an HP-GL/2 command. A PCL job and a plot file may each hold both. */
public final class HpTokens {
    private static final ParameterNames NAMES =
            ParameterNames.read(HpTokens.class.getResourceAsStream("parameters.txt"));
    private static final int MNEMONIC_LENGTH = 2;
    private static final Pattern PARAMETER = Pattern.compile("\"[^\"]*\"?|[-+]?[\\d.]+");

    /** The commands that are followed by characters rather than numbers. */
    private static final Set<String> WITH_TEXT = Set.of("LB", "BL", "WD", "PE", "DT", "SM");

    private final String source;
    private final List<Token> tokens = new ArrayList<>();

    private HpTokens(String source) {
        this.source = source;
    }

    /** See {@link dev.platen.spi.Dialect#tokens}. */
    public static List<Token> of(List<String> names, String source) {
        HpTokens command = new HpTokens(source);
        if (source.charAt(0) == JobInput.ESC) {
            command.readEscapes(names);
        } else if (source.length() >= MNEMONIC_LENGTH) {
            command.readPlotCommand(names.get(0));
        }
        return command.tokens;
    }

    /** Only the first sequence was traced. Any other is in a macro that has not run, or is shown as text. */
    private void readEscapes(List<String> traced) {
        JobInput input = new JobInput(source.getBytes(StandardCharsets.ISO_8859_1), 0);
        EscapeReader escapes = new EscapeReader(input);
        for (List<String> names = traced; input.peek() != JobInput.END; names = List.of("Stored escape sequence")) {
            readSequence(escapes, input, names);
            int text = (int) input.offset();
            while (input.peek() != JobInput.END && input.peek() != JobInput.ESC) {
                input.read();
            }
            add(text, (int) input.offset(), Kind.DATA, "Text");
        }
    }

    private void readSequence(EscapeReader escapes, JobInput input, List<String> names) {
        Command command = escapes.command();
        int start = (int) input.offset();
        escapes.start();
        for (int index = 0; escapes.next(); index++) {
            String name = names.get(Math.min(index, names.size() - 1));
            int end = (int) input.offset();
            int letter = end - 1;
            int value = letter - command.valueText().length();
            add(start, value, Kind.COMMAND, name);
            add(value, letter, Kind.VALUE, name + ": value");
            add(letter, end, Kind.COMMAND, name);
            start = (int) Math.min(source.length(), end + command.dataLength());
            add(end, start, Kind.DATA, name + ": data");
        }
        // What is left is no PCL command, such as a plotter's device control.
        add(start, (int) input.offset(), Kind.COMMAND, names.get(0));
    }

    private void readPlotCommand(String name) {
        String mnemonic = source.substring(0, MNEMONIC_LENGTH).toUpperCase(Locale.ROOT);
        add(0, MNEMONIC_LENGTH, Kind.COMMAND, name);
        ParameterNames.Sequence parameters = NAMES.of(mnemonic, name);
        if (WITH_TEXT.contains(mnemonic)) {
            String described = parameters.next("", 0).name();
            add(MNEMONIC_LENGTH, source.stripTrailing().length(), Kind.DATA, described);
            return;
        }
        Matcher parameter = PARAMETER.matcher(source).region(MNEMONIC_LENGTH, source.length());
        while (parameter.find()) {
            if (parameter.group().startsWith("\"")) {
                add(parameter.start(), parameter.end(), mnemonic.equals("CO") ? Kind.COMMENT : Kind.DATA, name);
            } else {
                tokens.add(parameters.next(parameter.group(), parameter.start()));
            }
        }
    }

    private void add(int start, int end, Kind kind, String name) {
        if (start < end) {
            tokens.add(new Token(start, end, kind, name));
        }
    }
}
