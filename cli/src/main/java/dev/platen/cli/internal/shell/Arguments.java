package dev.platen.cli.internal.shell;

import dev.platen.setting.Suggestions;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;

/** A command's parsed arguments. Whatever is wrong with them is a {@link UsageException}. */
public final class Arguments {
    private final CommandLine line;

    private Arguments(CommandLine line) {
        this.line = line;
    }

    /** Reads arguments as a command with this usage takes them. */
    public static Arguments parse(Usage usage, String[] args) {
        Options options = new Options();
        List<String> names = new ArrayList<>();
        for (Usage.Section section : usage.sections()) {
            for (Option option : section.options()) {
                options.addOption(option);
                names.add("--" + option.getLongOpt());
            }
        }
        // An abbreviation that works today would break with the next option that is added.
        DefaultParser parser = DefaultParser.builder()
                .setAllowPartialMatching(false)
                .setStripLeadingAndTrailingQuotes(false)
                .get();
        try {
            return new Arguments(parser.parse(options, args));
        } catch (UnrecognizedOptionException e) {
            String name = e.getOption().split("=", 2)[0];
            throw new UsageException(
                    names.contains(name)
                            ? name + " takes no value"
                            : "there is no option " + name + Suggestions.hint(name, names));
        } catch (MissingArgumentException e) {
            throw new UsageException(
                    spelling(e.getOption()) + " needs a value: " + e.getOption().getArgName());
        } catch (ParseException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    /** The arguments that are not options. */
    public List<String> operands() {
        return line.getArgList();
    }

    public boolean has(Option option) {
        return line.hasOption(option);
    }

    /** Every value of an option that may be repeated. */
    public List<String> all(Option option) {
        return has(option) ? List.of(line.getOptionValues(option)) : List.of();
    }

    /** Every value, read by a parser that throws {@link IllegalArgumentException} at a bad one. */
    public <T> List<T> all(Option option, Function<String, T> parser) {
        List<T> values = new ArrayList<>();
        for (String text : all(option)) {
            try {
                values.add(parser.apply(text));
            } catch (IllegalArgumentException e) {
                throw new UsageException(spelling(option) + ": " + e.getMessage());
            }
        }
        return values;
    }

    /** An option's value. The last one counts, so that a script's defaults can be overridden. */
    public Optional<String> get(Option option) {
        return last(all(option));
    }

    public <T> Optional<T> get(Option option, Function<String, T> parser) {
        return last(all(option, parser));
    }

    public String required(Option option) {
        Optional<String> value = get(option);
        if (value.isEmpty() || value.get().isEmpty()) {
            throw new UsageException(spelling(option) + " " + option.getArgName() + " is needed");
        }
        return value.get();
    }

    /** A file name from the command line. */
    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw FileProblem.refused(name, "is not a file name here (" + e.getReason() + "); is the locale UTF-8?");
        }
    }

    private static <T> Optional<T> last(List<T> values) {
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(values.size() - 1));
    }

    private static String spelling(Option option) {
        return option.getOpt() != null ? "-" + option.getOpt() : "--" + option.getLongOpt();
    }
}
