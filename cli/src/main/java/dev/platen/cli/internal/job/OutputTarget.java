package dev.platen.cli.internal.job;

import dev.platen.Platen;
import dev.platen.cli.internal.shell.Arguments;
import dev.platen.cli.internal.shell.Console;
import dev.platen.cli.internal.shell.Usage;
import dev.platen.cli.internal.shell.UsageException;
import dev.platen.spi.OutputFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.cli.Option;
import org.jspecify.annotations.Nullable;

/**
 * Where a document goes, and in which format.
 *
 * @param file null for standard output
 * @param formatName a format's name or extension, in lower case
 */
public record OutputTarget(@Nullable Path file, String formatName) {
    public static final Option OUTPUT = Usage.value(
            'o', "output", "OUT", "The file to write, or - for standard output. With PNG, %d is the page number");

    /** The target that {@code -o} and {@code --format} name. */
    public static OutputTarget from(Arguments arguments, Option format) {
        String name = arguments.required(OUTPUT);
        Path file = file(name);
        String extension = file == null ? "" : extension(file);
        if (extension.isEmpty() && !arguments.has(format)) {
            throw new UsageException("-o " + name + " has no extension to name a format; add one, or give --format");
        }
        return new OutputTarget(file, arguments.get(format).orElse(extension).toLowerCase(Locale.ROOT));
    }

    /** The file that an argument names, or null if it is {@code -}. */
    public static @Nullable Path file(String argument) {
        return argument.equals(Console.STANDARD) ? null : Arguments.path(argument);
    }

    /** What follows the last dot of a file's name, or nothing. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(dot + 1) : "";
    }

    /** Makes sure that writing here would destroy none of these inputs. */
    public OutputTarget sparing(List<InputFile> inputs) {
        for (InputFile input : inputs) {
            if (file != null && input.isAt(file)) {
                throw new UsageException("writing " + file + " would overwrite an input; choose another name");
            }
        }
        return this;
    }

    public String name() {
        return file == null ? Console.OUTPUT_NAME : file.toString();
    }

    public OutputFormat format() {
        try {
            return Platen.format(formatName);
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }
}
