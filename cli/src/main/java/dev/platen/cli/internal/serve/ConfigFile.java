package dev.platen.cli.internal.serve;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.platen.cli.internal.data.SavedText;
import dev.platen.cli.internal.job.InputFile;
import dev.platen.cli.internal.shell.Arguments;
import dev.platen.cli.internal.shell.Json;
import dev.platen.cli.internal.shell.UsageException;
import dev.platen.setting.Suggestions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.cli.Option;
import org.jspecify.annotations.Nullable;

/**
 * The file of {@code --config}: a JSON object whose keys are the names of options, with a list of queues. Paths in it are
 * relative to its own folder, as a profile's are.
 */
final class ConfigFile {
    /** What a file says. */
    record Config(OptionSet server, List<Queue> queues) {
        static final Config EMPTY = new Config(new OptionSet(List.of()), List.of());
    }

    /** One queue, and the file and line of its name. */
    record Queue(String name, String place, OptionSet options) {}

    private static final String VERSION = "version";
    private static final String QUEUES = "queues";
    private static final String NAME = "name";
    private static final Set<String> REPEATABLE =
            Set.of("allow", "host-name", "profile", "fonts", "preload", "limit", "set");

    private final Path file;
    private final JsonParser json;
    private final List<Option> serverOptions;
    private final List<Option> queueOptions;

    private ConfigFile(Path file, JsonParser json, List<Option> serverOptions, List<Option> queueOptions) {
        this.file = file;
        this.json = json;
        this.serverOptions = serverOptions;
        this.queueOptions = queueOptions;
    }

    static Config read(Path file, List<Option> serverOptions, List<Option> queueOptions) {
        String name = file.toString();
        return InputFile.of(file).read(in -> {
            try (JsonParser json = Json.reader(new SavedText(name, in, null, "save it as UTF-8"))) {
                return new ConfigFile(file, json, serverOptions, queueOptions).server();
            } catch (JsonProcessingException e) {
                throw new UsageException(
                        Json.place(name, e) + ": the configuration is not valid JSON: " + Json.fault(e));
            }
        });
    }

    private Config server() throws IOException {
        if (json.nextToken() != JsonToken.START_OBJECT) {
            throw wrong("the configuration is a JSON object, such as {\"spool\": \"spool\", \"raw-port\": 9100}");
        }
        List<OptionSet.GivenValue> entries = new ArrayList<>();
        List<Queue> queues = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (String key; (key = nextKey(seen)) != null; ) {
            switch (key) {
                case VERSION -> checkVersion();
                case QUEUES -> readQueues(queues);
                default -> readValues(option(key, serverOptions, List.of(VERSION, QUEUES)), entries);
            }
        }
        if (json.nextToken() != null) {
            throw wrong("there is more after the configuration's closing brace");
        }
        return new Config(new OptionSet(entries), queues);
    }

    private void checkVersion() throws IOException {
        String version = text(VERSION);
        if (!version.matches("1(\\.0)?")) {
            throw wrong("the configuration has version " + version + ", and this Platen reads version 1");
        }
    }

    private void readQueues(List<Queue> queues) throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            while (json.nextToken() == JsonToken.START_OBJECT) {
                queues.add(queue());
            }
        }
        if (json.currentToken() != JsonToken.END_ARRAY) {
            throw wrong("queues is a list of objects, such as [{\"name\": \"dock\", \"raw-port\": 9101}]");
        }
    }

    private Queue queue() throws IOException {
        String name = "";
        String place = place();
        List<OptionSet.GivenValue> entries = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (String key; (key = nextKey(seen)) != null; ) {
            if (key.equals(NAME)) {
                name = text(NAME);
                place = place();
            } else if (names(serverOptions).contains(key)
                    && !names(queueOptions).contains(key)) {
                throw wrong(key + " is an option of the whole server; move it out of the queue");
            } else {
                readValues(option(key, queueOptions, List.of(NAME)), entries);
            }
        }
        if (name.isEmpty()) {
            throw new UsageException(place + ": the queue needs a name");
        }
        return new Queue(name, place, new OptionSet(entries));
    }

    /** Moves to the value of the object's next key. A key whose value is null counts as absent. */
    private @Nullable String nextKey(Set<String> seen) throws IOException {
        for (String key; (key = json.nextFieldName()) != null; ) {
            if (!seen.add(key)) {
                throw wrong(key + " is set twice");
            } else if (json.nextToken() != JsonToken.VALUE_NULL) {
                return key;
            }
        }
        return null;
    }

    private Option option(String key, List<Option> options, List<String> otherKeys) {
        int index = names(options).indexOf(key);
        if (index < 0) {
            List<String> keys =
                    Stream.concat(otherKeys.stream(), names(options).stream()).toList();
            String hint = Suggestions.hint(key, keys);
            throw wrong("there is no option '" + key + "'" + (hint.isEmpty() ? "; see platen serve --help" : hint));
        }
        return options.get(index);
    }

    private static List<String> names(List<Option> options) {
        return options.stream().map(Option::getLongOpt).toList();
    }

    private void readValues(Option option, List<OptionSet.GivenValue> entries) throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY && REPEATABLE.contains(option.getLongOpt())) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                readValue(option, entries);
            }
        } else {
            readValue(option, entries);
        }
    }

    private void readValue(Option option, List<OptionSet.GivenValue> entries) throws IOException {
        String key = option.getLongOpt();
        String text = text(key);
        if (option.hasArg()) {
            boolean isPath =
                    option.getArgName().equals("DIR") || option.getArgName().startsWith("FILE");
            String value = isPath ? file.resolveSibling(Arguments.path(text)).toString() : text;
            entries.add(new OptionSet.GivenValue(option, value, place()));
        } else if (text.equalsIgnoreCase("true")) {
            entries.add(new OptionSet.GivenValue(option, "", place()));
        } else if (!text.equalsIgnoreCase("false")) {
            throw wrong(key + " is true or false, not '" + text + "'");
        }
    }

    /** The present value. One character is kept as it is, since PGL's command character may be a control code. */
    private String text(String key) throws IOException {
        if (json.currentToken().isStructStart() || json.currentToken() == JsonToken.VALUE_NULL) {
            throw wrong(key + " takes text or a number here");
        }
        String text =
                json.getText().length() == 1 ? json.getText() : json.getText().strip();
        if (text.isEmpty()) {
            throw wrong(key + " is empty; give it a value or leave it out");
        }
        return text;
    }

    private String place() {
        return file + ":" + Math.max(1, json.currentTokenLocation().getLineNr());
    }

    private UsageException wrong(String message) {
        return new UsageException(place() + ": " + message);
    }
}
