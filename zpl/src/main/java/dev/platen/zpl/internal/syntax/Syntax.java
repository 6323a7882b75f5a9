package dev.platen.zpl.internal.syntax;

import java.util.List;

/** The three characters that structure ZPL, which {@code ^CC}, {@code ^CT} and {@code ^CD} change. */
public record Syntax(char formatPrefix, char controlPrefix, char delimiter) {
    /** The language's name in settings and reports. */
    public static final String DIALECT = "zpl";

    public static final Syntax DEFAULT = new Syntax('^', '~', ',');

    /** Whether a command with this name, after either prefix, changes one of the three characters. */
    public static boolean isChangedBy(String name) {
        return name.equals("CC") || name.equals("CT") || name.equals("CD");
    }

    /** The syntax after a command that {@linkplain #isChangedBy changes it}. */
    Syntax after(String name, char character) {
        return new Syntax(
                name.equals("CC") ? character : formatPrefix,
                name.equals("CT") ? character : controlPrefix,
                name.equals("CD") ? character : delimiter);
    }

    /** The commands that take a printer from this syntax to another. */
    public String changeTo(Syntax next) {
        return (next.delimiter == delimiter ? "" : controlPrefix + "CD" + next.delimiter)
                + (next.formatPrefix == formatPrefix ? "" : controlPrefix + "CC" + next.formatPrefix)
                + (next.controlPrefix == controlPrefix ? "" : controlPrefix + "CT" + next.controlPrefix);
    }

    /** Commands as ZPL that starts and ends in the default syntax, with one byte to a character. */
    public static String write(List<Command> commands) {
        StringBuilder zpl = new StringBuilder();
        Syntax current = DEFAULT;
        for (Command command : commands) {
            zpl.append(current.changeTo(command.syntax())).append(command.source());
            current = command.syntax();
        }
        return zpl.append(current.changeTo(DEFAULT)).toString();
    }
}
