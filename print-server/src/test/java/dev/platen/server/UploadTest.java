package dev.platen.server;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.http.HttpResponse;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Jobs that come as forms, as {@code curl -F} and browsers send them. */
class UploadTest extends ServerFixture {
    private static final String END = "--cut--\r\n";

    @BeforeEach
    void startServer() throws Exception {
        start();
    }

    @Test
    void aFileInAFormRendersAsItDoesInTheBody() throws Exception {
        StringBuilder job = new StringBuilder("\033E\033*t300R\033*r1A");
        Random random = new Random(1);
        for (int row = 0; row < 300; row++) {
            job.append("\033*b200W\r\n--cu");
            random.ints(194, 0, 256).forEach(b -> job.append((char) b));
        }
        job.append("\033*rB\033E");

        HttpResponse<byte[]> response = upload("/api/render", file(job.toString()) + END);

        assertEquals(200, response.statusCode());
        assertArrayEquals(post("/api/render", job.toString()).body(), response.body());
    }

    @Test
    void theOtherFieldsAreParametersBeforeOrAfterTheFile() throws Exception {
        String form = field("format", "pdf") + file(Jobs.FORM) + field("field.AF1", "Z\u00c3\u00bcrich") + END;

        assertEquals("BIN Zürich", Jobs.textOf(upload("/api/render", form).body()));
    }

    @Test
    void aFieldNamedJobNeedsNoFileName() throws Exception {
        HttpResponse<byte[]> response = upload("/api/inspect", field("job", Jobs.label("A")) + END);

        assertEquals(1, json(response).get("pageCount").asInt());
    }

    @Test
    void aFormWithoutExactlyOneWholeFileIsRefused() throws Exception {
        assertRefused(field("format", "pdf") + END, "has no file");
        assertRefused(file("one") + file("two") + END, "more than one file");
        assertRefused(file(Jobs.label("A")), "cut short");
        assertRefused("no parts at all", "cut short");
    }

    @Test
    void aQueueTakesAWholeFileUnderItsNameAndKeepsNothingOfABrokenOne() throws Exception {
        assertEquals(400, upload("/api/jobs", file(Jobs.label("A"))).statusCode());
        assertEquals(201, upload("/api/jobs", file(Jobs.label("B")) + END).statusCode());

        assertEquals(1, jobs().size());
        assertEquals("Zürich.prn", jobs().at("/0/name").asText());
        assertEquals("BIN B", textOfJob(jobs().at("/0/id").asInt()));
    }

    private void assertRefused(String form, String reason) throws Exception {
        HttpResponse<byte[]> response = upload("/api/render", form);
        String message = json(response).at("/error/message").asText();
        assertEquals(400, response.statusCode(), message);
        assertTrue(message.contains(reason), message);
    }

    private HttpResponse<byte[]> upload(String path, String form) throws Exception {
        return post(path, form, "Content-Type", "multipart/form-data; boundary=cut");
    }

    private static String file(String job) {
        return field("upload\"; filename=\"Z\u00c3\u00bcrich.prn", job);
    }

    private static String field(String name, String value) {
        return "--cut\r\nContent-Disposition: form-data; name=\"" + name + "\"\r\n\r\n" + value + "\r\n";
    }
}
