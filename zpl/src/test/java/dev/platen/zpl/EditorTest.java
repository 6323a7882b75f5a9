package dev.platen.zpl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.JobListener;
import dev.platen.Platen;
import dev.platen.form.Form;
import dev.platen.inspect.Tokenizer;
import dev.platen.page.Page;
import dev.platen.spi.Token;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EditorTest {
    @Test
    void eachPieceOfACommandIsNamed() throws IOException {
        String job = "^XA^FXnote^FO10,20^A0N,30^FDa,b^FS^XZ";

        List<Token> tokens = Tokenizer.tokenize(Platen.create(), job.getBytes(StandardCharsets.ISO_8859_1));

        assertEquals(
                List.of(
                        "^FXnote COMMENT Comment",
                        "^FO COMMAND Field Origin",
                        "10 VALUE Field Origin: x",
                        "20 VALUE Field Origin: y",
                        "^A COMMAND Scalable/Bitmapped Font",
                        "0N VALUE Scalable/Bitmapped Font: font and orientation",
                        "30 VALUE Scalable/Bitmapped Font: height",
                        "^FD COMMAND Field Data",
                        "a,b DATA Field Data"),
                tokens.subList(1, 10).stream()
                        .map(token ->
                                job.substring(token.start(), token.end()) + " " + token.kind() + " " + token.name())
                        .toList());
    }

    @Test
    void theEditorLearnsTheDataOfARecallAndPrintsItAgainWithItsEscapes() throws IOException {
        String job = "^XA^CI28^DFA^FO9,9^FB90,2^FN1^FS^XZ^XA^XFA^FN1^FH^FDa\\&_42^FS^XZ";
        List<String> filled = new ArrayList<>();

        Platen.create().read(new ByteArrayInputStream(job.getBytes(StandardCharsets.ISO_8859_1)), new JobListener() {
            @Override
            public void page(Page page) {}

            @Override
            public boolean tracesCommands() {
                return true;
            }

            @Override
            public void filled(Form form, Map<String, String> values) {
                filled.add(form.name() + values + Printed.texts(form.fill(values)));
            }
        });

        assertEquals(List.of("A{FN1=a\\&B}[a, B]"), filled);
    }
}
