package dev.platen.cli.internal.settings;

import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.LineEndings;
import dev.platen.Paper;
import dev.platen.Platen;
import dev.platen.Settings;
import dev.platen.cli.internal.shell.Values;
import dev.platen.font.SymbolSet;
import dev.platen.page.Units;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The printer's settings while they are being collected. Options and profiles set them by the same names, and a bad
 * value is an {@link IllegalArgumentException} that says why.
 */
final class Panel {
    private static final Map<String, Double> UNITS = Map.of(
            "in", 1.0 * Units.INCH, "mm", Units.MILLIMETRE, "cm", 10 * Units.MILLIMETRE, "pt", 1.0 * Units.POINT);

    private final Settings.Builder settings = Settings.builder();
    private final List<Path> preloads = new ArrayList<>();
    private Limits limits = Limits.DEFAULT;
    private double offsetX;
    private double offsetY;

    /** Sets a value by its option's name. Paths are relative to {@code folder}. */
    Panel set(String name, String text, Path folder) {
        switch (name) {
            case "paper" -> settings.paper(Paper.parse(text));
            case "dialect" -> settings.dialect(dialect(text));
            case "encoding" -> settings.encoding(Values.charset(text));
            case "resolution" -> settings.resolution(Values.count(text));
            case "sfcc" -> settings.sfcc(controlCode(text));
            case "character-set" -> settings.characterSet(characterSet(text));
            case "line-endings" -> settings.lineEndings(Values.choice(text, LineEndings.values()));
            case "truncate-fields" -> settings.truncateFields(truth(text));
            case "offset-x" -> offsetX = length(text);
            case "offset-y" -> offsetY = length(text);
            case "fonts" -> settings.fontFolder(existingFolder(folder.resolve(text)));
            case "font-substitutions" -> substitute(Values.pair(text));
            case "preload" -> preloads.add(folder.resolve(text));
            case "limit", "limits" -> limit(Values.pair(text));
            default -> throw new IllegalStateException("no setting is called " + name);
        }
        return this;
    }

    Settings settings() {
        return settings.limits(limits).offset(offsetX, offsetY).build();
    }

    List<Path> preloads() {
        return preloads;
    }

    private void substitute(Map.Entry<String, String> pair) {
        settings.fontSubstitution(pair.getKey(), pair.getValue());
    }

    private void limit(Map.Entry<String, String> pair) {
        Limit limit = Values.choice(pair.getKey(), Limit.values());
        limits = limits.with(limit, Values.number(pair.getValue(), 1, Long.MAX_VALUE));
    }

    private static String dialect(String text) {
        String name = text.toLowerCase(Locale.ROOT);
        if (!Platen.dialects().contains(name)) {
            throw new IllegalArgumentException("'" + text + "' is not one of " + String.join(", ", Platen.dialects()));
        }
        return name;
    }

    private static String characterSet(String name) {
        if (SymbolSet.named(name).isEmpty()) {
            throw new IllegalArgumentException(
                    "there is no character set '" + name + "'; give a name such as PC-8, or a PCL ID such as 10U");
        }
        return name;
    }

    /** A character such as {@code ^}, or its code, such as {@code 94} or {@code 0x5E}. */
    private static int controlCode(String text) {
        if (text.length() == 1 && !Character.isDigit(text.charAt(0))) {
            return text.charAt(0);
        }
        try {
            return text.toLowerCase(Locale.ROOT).startsWith("0x") ? Integer.decode(text) : Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(
                    "'" + text + "' is neither one character, such as ^, nor a code, such as 94 or 0x5E", e);
        }
    }

    private static boolean truth(String text) {
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw new IllegalArgumentException("'" + text + "' is neither true nor false");
        }
        return Boolean.parseBoolean(text);
    }

    private static double length(String text) {
        String compact = text.toLowerCase(Locale.ROOT).replace(" ", "");
        int split = Math.max(0, compact.length() - 2);
        Double unit = UNITS.get(compact.substring(split));
        String number = compact.substring(0, split).replace(',', '.');
        if (unit != null && number.matches("[-+]?(\\d{1,6}(\\.\\d*)?|\\.\\d+)")) {
            return Double.parseDouble(number) * unit;
        } else if (compact.equals("0")) {
            return 0;
        }
        throw new IllegalArgumentException("'" + text + "' is not a length with its unit, such as -2mm, 0.1in or 6pt");
    }

    private static Path existingFolder(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new IllegalArgumentException("there is no folder " + folder);
        }
        return folder;
    }
}
