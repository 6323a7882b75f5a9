package dev.platen.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A job in each language gives the same pages however a host or an editor saved it. */
class SavedJobTest {
    static List<String> jobs() {
        return List.of(
                "Größe für Müller\nCafé crème\nThird line\n",
                "IN;SP1;\nPU0,0;PD4000,0,4000,3000;\nPU500,1500;DT#;LBCafé Größe#;\n",
                "~CREATE;F;144\nALPHA\n3;3;0;0;*Größe für Café*\nSTOP\nEND\n~EXECUTE;F;1\n");
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void accentsSavedApartJoinTheirLetters(String job) throws IOException {
        assertSamePages(job, Normalizer.normalize(job, Normalizer.Form.NFD).getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void ebcdicRecordsNeedNoLineEnds(String job) throws IOException {
        String records =
                job.lines().map(line -> line + " ".repeat(132 - line.length())).collect(Collectors.joining());

        assertSamePages(job, records.getBytes(Charset.forName("IBM037")));
    }

    private static void assertSamePages(String job, byte[] saved) throws IOException {
        List<String> clean = Product.pictures(job.getBytes(StandardCharsets.UTF_8));

        assertEquals(1, clean.size());
        assertEquals(clean, Product.pictures(saved));
    }
}
