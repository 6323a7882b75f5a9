package dev.platen.cli.internal.settings;

import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.LineEndings;
import dev.platen.Paper;
import dev.platen.Platen;
import dev.platen.Settings;
import dev.platen.cli.internal.shell.Values;
import dev.platen.font.SymbolSet;
import dev.platen.setting.DialectLimit;
import dev.platen.setting.DialectSetting;
import dev.platen.setting.SettingValues;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongFunction;

/**
 * The printer's settings while they are being collected. Options and profiles set them by the same names, and a bad
 * value is an {@link IllegalArgumentException} that says why.
 */
final class SettingsCollector {
    private final Settings.Builder settings = Settings.builder();
    private final List<Path> preloads = new ArrayList<>();
    private final DocumentOptions document = new DocumentOptions();
    private Limits limits = Limits.DEFAULT;
    private double offsetX;
    private double offsetY;

    /** Sets a value by its option's name. Paths are relative to {@code folder}. */
    SettingsCollector set(String name, String text, Path folder) {
        switch (name) {
            case "paper" -> settings.paper(Paper.parse(text));
            case "dialect" -> settings.dialect(dialect(text));
            case "encoding" -> settings.encoding(Values.charset(text));
            case "resolution" -> settings.resolution(SettingValues.count(text));
            case "sfcc" -> settings.sfcc(controlCode(text));
            case "character-set" -> settings.characterSet(characterSet(text));
            case "line-endings" -> settings.lineEndings(SettingValues.choice(text, LineEndings.values()));
            case "truncate-fields" -> settings.truncateFields(SettingValues.flag(text));
            case "offset-x" -> offsetX = SettingValues.length(text);
            case "offset-y" -> offsetY = SettingValues.length(text);
            case "fonts" -> settings.fontFolder(existingFolder(folder.resolve(text)));
            case "font-substitutions" -> substitute(Values.pair(text));
            case "preload" -> preloads.add(folder.resolve(text));
            case "limit", "limits" -> limit(Values.pair(text));
            case "set", "settings" -> dialectSetting(Values.pair(text));
            default -> document.set(name, text, folder);
        }
        return this;
    }

    Settings settings() {
        return settings.limits(limits).offset(offsetX, offsetY).build();
    }

    DocumentOptions document() {
        return document;
    }

    List<Path> preloads() {
        return preloads;
    }

    private void substitute(Map.Entry<String, String> pair) {
        settings.fontSubstitution(pair.getKey(), pair.getValue());
    }

    private void limit(Map.Entry<String, String> pair) {
        Map<String, LongFunction<Limits>> changes = new LinkedHashMap<>();
        for (Limit limit : Limit.values()) {
            changes.put(limit.id(), value -> limits.with(limit, value));
        }
        for (DialectLimit limit : Platen.dialectLimits()) {
            changes.put(limit.id(), value -> limits.with(limit, value));
        }
        limits = SettingValues.choice(pair.getKey(), changes)
                .apply(SettingValues.number(pair.getValue(), 1, Long.MAX_VALUE));
    }

    private void dialectSetting(Map.Entry<String, String> pair) {
        Map<String, DialectSetting<?>> known = new LinkedHashMap<>();
        for (DialectSetting<?> setting : Platen.dialectSettings()) {
            known.put(setting.name(), setting);
        }
        if (known.isEmpty()) {
            throw new IllegalArgumentException(
                    "there is no setting '" + pair.getKey() + "'; no installed dialect has settings of its own");
        }
        settings.set(SettingValues.choice(pair.getKey(), known), pair.getValue());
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

    private static Path existingFolder(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new IllegalArgumentException("there is no folder " + folder);
        }
        return folder;
    }
}
