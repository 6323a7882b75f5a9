package dev.platen.zpl;

import static dev.platen.zpl.Printed.label;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.MultiFormatReader;
import com.google.zxing.NotFoundException;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.Result;
import com.google.zxing.ResultMetadataType;
import com.google.zxing.common.HybridBinarizer;
import dev.platen.Platen;
import dev.platen.form.Form;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** ZXing reads the symbols back from their pixels. In the tables, a hash stands for a control code. */
class BarcodeTest {
    private static final String FIELD = "^PW900^LL420^BY2,3,40^FO60,60";

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            ^BC^FDAb 12                          ! CODE_128    ! Ab 12
            ^BC^FD>;382436>6CODE>752375152       ! CODE_128    ! 382436CODETEST
            ^BC^FDa>0b><c>=                      ! CODE_128    ! a>b^c~
            ^BC^FD>933>4a34                      ! CODE_128    ! AaB
            ^BC^FD>;>842012345>891               ! CODE_128    ! ]C142012345#91
            ^BC,,,,Y^FD>;>80012345123451234512   ! CODE_128    ! ]C100123451234512345120
            ^BC,,,,,U^FD00123                    ! CODE_128    ! ]C100123000000000000006
            ^BC,,,,,U^FD>;>81012>83734           ! CODE_128    ! ]C11012#3734
            ^BC,,,,,A^FD>;AB12345c               ! CODE_128    ! >;AB12345c
            ^BC,,,,,A^FD>;>80212>837             ! CODE_128    ! ]C10212#37
            ^BC,,,,,D^FD(01) 0400638133393(10)A1 ! CODE_128    ! ]C1010400638133393110A1
            ^BC,,,,,D^FD(01)04006381333930       ! CODE_128    ! ]C10104006381333931
            ^BC,,,,,D^FD>;42012345               ! CODE_128    ! ]C142012345
            ^B3^FDab-1                           ! CODE_39     ! AB-1
            ^BL^FD12345ABCDE/                    ! CODE_39     ! 12345ABCDE/T
            ^BA^FDA)B(F                          ! CODE_93     ! Ab&
            ^B2,,,,Y^FD123456                    ! ITF         ! 01234565
            ^BK,,,,,B,C^FD40156                  ! CODABAR     ! 40156
            ^BE^FD4006381333931                  ! EAN_13      ! 4006381333931
            ^B8^FD123                            ! EAN_8       ! 00001236
            ^BU^FD03600029145                    ! UPC_A       ! 036000291452
            ^B9^FD4210000526                     ! UPC_E       ! 04252614
            ^BRN,1,3^FD0400638133393             ! RSS_14      ! 04006381333931
            ^BRN,6,3^FD010400638133393110A1      ! RSS_EXPANDED! (01)04006381333931(10)A1
            ^B7N,8,2^FDone\\&two\\\\             ! PDF_417     ! one##two\\
            ^BQN,2,4^FDQA,Hello, you             ! QR_CODE     ! Hello, you
            ^BQN,2,4^FDHM,B0003a,b               ! QR_CODE     ! a,b
            ^BQ,2,4^FDD03048F,LM,N01,AAB,B0002,c ! QR_CODE     ! 01AB,c
            ^BXN,5,200^FH*^FDLOT_1*7E*7E~d065*7EG ! DATA_MATRIX ! LOT_1~A#
            ^BXN,5,200^FD_110A_121B              ! DATA_MATRIX ! #10A#21B
            ^BXN,5,200,,,,*^FDA*dB**             ! DATA_MATRIX ! A*dB*
            ^B0N,5,,50^FDTicket 42               ! AZTEC       ! Ticket 42
            ^BD4^FDPlain text                    ! MAXICODE    ! Plain text
            ^BD^FH^FD001840152382802[)>_1E01_1D96X ! MAXICODE  ! [)>#01#96152382802#840#001#X
            ^BD3^FD0660405020  X                 ! MAXICODE    ! 5020  #040#066#X
            """)
    void aScannerReadsTheData(String commands, BarcodeFormat format, String scanned) throws NotFoundException {
        Printed printed = label(FIELD + commands + "^FS");

        assertEquals(scanned, scan(printed, format).getText().replaceAll("\\p{Cntrl}", "#"));
        assertEquals(List.of(), printed.codes());
    }

    /** Code 128 has 11 modules to a character, and 35 for its start, check and stop. */
    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            ^BC^FD123456                ! 202 ! 40
            ^BC^FD>;123456              ! 136 ! 40
            ^BC,,,,,A^FDA12345          ! 180 ! 40
            ^BC,,,,,A^FDA123            ! 158 ! 40
            ^BCR,70^FD1                 ! 70  ! 92
            ^FWB^BC^FD1                 ! 40  ! 92
            ^BY3,2.5^B3^FD1             ! 123 ! 40
            ^BE^FD1                     ! 190 ! 53
            ^BS^FD12                    ! 40  ! 40
            ^B1,Y^FD1                   ! 78  ! 40
            ^BI^FD1                     ! 66  ! 40
            ^BJ^FD1                     ! 46  ! 40
            ^BZ^FD12345                 ! 157 ! 40
            ^B7N,5,0,2,9^FDA            ! 206 ! 45
            ^B7N,,0,1,8,Y^FDA           ! 104 ! 40
            ^BFN,3,33^FD1               ! 198 ! 12
            ^BFN,3,23^FD1               ! 198 ! 18
            ^BXN,3,200,21,21^FDA        ! 66  ! 66
            ^BXN,3,200,32,8^FDA         ! 96  ! 24
            ^BXN,,200^FDA               ! 40  ! 40
            ^B0N,2,,102^FDA             ! 38  ! 38
            ^B0N,2,,95^FDA              ! 38  ! 38
            ^BRN,3,2,2^FD1              ! 100 ! 28
            ^BD4^FDA                    ! 200 ! 193
            """)
    void aSymbolHasTheSizeThatItsParametersGive(String commands, double width, double height) {
        Box bars = bars(label(FIELD + commands + "^FS"));
        assertEquals(List.of(width, height), List.of(bars.width(), bars.height()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            ^BC^FD>;>81234           ! 1234
            ^BC,,N^FD1234            ! ''
            ^BC,,,,,D^FD(10)A>8(21)B ! (10)A(21)B
            ^B3^FDAB                 ! *AB*
            ^BM^FD80523              ! 80523
            ^BM,,,,,Y^FD80523        ! 805234
            ^BU^FD03600029145        ! 0 36000 29145 2
            ^BU,,,,N^FD03600029145   ! 0 36000 29145
            ^BE,,,Y^FD400638133393   ! 4006381333931
            ^BZ,,Y^FD12345           ! 12345
            """)
    void theReadableLineFollowsTheSymbology(String commands, String text) {
        assertEquals(text, String.join(" ", label(FIELD + commands + "^FS").texts()));
    }

    @Test
    void theReadableLineLiesOutsideTheFieldInFontAOrTheFieldsOwn() {
        // 92 dots of bars, and one character of 12 dots whose baseline is 14 below its top.
        assertEquals(List.of("100,120"), label(FIELD + "^BC^FD1^FS").baselines());
        assertEquals(List.of("100,48"), label(FIELD + "^BC,,,Y^FD1^FS").baselines());
        assertEquals(List.of("82,154"), label(FIELD + "^AG^BC^FD1^FS").baselines());
        assertEquals(new Box(60, 160, 152, 200), bars(label("^FT60,200^BC,40^FD1^FS")));
    }

    @Test
    void aQrCodeStandsBelowItsOriginOrAboveItsBaselineAndNeverTurns() {
        assertEquals(new Box(60, 100, 144, 184), bars(label(FIELD + "^BQR,2,4^FDQA,1^FS")));
        assertEquals(new Box(60, 104, 144, 188), bars(label("^FT60,200^BQN,2,4^FDQA,1^FS")));
    }

    @Test
    void aQrCodeUsesItsSpareRoomForErrorCorrection() throws NotFoundException {
        Result result = scan(label(FIELD + "^BQN,2,4^FDLA,HELLO WORLD^FS"), BarcodeFormat.QR_CODE);
        assertEquals("Q", result.getResultMetadata().get(ResultMetadataType.ERROR_CORRECTION_LEVEL));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            ^BC^FD>;12D345X67    ! zpl.barcode-data        ! 123467
            ^BC^FD>;123>6A       ! zpl.barcode-data        ! 12A
            ^BC,,,,Y^FD98765     ! zpl.barcode-data        ! 98765
            ^BC,,,,,D^FD0104006381333939 ! zpl.barcode-data    ! 0104006381333931
            ^B2^FD12-34          ! zpl.barcode-data        ! 1234
            ^B3^FD*AB*           ! zpl.barcode-data        ! AB
            ^BE^FD4006381333930  ! zpl.barcode-data        ! 4006381333931
            ^BQ^FDEXAMPLE        ! zpl.barcode-data        ! MPLE
            ^BQ,1^FDQA,A         ! zpl.barcode-substituted ! A
            ^BXN,4^FDA           ! zpl.barcode-substituted ! A
            ^BB^FDABC            ! zpl.barcode-substituted ! ABC
            """)
    void aSymbolThatDiffersFromItsCommandIsReported(String commands, String code, String data) {
        Printed printed = label(FIELD + commands + "^FS");
        assertEquals(data, symbol(printed).symbol().data());
        assertEquals(List.of(code), printed.codes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            ^B4^FDA                         ! Code 49
            ^BT^FD123456                    ! TLC39
            ^BB,,,,,A^FDA                   ! CODABLOCK A
            ^B2^FDnone                      ! no character
            ^B7N,4,5,1,3^FDA                ! PDF417
            ^BXN,4,200,10,10^FDfar too long ! Data Matrix
            ^BQ^FDQA,                       ! no data
            ^BD^FD12                        ! postcode
            """)
    void aSymbolThatCannotBeDrawnIsAnErrorAndItsDataIsNotPrinted(String commands, String reason) {
        Printed printed = label("^GB1,1^FS" + FIELD + commands + "^FS");
        assertEquals(List.of("zpl.field-data"), printed.codes());
        assertTrue(printed.result().diagnostics().get(0).message().contains(reason));
        assertEquals(1, printed.onlyPage().marks().size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"^BC", "^BC,,,,,A", "^BA", "^B7N,4", "^BQ", "^BXN,3,200", "^BXN,3,200,,,,_", "^B0"})
    void aFormsValueIsEncodedAsItIs(String command) {
        Form form = label("^DFR:F.ZPL^FS" + FIELD + command + "^FN1^FS").forms().get(0);
        for (String value : List.of("_1a>8>0>;", "\\&(A)B&C'D~1~~")) {
            Page page = form.fill(Map.of(form.fields().get(0).name(), value), 0);
            assertEquals(value, page.find(Mark.Barcode.class).get(0).symbol().data());
        }
    }

    @Test
    void anyParametersAndDataGiveASymbolOrADiagnostic() {
        Random random = new Random(14);
        List<String> words = List.of("", "0", "1", "3", "7", "33", "200", "-1", "Y", "N", "A", "D", "U", "_");
        List<String> parts = List.of(
                ">", ";", ">8", ">4", ">7", "0", "00", "1234567", "A", "b", "(", "|", "_", "M,", "B", "\u00E9", "-");
        for (char name : "01235789ABCDEFIJKLMPQRSUXZ".toCharArray()) {
            for (int round = 0; round < 40; round++) {
                StringBuilder field = new StringBuilder("^B" + name);
                random.ints(random.nextInt(8), 0, words.size())
                        .forEach(i -> field.append(',').append(words.get(i)));
                field.append("^FD");
                random.ints(1 + random.nextInt(6), 0, parts.size()).forEach(i -> field.append(parts.get(i)));

                Printed printed = label("^GB1,1^FS" + FIELD + field + "^FS");

                boolean isDrawn = !printed.onlyPage().find(Mark.Barcode.class).isEmpty();
                assertNotEquals(isDrawn, printed.codes().contains("zpl.field-data"), field::toString);
            }
        }
    }

    private static Mark.Barcode symbol(Printed printed) {
        return printed.onlyPage().find(Mark.Barcode.class).get(0);
    }

    private static Box bars(Printed printed) {
        return Printed.dots(symbol(printed).bounds());
    }

    private static Result scan(Printed printed, BarcodeFormat format) throws NotFoundException {
        Box bars = bars(printed).grown(format == BarcodeFormat.MAXICODE ? 2 : 40);
        int width = (int) bars.width();
        int height = (int) bars.height();
        int[] pixels = Platen.create()
                .image(printed.onlyPage())
                .getRGB((int) bars.left(), (int) bars.top(), width, height, null, 0, width);
        BinaryBitmap bitmap = new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(width, height, pixels)));
        return new MultiFormatReader()
                .decode(
                        bitmap,
                        Map.of(DecodeHintType.POSSIBLE_FORMATS, List.of(format), DecodeHintType.ASSUME_GS1, true));
    }
}
