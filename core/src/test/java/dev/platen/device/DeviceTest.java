package dev.platen.device;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.platen.JobRefusedException;
import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.font.Face;
import dev.platen.font.Font;
import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Paint;
import dev.platen.page.Rotation;
import dev.platen.page.Sheet;
import dev.platen.page.Transform;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeviceTest {
    private static final Box SQUARE = new Box(0, 0, 10, 10);
    private static final Font FONT = Font.of(
            new Face() {
                @Override
                public String name() {
                    return "Blank";
                }

                @Override
                public Glyph glyph(int codePoint) {
                    return new Glyph(codePoint, codePoint, 0.6, GlyphShape.BLANK);
                }

                @Override
                public double capHeight() {
                    return 0.7;
                }
            },
            1200);

    private final List<List<Mark>> pages = new ArrayList<>();
    private final Device device = new Device(
            Sheet.of(1000, 2000), Limits.DEFAULT.with(Limit.MARKS_PER_PAGE, 3), (sheet, marks) -> pages.add(marks));

    @Test
    void glyphsThatFollowOneAnotherAreOneMark() {
        print("ab");
        device.cursor().setX(5000);
        print("c");

        assertEquals(
                List.of("ab", "c"),
                device.takeMarks().stream()
                        .map(mark -> ((Mark.Text) mark).text())
                        .toList());
        assertEquals(5720, device.cursor().x());
    }

    @Test
    void aCursorThatIsLentLeavesTheFirstOneAndItsFrameAlone() {
        device.setFrame(Transform.translation(100, 200));
        device.cursor().moveTo(10, 20);
        Cursor lent = new Cursor();
        lent.setFrame(Transform.translation(300, 400));

        Cursor first = device.useCursor(lent);
        print("a");
        device.useCursor(first);
        print("b");

        assertEquals(List.of(Transform.translation(300, 400), Transform.translation(110, 220)), placements());
        assertEquals(720, lent.x());
    }

    @Test
    void aCursorTakesOverAPointOfTheSheetInItsOwnFrame() {
        Cursor upward = new Cursor();
        upward.setFrame(new Transform(2, 0, 0, -2, 0, 2000));

        upward.moveToSheet(100, 1400);

        assertEquals(List.of(50.0, 300.0), List.of(upward.x(), upward.y()));
        assertEquals(List.of(100.0, 1400.0), List.of(upward.sheetX(), upward.sheetY()));
    }

    @Test
    void textStaysInTheFrameThatItWasPrintedIn() {
        print("a");
        device.cursor().setFrame(Transform.translation(0, 500));
        print("b");

        assertEquals(List.of(Transform.IDENTITY, Transform.translation(720, 500)), placements());
    }

    @Test
    void theFrameTurnsAFillOntoTheSheet() {
        device.setFrame(Rotation.COUNTER_CLOCKWISE.ofBox(2000, 1000));
        device.fill(new Box(0, 0, 300, 100), Paint.BLACK);

        assertEquals(new Box(0, 1700, 100, 2000), device.takeMarks().get(0).bounds());
    }

    @Test
    void marksUnderOneWindowAreGathered() {
        Box window = new Box(5, 5, 50, 50);
        device.setClip(window);
        device.fill(SQUARE, Paint.BLACK);
        device.fill(SQUARE, Paint.WHITE);
        device.eject();

        assertEquals(
                List.of(List.of(new Mark.Clipped(
                        window, List.of(new Mark.Fill(SQUARE, Paint.BLACK), new Mark.Fill(SQUARE, Paint.WHITE))))),
                pages);
    }

    @Test
    void aCaptureLeavesThePageAlone() {
        device.fill(SQUARE, Paint.BLACK);
        device.beginCapture();
        device.fill(SQUARE, Paint.WHITE);

        assertEquals(List.of(new Mark.Fill(SQUARE, Paint.WHITE)), device.endCapture());
        assertEquals(List.of(new Mark.Fill(SQUARE, Paint.BLACK)), device.takeMarks());
    }

    @Test
    void oneMarkPastTheLimitRefusesTheJob() {
        for (int i = 0; i < 3; i++) {
            device.fill(SQUARE, Paint.BLACK);
        }

        assertThrows(JobRefusedException.class, () -> device.fill(SQUARE, Paint.BLACK));
    }

    @Test
    void tabStopsLieEveryEightColumnsFromTheMargin() {
        assertEquals(100 + 8 * 720, device.grid().nextTabStop(100, 100));
        assertEquals(100 + 16 * 720, device.grid().nextTabStop(100 + 8 * 720, 100));
    }

    private List<Transform> placements() {
        return device.takeMarks().stream()
                .map(mark -> ((Mark.Text) mark).placement())
                .toList();
    }

    private void print(String text) {
        text.chars().forEach(c -> device.print(FONT, FONT.face().glyph(c), 720));
    }
}
