package dev.platen.inspect;

import static dev.platen.testing.Typesetter.label;
import static dev.platen.testing.Typesetter.typed;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.barcode.Symbol;
import dev.platen.barcode.SymbolShape;
import dev.platen.barcode.Symbology;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Outline;
import dev.platen.page.Paint;
import dev.platen.page.Pen;
import dev.platen.page.Rotation;
import dev.platen.page.Texture;
import dev.platen.page.Transform;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LayoutTest {
    /** From 1 to 2 inches both ways. */
    private static final Transform AT_ONE_INCH = Transform.translation(7200, 7200);

    private static List<String> messages(Mark... marks) {
        LayoutChecker warnings = new LayoutChecker();
        warnings.check(new PageView(label(marks), Rotation.NONE));
        return warnings.list().stream().map(Inspection.LayoutWarning::message).toList();
    }

    /** A symbol an inch square, with a quiet zone of 0.1 in. */
    private static Mark barcode(Symbology symbology, Transform placement) {
        SymbolShape shape = new SymbolShape.Drawn(Outline.of(new Box(0, 0, 7200, 7200)), 7200, 7200);
        return new Mark.Barcode(new Symbol(symbology, "12345", shape, 720), placement, Paint.BLACK);
    }

    private static Mark rule(double left, double top, double right, double bottom) {
        return new Mark.Fill(new Box(left, top, right, bottom), Paint.BLACK);
    }

    @Test
    void aBarcodeIsListedWhereItIsOnTheTurnedPage() {
        PageView view = new PageView(label(barcode(Symbology.QR_CODE, AT_ONE_INCH)), Rotation.HALF_TURN);

        assertEquals(
                List.of(new Inspection.Barcode(
                        Symbology.QR_CODE, "12345", Box.sized(2 * 7200, 4 * 7200, 7200, 7200), 180)),
                view.summary(List.of()).barcodes());
    }

    @Test
    void textPastTheEdgeIsReported() {
        assertEquals(
                List.of(
                        "the text \"Harbour\" runs off the page, and is cut short",
                        "the text \"Gone\" lies off the page, and does not print"),
                messages(typed("Harbour", 36, 1), typed("Gone", 0, 40)));
    }

    @Test
    void trailingSpacesABleedAndWhatAWindowHidesAreNotOffThePage() {
        Mark hidden = new Mark.Clipped(new Box(0, 0, 7200, 7200), List.of(typed("x".repeat(80), 0, 3)));

        assertEquals(List.of(), messages(typed("End      ", 36, 1), rule(-600, 9000, 29_400, 9100), hidden));
    }

    @Test
    void fieldsThatRunIntoEachOtherAreReported() {
        assertEquals(
                List.of("the text \"12.50\" overlaps the text \"Description\""),
                messages(typed("Description", 0, 1), typed("12.50", 8, 1)));
    }

    @Test
    void overstrikesFilledBlanksAndTightLinesDoNotOverlap() {
        assertEquals(
                List.of(),
                messages(
                        typed("Bold", 0, 1),
                        typed("Bold", 0.05, 1),
                        typed("____", 0, 1),
                        typed("Name:      Date:", 0, 3),
                        typed("Ann", 6, 3),
                        typed("jumpy gypsy", 0, 5),
                        typed("Hold Think", 0, 5.75)));
    }

    @Test
    void textOverAWatermarkOrOverWhatWasPaintedOutDoesNotOverlap() {
        Mark.Text draft = typed("DRAFT", 0, 1);
        Mark watermark = new Mark.Text(
                draft.font(), draft.glyphs(), draft.placement(), Paint.BLACK.withTexture(new Texture.Shade(0, 0.1)));
        Mark white = new Mark.Fill(new Box(0, 2400, 7200, 3900), Paint.WHITE);

        assertEquals(
                List.of(), messages(watermark, typed("12345", 0, 1), typed("old", 0, 3), white, typed("NEW", 0, 3)));
    }

    @Test
    void textOverABarcodeIsReportedButItsReadableLineIsNot() {
        Mark code = barcode(Symbology.CODE_39, AT_ONE_INCH);

        assertEquals(
                List.of("the text \"LOT\" overlaps the Code 39 barcode \"12345\""),
                messages(code, typed("LOT", 12, 9)));
        assertEquals(
                List.of("the text \"12345\" overlaps the Code 39 barcode \"12345\""),
                messages(code, typed("12345", 12, 9)));
        assertEquals(List.of(), messages(code, typed("*12345*", 12, 13)));
    }

    @Test
    void aFrameInTheQuietZoneIsReported() {
        Mark frame = new Mark.Stroke(Outline.of(new Box(6900, 3600, 20_000, 20_000)), Pen.round(48), Paint.BLACK);

        assertEquals(
                List.of(
                        "the Code 39 barcode \"12345\" needs a quiet zone of 0.1 in, but a line or shape is nearer; it may not scan"),
                messages(frame, barcode(Symbology.CODE_39, AT_ONE_INCH)));
    }

    @Test
    void theEdgeOfThePageIsNoQuietZone() {
        assertEquals(
                List.of(
                        "the Code 39 barcode \"12345\" needs a quiet zone of 0.1 in, but the edge of the page is nearer; it may not scan"),
                messages(barcode(Symbology.CODE_39, Transform.translation(100, 7200))));
    }

    @Test
    void onlyAMatrixSymbolOrATurnedOneNeedsSpaceAbove() {
        Mark above = rule(0, 7000, 20_000, 7100);
        Transform turned = Rotation.CLOCKWISE.ofBox(7200, 7200).then(AT_ONE_INCH);

        assertEquals(0, messages(above, barcode(Symbology.CODE_39, AT_ONE_INCH)).size());
        assertEquals(1, messages(above, barcode(Symbology.CODE_39, turned)).size());
        assertEquals(1, messages(above, barcode(Symbology.QR_CODE, AT_ONE_INCH)).size());
    }

    @Test
    void aPageFullOfFaultsGivesAHundredWarnings() {
        Mark[] marks = IntStream.range(0, 50_000)
                .mapToObj(i -> typed("off", 41 + i, 1))
                .toArray(Mark[]::new);

        assertEquals(100, messages(marks).size());
    }
}
