package dev.platen.zpl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Paint;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldTest {
    /** Three characters of font D are 36 long and 18 high, with the baseline 14 from the top. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^FO100,200^ADN          | 100,214
            ^FO100,200^ADR          | 104,200
            ^FO100,200^ADI          | 136,204
            ^FO100,200^ADB          | 114,236
            ^FT100,200^ADB          | 100,200
            ^FO100,200,1^ADN        | 64,214
            ^FT100,200,1^ADR        | 100,164
            ^FWN,1^FO100,200^AD     | 64,214
            ^FWR^FO100,200^AD       | 104,200
            ^FWR^FO100,200^ADN      | 100,214
            ^FO100,200^ADN^FWR      | 104,200
            ^LH10,20^FO100,200^AD   | 110,234
            ^LS30^LT5^FO100,200^AD  | 70,219
            ^MUm^FT12.5,25^AD       | 100,200
            ^MUi^FT1,.5^AD          | 203,102
            ^MUd,150,300^FT50,100   | 100,200
            ^JMB^FT50,100           | 100,200
            ^ft 100.2 , -200x       | 100,200
            """)
    void aFieldStandsWhereTheGuideSays(String commands, String baseline) {
        assertEquals(List.of(baseline), Printed.label(commands + "^FDabc^FS").baselines());
    }

    @Test
    void typesettingWithoutCoordinatesFollowsTheLastText() {
        Printed printed = Printed.label("^CFD^FT10,50^FDab^FS^FT^AGN^FDc^FS^FT,90^FDd^FS");

        assertEquals(List.of("10,50", "34,50", "82,90"), printed.baselines());
    }

    @Test
    void hexEscapesLastForOneField() {
        Printed printed = Printed.label("^FO9,9^FH^FD_41_5e_4^FS^FO9,50^FD_41^FS^FO9,90^FH#^FD#7E_41^FS");

        assertEquals(List.of("A^_4", "_41", "~_41"), printed.texts());
    }

    @Test
    void aNewOriginEndsAFieldThatLacksItsSeparator() {
        Printed printed = Printed.label("^FT10,50^FDone^FT10,90^FDtwo");

        assertEquals(List.of("one", "two"), printed.texts());
        assertEquals(List.of(), printed.codes());
    }

    @Test
    void dataAfterAPictureWithoutItsSeparatorPrintsAtTheHome() {
        Printed printed = Printed.label("^FO50,50^GB9,9,9^ADN^FDa^FS");

        assertEquals(List.of("0,14"), printed.baselines());
        assertEquals(59, printed.ink().right());
    }

    @Test
    void dataThatIsReplacedIsReported() {
        assertEquals(
                List.of("zpl.skipped"), Printed.label("^FO9,9^FDone^FDtwo^FS").codes());
    }

    @Test
    void fieldReverseLastsForOneFieldAndLabelReverseUntilItIsEnded() {
        Page page =
                Printed.label("^FR^FDa^FS^FDb^FS^LRY^FDc^FS^FDd^FS^LRN^FDe^FS").onlyPage();

        assertEquals(
                List.of(Paint.INVERSE, Paint.BLACK, Paint.INVERSE, Paint.INVERSE, Paint.BLACK),
                page.find(Mark.Text.class).stream().map(Mark.Text::paint).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', ignoreLeadingAndTrailingWhitespace = false, textBlock = """
            ^SN001,1,Y^PQ3|001;002;003
            ^SNA098B,1,Y^PQ3|A098B;A099B;A100B
            ^SN009,1^PQ2|  9; 10
            ^SN9^PQ2|9;10
            ^SN01,-1,Y^PQ3|01;00;99
            ^SN1,5^PQ5,0,2|1;1;6;6;11
            ^FDBL9999^SFAAdddd^PQ2|BL9999;BM0000
            ^FDBL09-9^SFAAdd%d,1%1^PQ3|BL09-9;BL11-0;BL12-1
            ^FD0e^SFhh^PQ3|0e;0f;10
            ^FDXY^SFAA,C^PQ2|XY;YA
            ^FDsame^PQ2|same;same
            """)
    void serialNumbersCountFromLabelToLabel(String commands, String labels) {
        assertEquals(
                labels,
                String.join(";", Printed.label("^FO9,9" + commands + "^FS").texts()));
    }

    @Test
    void theLabelsOfARunShareWhatIsFixed() {
        List<Page> pages = Printed.label("^FO9,9^FDfixed^FS^FO9,50^SN1^FS^PQ2").pages();

        assertSame(pages.get(0).marks().get(0), pages.get(1).marks().get(0));
    }

    @Test
    void concatenationQuotesOtherFields() {
        Printed printed = Printed.label("^FN2^FDField FN 2 Data^FS^FO9,9^FE#^FD#2,f,7,4#/#2,b,1,4#/#2#^FS");

        assertEquals(List.of("FN 2/Data/Field FN 2 Data"), printed.texts());
        assertEquals(List.of(), printed.codes());
    }

    @Test
    void dataForATagIsNotPrinted() {
        assertEquals(
                List.of("Box"),
                Printed.label("^RS8^RFW,H^FD1234^FS^FO9,9^FDBox^FS").texts());
    }
}
