package dev.platen.internal.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Settings;
import dev.platen.internal.detect.EncodingDetector;
import dev.platen.spi.JobInput;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
    private static final String TEXT = "Größe 44, café au lait\nsecond line";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UTF-8",
                "UTF-16",
                "UTF-16LE",
                "UTF-16BE",
                "x-UTF-16LE-BOM",
                "X-UTF-32LE-BOM",
                "windows-1252",
                "IBM037",
                "IBM437"
            })
    void textIsReadHoweverItWasSaved(String encoding) {
        assertEquals(
                List.of("words:" + TEXT),
                Printed.of(TEXT.getBytes(Charset.forName(encoding)), Settings.DEFAULT)
                        .texts());
    }

    @ParameterizedTest
    @ValueSource(strings = {"┌──────────────┐\n│ a │", "Lot 請求書合計金額"})
    void utf16NeedsNoMarkAndLittleAscii(String text) {
        assertEquals(
                List.of("words:" + text),
                Printed.of(text.getBytes(StandardCharsets.UTF_16LE), Settings.DEFAULT)
                        .texts());
    }

    @Test
    void aByteOrderMarkDoesNotHideTheLanguage() {
        assertEquals(
                List.of("marked:a"), Printed.of("\u00ef\u00bb\u00bf<marked>a").texts());
    }

    @ParameterizedTest
    @ValueSource(strings = {"US-ASCII", "IBM037"})
    void paddedRecordsWithoutLineEndsAreLines(String encoding) {
        List<String> records = List.of(
                "ONE" + " ".repeat(77), "  TWO" + " ".repeat(75), "SIX" + " ".repeat(77), "TEN" + " ".repeat(77));

        Printed job = Printed.of(String.join("", records).getBytes(Charset.forName(encoding)), Settings.DEFAULT);

        assertEquals(List.of("words:" + String.join("\r\n", records) + "\r\n"), job.texts());
        assertTrue(job.codes().contains("job.records"), job.codes().toString());
    }

    @Test
    void oneLongLineOfWordsIsNotRecords() {
        String line = "abc def ".repeat(50);

        assertEquals(List.of("words:" + line), Printed.of(line).texts());
    }

    @Test
    void theEbcdicNewLineEndsALine() {
        assertEquals(
                List.of("words:AB 1\nCD"),
                Printed.of("\u00c1\u00c2@\u00f1\u0015\u00c3\u00c4").texts());
    }

    @Test
    void boxDrawingSuggestsThePrintersOwnCharacterSet() {
        Printed job = Printed.of("\u00da\u00c4\u00c4\u00bf total");

        assertEquals(List.of("words:┌──┐ total"), job.texts());
        assertEquals(List.of("job.decoded"), job.codes());
    }

    @Test
    void aGuessWithACloseRivalOrAPoorFitIsAWarning() {
        assertEquals(List.of("job.doubtful-encoding"), Printed.of("voil\u0085").codes());
        assertEquals(
                List.of("job.doubtful-encoding"),
                Printed.of("請求書".getBytes(Charset.forName("Shift_JIS")), Settings.DEFAULT)
                        .codes());
        assertEquals(
                List.of("job.bad-encoding"),
                Printed.of("K\u00c3\u00b6ln \u00a35").codes());
    }

    @Test
    void theSettingOverridesDetection() {
        Printed job = Printed.of(
                "\u00c4\u00c4",
                Settings.builder().encoding(StandardCharsets.ISO_8859_1).build());

        assertEquals(List.of("words:ÄÄ"), job.texts());
        assertEquals(List.of(), job.codes());
    }

    @Test
    void aWideJobCutInsideACharacterSaysSo() {
        byte[] whole = "abcdef".getBytes(StandardCharsets.UTF_16LE);
        Printed job = Printed.of(Arrays.copyOf(whole, 11), Settings.DEFAULT);

        assertEquals(List.of("words:abcde\ufffd"), job.texts());
        assertEquals(List.of("job.decoded", "job.bad-encoding"), job.codes());
    }

    @Test
    void binaryDataIsNeverTakenForText() {
        Random random = new Random(7);
        for (int i = 0; i < 200; i++) {
            byte[] data = new byte[64 + random.nextInt(4000)];
            random.nextBytes(data);
            data[0] = 'A';
            assertNull(EncodingDetector.notAscii(new JobInput(data, 0)));
        }
    }
}
