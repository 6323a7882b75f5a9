package dev.platen.cli.internal.shell;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.util.List;
import java.util.Map;

/** How the commands read and write JSON. Only Jackson's streaming layer is used, since it starts quickly. */
public final class Json {
    private Json() {}

    /** A generator of indented ASCII, which is safe on any terminal and in any locale. It leaves the stream open. */
    public static JsonGenerator writer(OutputStream out) throws IOException {
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        return JsonFactory.builder()
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build()
                .createGenerator(out)
                .setPrettyPrinter(new DefaultPrettyPrinter(separators)
                        .withObjectIndenter(indenter)
                        .withArrayIndenter(indenter));
    }

    /** Writes maps, lists, strings, numbers and booleans. */
    public static void write(JsonGenerator json, Object tree) throws IOException {
        if (tree instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(entry.getKey().toString());
                write(json, entry.getValue());
            }
            json.writeEndObject();
        } else if (tree instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                write(json, item);
            }
            json.writeEndArray();
        } else {
            json.writeObject(tree);
        }
    }

    /** A parser that also takes what people type: comments, and a comma after the last item. */
    public static JsonParser reader(Reader text) throws IOException {
        return JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                .build()
                .createParser(text);
    }

    /** The file and line of a syntax error. */
    public static String place(String file, JsonProcessingException error) {
        JsonLocation at = error.getLocation();
        return at == null || at.getLineNr() < 1 ? file : file + ":" + at.getLineNr();
    }

    /** A syntax error, without the parser's advice to programmers. */
    public static String fault(JsonProcessingException error) {
        return error.getOriginalMessage()
                .replaceFirst("(?s)(: enable `| \\((for |start marker|not recognized|consider)|, from `).*", "");
    }
}
