package dev.platen.setting;

import java.util.function.Function;

/**
 * A printer setting that belongs to one dialect. The dialect keeps it as a constant, lists it in
 * {@code Dialect.settings()} and reads it with {@code Settings.get}. Users can then set it by name on the command line,
 * in a profile and for a queue of the server, and they find it in the help.
 *
 * @param <T> the type of its value, which must be immutable
 */
public final class DialectSetting<T> {
    private final String name;
    private final String meaning;
    private final String defaultText;
    private final Function<String, T> parser;
    private final T defaultValue;

    /**
     * Describes a setting.
     *
     * @param name the dialect's name, a dot and a name in lower case, such as {@code zpl.darkness}
     * @param meaning one line for the help, which also says what values it takes
     * @param defaultText the value when nobody sets one, as a user would type it
     * @param parser reads a value, and throws an {@link IllegalArgumentException} that says what is wrong with a bad
     *     one; {@link SettingValues} has the common parsers
     */
    public DialectSetting(String name, String meaning, String defaultText, Function<String, T> parser) {
        this.name = name;
        this.meaning = meaning;
        this.defaultText = defaultText;
        this.parser = parser;
        this.defaultValue = parse(defaultText);
    }

    /** The name used on the command line and in profiles. */
    public String name() {
        return name;
    }

    /** What it changes, and what values it takes. */
    public String meaning() {
        return meaning;
    }

    /** The default as a user would type it. */
    public String defaultText() {
        return defaultText;
    }

    /** The value when nobody sets one. */
    public T defaultValue() {
        return defaultValue;
    }

    /**
     * Reads a value as a user types it.
     *
     * @throws IllegalArgumentException naming the setting, and saying what is wrong with the value
     */
    public T parse(String text) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
        }
    }
}
