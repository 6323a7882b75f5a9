package dev.platen.spi.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.spi.JobInput;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextDecoderTest {
    private static String read(TextDecoder decoder, byte[] bytes) {
        StringBuilder text = new StringBuilder();
        for (JobInput input = new JobInput(bytes, 0); input.peek() != JobInput.END; ) {
            text.appendCodePoint(decoder.read(input));
        }
        return text.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UTF-8        | Łódź 請求書 Größe
            windows-1252 | crème brûlée à 5 €
            windows-1252 | „Gruß“ aus Málaga
            windows-1252 | ÄÖÜ
            windows-1252 | ÄÖÜ äöüß, bin Ä1
            IBM437       | Straße 5, Menü
            IBM437       | ┌─ Total ─┐
            IBM437       | ├─┤
            IBM850       | Søren Ørsted
            windows-1250 | Příliš žluťoučký kůň
            IBM852       | Zażółć gęślą jaźń
            windows-1254 | Çağrı Işık
            windows-1251 | Накладная номер 5
            IBM866       | Накладная номер 5
            """)
    void theEncodingIsToldFromTheWords(String encoding, String text) {
        byte[] bytes = text.getBytes(Charset.forName(encoding));

        assertEquals(text, read(new TextDecoder(null), bytes));
        assertEquals(text, new TextDecoder(null).decode(bytes));
    }

    @Test
    void aStrayByteInUtf8SpoilsNothingElse() {
        byte[] bytes = "Łódź, lot #7, Köln".getBytes(StandardCharsets.UTF_8);
        bytes[13] = (byte) 0xA3;

        assertEquals("Łódź, lot £7, Köln", read(new TextDecoder(null), bytes));
        assertEquals("Łódź, lot £7, Köln", read(new TextDecoder(StandardCharsets.UTF_8), bytes));
    }

    @Test
    void norDoesOneInTheMiddleOfAWord() {
        byte[] bytes = "Накл#адная".getBytes(StandardCharsets.UTF_8);
        bytes[8] = (byte) 0xAD;

        assertEquals("Накл\u00adадная", read(new TextDecoder(null), bytes));
    }

    @Test
    void anAccentIsJoinedToItsLetterWhereUnicodeHasOneCharacterForBoth() {
        assertEquals(
                "\u1ec7q\u0301", read(new TextDecoder(null), "e\u0323\u0302q\u0301".getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void aStatedEncodingMayHaveTwoBytesToACharacter() {
        Charset japanese = Charset.forName("Shift_JIS");

        assertEquals("表1", read(new TextDecoder(japanese), "表1".getBytes(japanese)));
    }
}
