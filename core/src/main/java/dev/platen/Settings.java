package dev.platen;

import dev.platen.setting.DialectSetting;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What a printer's panel and memory would supply. Immutable; a job's own commands override it. */
public final class Settings {
    /** A printer with empty memory, which detects the language and the encoding of each job. */
    public static final Settings DEFAULT = builder().build();

    private final Builder values;

    private Settings(Builder values) {
        this.values = values;
    }

    /** Starts from the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts from a copy of these settings. */
    public Builder toBuilder() {
        return values.copy();
    }

    /** The paper that is loaded. Without one PCL prints on Letter, and forms and plots choose a size that fits. */
    public Optional<Paper> paper() {
        return Optional.ofNullable(values.paper);
    }

    /** The language that jobs start in, by name. Without one it is detected. */
    public Optional<String> dialect() {
        return Optional.ofNullable(values.dialect);
    }

    /** The encoding that jobs were saved in. Without one it is detected. */
    public Optional<Charset> encoding() {
        return Optional.ofNullable(values.encoding);
    }

    /** The printer's dots per inch, which gives a printer dot its size where the job does not. */
    public OptionalInt resolution() {
        return values.resolution;
    }

    /** PGL's special function control code. Without one it is detected. */
    public OptionalInt sfcc() {
        return values.sfcc;
    }

    /** The character set selected after a reset, by a name such as {@code PC-8} or a PCL ID such as {@code 10U}. */
    public Optional<String> characterSet() {
        return Optional.ofNullable(values.characterSet);
    }

    /** What a line feed or a carriage return on its own does in running text. */
    public LineEndings lineEndings() {
        return values.lineEndings;
    }

    /** Whether dynamic data longer than its field is cut to fit, rather than being an error. */
    public boolean truncateFields() {
        return values.truncateFields;
    }

    /** How far everything is moved to the right on the sheet, in page units. */
    public double offsetX() {
        return values.offsetX;
    }

    /** How far everything is moved down the sheet, in page units. */
    public double offsetY() {
        return values.offsetY;
    }

    /** Folders searched for font files before the system's. */
    public List<Path> fontFolders() {
        return List.copyOf(values.fontFolders);
    }

    /** From a typeface number or font name that jobs ask for, to a resident face or the name of a font file. */
    public Map<String, String> fontSubstitutions() {
        return Map.copyOf(values.fontSubstitutions);
    }

    /** The fonts, macros, forms and logos that the printer holds when a job starts. */
    public PrinterMemory memory() {
        return values.memory;
    }

    /** The most that a job may demand. */
    public Limits limits() {
        return values.limits;
    }

    /** The value of a dialect's own setting, or its default. */
    @SuppressWarnings("unchecked") // Each value was made by the parser of its key.
    public <T> T get(DialectSetting<T> setting) {
        return (T) values.dialectValues.getOrDefault(setting, setting.defaultValue());
    }

    /** Collects settings. It is not thread-safe. */
    public static final class Builder {
        private @Nullable Paper paper;
        private @Nullable String dialect;
        private @Nullable Charset encoding;
        private OptionalInt resolution = OptionalInt.empty();
        private OptionalInt sfcc = OptionalInt.empty();
        private @Nullable String characterSet;
        private LineEndings lineEndings = LineEndings.AUTO;
        private boolean truncateFields;
        private double offsetX;
        private double offsetY;
        private final List<Path> fontFolders = new ArrayList<>();
        private final Map<String, String> fontSubstitutions = new LinkedHashMap<>();
        private PrinterMemory memory = PrinterMemory.EMPTY;
        private Limits limits = Limits.DEFAULT;
        private final Map<DialectSetting<?>, Object> dialectValues = new HashMap<>();

        private Builder() {}

        /** Loads paper or labels of this size. */
        public Builder paper(Paper paper) {
            this.paper = paper;
            return this;
        }

        /** Names the language that jobs start in, such as {@code pgl}, so that it is not detected. */
        public Builder dialect(String dialect) {
            this.dialect = dialect;
            return this;
        }

        /** States the encoding that jobs were saved in, so that it is not detected. */
        public Builder encoding(Charset encoding) {
            this.encoding = encoding;
            return this;
        }

        /** Sets the printer's dots per inch, from 10 to 4,800. */
        public Builder resolution(int dotsPerInch) {
            this.resolution = OptionalInt.of(OutputOptions.checkedResolution(dotsPerInch));
            return this;
        }

        /** Sets PGL's special function control code, the byte from 1 to 255 with which its commands start. */
        public Builder sfcc(int code) {
            if (code < 1 || code > 255) {
                throw new IllegalArgumentException("the SFCC must be a byte from 1 to 255, not " + code);
            }
            this.sfcc = OptionalInt.of(code);
            return this;
        }

        /** Selects the character set after a reset, by a name such as {@code PC-8} or a PCL ID such as {@code 10U}. */
        public Builder characterSet(String name) {
            this.characterSet = name;
            return this;
        }

        /** Chooses what a line feed or a carriage return on its own does in running text. */
        public Builder lineEndings(LineEndings lineEndings) {
            this.lineEndings = lineEndings;
            return this;
        }

        /** Chooses whether dynamic data longer than its field is cut to fit, rather than being an error. */
        public Builder truncateFields(boolean truncate) {
            this.truncateFields = truncate;
            return this;
        }

        /** Moves everything on the sheet by this many page units. */
        public Builder offset(double right, double down) {
            this.offsetX = right;
            this.offsetY = down;
            return this;
        }

        /** Adds a folder that is searched for font files before the system's. */
        public Builder fontFolder(Path folder) {
            fontFolders.add(folder);
            return this;
        }

        /** Prints a typeface number or font name that jobs ask for with a resident face or a font file. */
        public Builder fontSubstitution(String requested, String replacement) {
            fontSubstitutions.put(requested, replacement);
            return this;
        }

        /** Sets the fonts, macros, forms and logos that the printer holds when a job starts. */
        public Builder memory(PrinterMemory memory) {
            this.memory = memory;
            return this;
        }

        /** Sets the most that a job may demand. */
        public Builder limits(Limits limits) {
            this.limits = limits;
            return this;
        }

        /**
         * Sets a dialect's own setting. The value is given as a user would type it, and is checked in the same way.
         *
         * @throws IllegalArgumentException saying what is wrong with the value
         */
        public Builder set(DialectSetting<?> setting, String value) {
            dialectValues.put(setting, setting.parse(value));
            return this;
        }

        /** The settings so far. Later changes to this builder do not affect them. */
        public Settings build() {
            return new Settings(copy());
        }

        private Builder copy() {
            Builder copy = new Builder();
            copy.paper = paper;
            copy.dialect = dialect;
            copy.encoding = encoding;
            copy.resolution = resolution;
            copy.sfcc = sfcc;
            copy.characterSet = characterSet;
            copy.lineEndings = lineEndings;
            copy.truncateFields = truncateFields;
            copy.offsetX = offsetX;
            copy.offsetY = offsetY;
            copy.fontFolders.addAll(fontFolders);
            copy.fontSubstitutions.putAll(fontSubstitutions);
            copy.memory = memory;
            copy.limits = limits;
            copy.dialectValues.putAll(dialectValues);
            return copy;
        }
    }
}
