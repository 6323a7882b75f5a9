package dev.platen.cli.internal.shell;

import java.util.List;
import org.apache.commons.cli.Option;

/**
 * How a command is called: what its arguments are parsed by, and what its help is made from.
 *
 * @param summary one line for the list of commands
 * @param synopsis what follows the command's name
 * @param examples each without the leading {@code platen}
 */
public record Usage(
        String summary, String synopsis, String description, List<Section> sections, List<String> examples) {
    /** Options that are listed under one heading. */
    public record Section(String title, List<Option> options) {}

    /** An option that takes no value. */
    public static Option flag(String name, String description) {
        return new Option(null, name, false, description);
    }

    /** An option that takes a value, shown in the help as {@code placeholder}. */
    public static Option value(String name, String placeholder, String description) {
        Option option = new Option(null, name, true, description);
        option.setArgName(placeholder);
        return option;
    }

    /** An option that takes a value, and has a one-letter name too. */
    public static Option value(char letter, String name, String placeholder, String description) {
        Option option = new Option(String.valueOf(letter), name, true, description);
        option.setArgName(placeholder);
        return option;
    }
}
