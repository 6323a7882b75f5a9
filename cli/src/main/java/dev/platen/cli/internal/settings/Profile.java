package dev.platen.cli.internal.settings;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.platen.cli.internal.data.SavedText;
import dev.platen.cli.internal.job.InputFile;
import dev.platen.cli.internal.shell.Json;
import dev.platen.cli.internal.shell.UsageException;
import dev.platen.setting.Suggestions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A JSON file of printer settings. Paths in it are relative to its own folder, so that it can move with its files. */
record Profile(Path file, JsonParser json, SettingsCollector collector) {
    private static final String VERSION = "1";
    private static final List<String> LISTS = List.of("fonts", "preload");
    private static final List<String> TABLES = List.of("font-substitutions", "limits", "settings");
    private static final List<String> KEYS = List.of(
            "version",
            "paper",
            "dialect",
            "encoding",
            "resolution",
            "sfcc",
            "character-set",
            "line-endings",
            "truncate-fields",
            "offset-x",
            "offset-y",
            "fonts",
            "font-substitutions",
            "preload",
            "limits",
            "settings",
            "split",
            "sheet-layout",
            "stationery",
            "pdf-a",
            "attach-job",
            "title",
            "author",
            "date",
            "password-file",
            "password-env");

    static void read(Path file, SettingsCollector collector) {
        String name = file.toString();
        InputFile.of(file).read(in -> {
            try (JsonParser json = Json.reader(new SavedText(name, in, null, "save it as UTF-8"))) {
                new Profile(file, json, collector).object();
            } catch (JsonProcessingException e) {
                throw new UsageException(Json.place(name, e) + ": the profile is not valid JSON: " + Json.fault(e));
            }
            return collector;
        });
    }

    private void object() throws IOException {
        if (json.nextToken() != JsonToken.START_OBJECT) {
            throw wrong("a profile is a JSON object, such as {\"version\": 1, \"paper\": \"a4\"}");
        }
        Set<String> seen = new HashSet<>();
        for (String key; (key = json.nextFieldName()) != null; ) {
            if (!KEYS.contains(key)) {
                String hint = Suggestions.hint(key, KEYS);
                throw wrong("there is no setting '" + key + "'"
                        + (hint.isEmpty() ? "; choose from " + String.join(", ", KEYS) : hint));
            } else if (!seen.add(key)) {
                throw wrong(key + " is set twice");
            }
            setting(key, json.nextToken());
        }
        if (json.nextToken() != null) {
            throw wrong("there is more after the profile's closing brace");
        }
    }

    private void setting(String key, JsonToken value) throws IOException {
        if (value == JsonToken.START_ARRAY && LISTS.contains(key)) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                set(key, "");
            }
        } else if (value == JsonToken.START_OBJECT && TABLES.contains(key)) {
            for (String name; (name = json.nextFieldName()) != null; ) {
                json.nextToken();
                set(key, name + "=");
            }
        } else if (value != JsonToken.VALUE_NULL && TABLES.contains(key)) {
            throw wrong(key + " takes an object of names and values");
        } else {
            set(key, "");
        }
    }

    private void set(String key, String prefix) throws IOException {
        if (json.currentToken().isStructStart()) {
            throw wrong(key + " takes text or a number here, not an object or an array");
        }
        String text =
                json.getText().length() == 1 ? json.getText() : json.getText().strip();
        if (key.equals("version")) {
            if (!text.equals(VERSION) && !text.equals(VERSION + ".0")) {
                throw wrong("the profile has version " + text + ", and this Platen reads version " + VERSION);
            }
        } else if (json.currentToken() != JsonToken.VALUE_NULL) {
            try {
                collector.set(key, prefix + text, file.resolveSibling(""));
            } catch (IllegalArgumentException e) {
                throw wrong(key + ": " + e.getMessage());
            }
        }
    }

    private UsageException wrong(String message) {
        return new UsageException(
                file + ":" + Math.max(1, json.currentTokenLocation().getLineNr()) + ": " + message);
    }
}
