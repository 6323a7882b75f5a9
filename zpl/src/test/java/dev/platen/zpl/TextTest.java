package dev.platen.zpl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Settings;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^AA          | 6  | 7
            ^AB          | 9  | 11
            ^AC          | 12 | 14
            ^AE          | 20 | 23
            ^AF          | 16 | 21
            ^AG          | 48 | 48
            ^AH          | 19 | 21
            ^ADN,25      | 12 | 14
            ^ABN,30      | 27 | 33
            ^ADN,54,20   | 24 | 42
            ^ADN,,20     | 24 | 28
            ^AAN,900     | 60 | 70
            ^CFD,36^AB   | 27 | 33
            ^A0N,100     | 48 | 75
            ^A0N,40,100  | 48 | 30
            ^AV          | 34 | 60
            ^GSN,48      | 52 | 36
            ^AD^FPH,3    | 15 | 14
            """)
    void aFontHasTheGuidesAdvanceAndBaseline(String font, int advance, int baseline) {
        Printed printed = Printed.label("^FO0,0" + font + "^FD5^FS");

        assertEquals(
                advance,
                printed.onlyPage().find(Mark.Text.class).get(0).glyphs().width() / Printed.DOT,
                0.5);
        assertEquals(List.of("0," + baseline), printed.baselines());
    }

    @Test
    void capitalsFillTheirCellFromItsTopToTheBaseline() {
        assertEquals(
                new Box(100, 100, 130, 142),
                Printed.label("^FO100,100^ADN,54^FDM^FS").ink());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^CI0        | _5C_A9     | ¢®
            ^CI13       | _5C_15     | \\€
            ^CI6        | [_5C]_7E   | ÄÖÜß
            ^CI0,21,36  | $5         | €5
            ^CI27       | _80_E9     | €é
            ^CI28       | _C5_81e_CC_81 | Łé
            ^CI29       | _01_41_00A | ŁA
            ^CI30       | A_00       | A
            ^CI31       | _A3        | Ł
            ^CI33       | _C6        | Ж
            ^CI34       | _D9        | Ω
            ^CI15       | _83_B6     | Ω
            ^SEE:GB18030.DAT^CI26 | _A6_B8 | Ω
            ^PA0,1^CI36 | _E0_E1     | בא
            """)
    void theCharacterSetDecodesTheBytes(String set, String data, String text) {
        Printed printed = Printed.label(set + "^FO9,9^A0N,30^FH^FD" + data + "^FS");

        assertEquals(text, String.join("", printed.texts()));
        assertEquals(List.of(), printed.codes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^FH^FD_C3_A9           | zpl.encoding
            ^CI28^FH^FDcaf_E9      | zpl.encoding
            ^CI28^FH^FDa_F4_8F_BF_BD | zpl.missing-glyph
            ^AH^FDAb               | zpl.missing-glyph
            ^A5N,20^FDa            | zpl.font-substituted
            ^A@N,20,20,E:NOSUCH.TTF^FDa | zpl.font-substituted
            ^FB30,1^FDaaa bbb      | zpl.block-overflow
            ^TBN,30,10^FDaaa bbb   | zpl.block-overflow
            ^CI99^FDa              | zpl.unsupported
            """)
    void textThatMayNotPrintAsMeantIsReported(String commands, String code) {
        assertTrue(Printed.label("^FO9,9" + commands + "^FS").codes().contains(code));
    }

    @Test
    void aStatedEncodingIsTheSetThatAJobStartsIn() {
        Settings.Builder settings = Settings.builder().encoding(StandardCharsets.UTF_8);

        assertEquals(
                List.of("é"), Printed.job("^XA^FD\u00c3\u00a9^FS^XZ", settings).texts());
    }

    /** A character of font D is 12 wide, and its line 18 high. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^FO0,0^FB60,3^FDaa bb cc           | aa bb;cc    | 0,14 0,32
            ^FO0,0^FB60,3,5,L,12^FDaa\\\\& bb  | aa\\&;bb    | 0,14 12,37
            ^FO0,0^FB60,3,0,R^FDaa\\&b         | aa;b        | 36,14 48,32
            ^FO0,0^FB60,3,0,C^FDaa\\&aa        | aa;aa       | 18,14 12,32
            ^FO0,0^FB60,2^FDabcdefgh           | abcd-;efgh  | 0,14 0,32
            ^FO0,0^FB60,2^FDab\\-cdef          | ab-;cdef    | 0,14 0,32
            ^FO0,0^FB24,1^FDaa bb              | aa;bb       | 0,14 0,14
            ^FT0,100^FB60,3^FDaa               | aa          | 0,64
            ^FT0,100^TBN,60,50^FDa<<>b<x> cde  | a<b;cde     | 0,64 0,82
            ^FO0,0^FPV,2^FDab                  | a;b         | 0,14 0,34
            ^FO50,0^FPR^FDabc                  | cba         | 26,14
            """)
    void textIsLaidOutInLines(String field, String lines, String baselines) {
        Printed printed = Printed.label("^CI13^CFD" + field + "^FS");

        assertEquals(lines, String.join(";", printed.texts()));
        assertEquals(baselines, String.join(" ", printed.baselines()));
    }

    @Test
    void aJustifiedLineFillsItsBlockButTheLastDoesNot() {
        Page page = Printed.label("^CFD^FB70,2,0,J^FDaa bb cc d^FS").onlyPage();

        assertEquals(
                List.of(70L, 48L),
                page.find(Mark.Text.class).stream()
                        .map(text -> Math.round(text.glyphs().width() / Printed.DOT))
                        .toList());
    }

    @Test
    void symbolsAreSearchableAsWhatTheyShow() {
        assertEquals(List.of("®©™"), Printed.label("^FO9,9^GS^FDABC^FS").texts());
    }
}
