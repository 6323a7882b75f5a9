package dev.platen.cli.internal.serve;

import dev.platen.cli.internal.shell.Arguments;
import dev.platen.cli.internal.shell.Usage;
import dev.platen.cli.internal.shell.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.cli.Option;

/** Values of options, each with the place where it was given, so that a file's and the command line's can be merged. */
record OptionSet(List<GivenValue> entries) {
    /**
     * One value.
     *
     * @param value empty for an option that takes none
     * @param place a file and a line, or empty for the command line
     */
    record GivenValue(Option option, String value, String place) {}

    static OptionSet of(Arguments arguments, List<Option> known) {
        List<GivenValue> entries = new ArrayList<>();
        for (Option option : known) {
            if (arguments.has(option)) {
                List<String> values = option.hasArg() ? arguments.all(option) : List.of("");
                values.forEach(value -> entries.add(new GivenValue(option, value, "")));
            }
        }
        return new OptionSet(entries);
    }

    boolean has(String name) {
        return entries.stream().anyMatch(entry -> entry.option().getLongOpt().equals(name));
    }

    OptionSet only(List<Option> options) {
        return new OptionSet(entries.stream()
                .filter(entry -> options.contains(entry.option()))
                .toList());
    }

    /** These values, and those of {@code defaults} for the options that have none here. */
    OptionSet over(OptionSet defaults) {
        Stream<GivenValue> inherited =
                defaults.entries.stream().filter(entry -> !has(entry.option().getLongOpt()));
        return new OptionSet(Stream.concat(inherited, entries.stream()).toList());
    }

    /** Reads the values as arguments. A complaint about one from a file gets that file's name and line. */
    <T> T read(Usage usage, Function<Arguments, T> reader) {
        String[] words = entries.stream()
                .map(entry ->
                        "--" + entry.option().getLongOpt() + (entry.option().hasArg() ? "=" + entry.value() : ""))
                .toArray(String[]::new);
        try {
            return reader.apply(Arguments.parse(usage, words));
        } catch (UsageException e) {
            String message = String.valueOf(e.getMessage());
            String subject = message.split("[ :]", 2)[0];
            throw entries.stream()
                    .filter(entry -> !entry.place().isEmpty() && isSpelled(entry.option(), subject))
                    .findFirst()
                    .map(entry -> new UsageException(entry.place() + ": " + message))
                    .orElse(e);
        }
    }

    private static boolean isSpelled(Option option, String word) {
        return word.equals("--" + option.getLongOpt()) || word.equals("-" + option.getOpt());
    }
}
