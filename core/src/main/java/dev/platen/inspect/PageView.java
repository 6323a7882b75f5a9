package dev.platen.inspect;

import dev.platen.internal.text.Letter;
import dev.platen.internal.text.ShownMark;
import dev.platen.internal.text.TextBlock;
import dev.platen.internal.text.TextLine;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Rotation;
import dev.platen.page.Transform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A page as its reader sees it: turned, and with its letters joined into phrases. */
final class PageView {
    final Page page;
    private final Rotation rotation;
    private final Transform turn;

    /** The marks, on the sheet as it is fed. */
    final List<ShownMark> marks;

    PageView(Page page, Rotation rotation) {
        this.page = page;
        this.rotation = rotation;
        this.turn = rotation.ofBox(page.sheet().width(), page.sheet().height());
        this.marks = ShownMark.flatten(page.marks());
    }

    Box turned(Box onSheet) {
        return turn.bounds(onSheet);
    }

    /** Describes the page. Text that the page before has too is shared with it, so a form's captions are held once. */
    Inspection.PageSummary summary(List<Inspection.Text> before) {
        Map<Inspection.Text, Inspection.Text> known = new HashMap<>();
        before.forEach(phrase -> known.put(phrase, phrase));
        List<Inspection.Text> text = text();
        text.replaceAll(phrase -> known.getOrDefault(phrase, phrase));
        return new Inspection.PageSummary(page.number(), page.dialect(), page.sheet(), rotation, text, barcodes());
    }

    private List<Inspection.Text> text() {
        List<Inspection.Text> phrases = new ArrayList<>();
        for (TextBlock block : TextBlock.of(marks)) {
            for (TextLine line : block.lines()) {
                List<Letter> letters = line.letters();
                int first = 0;
                for (int next = 1; next <= letters.size(); next++) {
                    if (next == letters.size() || letters.get(next).isApartFrom(letters.get(next - 1))) {
                        phrases.add(phrase(letters.subList(first, next), block.degrees()));
                        first = next;
                    }
                }
            }
        }
        return phrases;
    }

    private Inspection.Text phrase(List<Letter> letters, int degrees) {
        StringBuilder text = new StringBuilder();
        Box ink = Box.EMPTY;
        for (int i = 0; i < letters.size(); i++) {
            Letter letter = letters.get(i);
            if (i > 0 && letter.isSpacedFrom(letters.get(i - 1))) {
                text.append(' ');
            }
            letter.appendTo(text);
            ink = ink.union(letter.ink());
        }
        Mark.Text first = letters.get(0).source();
        double size = first.font().height()
                * Math.hypot(first.placement().c(), first.placement().d());
        return new Inspection.Text(
                text.toString(),
                turned(ink),
                turned(degrees),
                first.font().face().name(),
                Math.abs(size));
    }

    private List<Inspection.Barcode> barcodes() {
        List<Inspection.Barcode> barcodes = new ArrayList<>();
        for (ShownMark shown : marks) {
            if (shown.mark() instanceof Mark.Barcode code) {
                double angle = Math.atan2(code.placement().b(), code.placement().a());
                barcodes.add(new Inspection.Barcode(
                        code.symbol().symbology(), code.symbol().data(), turned(code.bounds()), turned((int)
                                Math.round(Math.toDegrees(angle)))));
            }
        }
        return barcodes;
    }

    private int turned(int degrees) {
        return Math.floorMod(degrees + rotation.degrees(), 360);
    }
}
