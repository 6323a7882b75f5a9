package dev.platen.pgl.internal.form;

import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Units;
import dev.platen.pgl.internal.text.Encoding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns an element's data into marks, with the origin at its starting row and column. Immutable. */
public interface Painter {
    /** Rules are let run over an edge by this much, and image files are padded with white. */
    double BLEED = Units.INCH / 8;

    /** Layers are painted in this order, so the order of definition does not matter. */
    enum Layer {
        INK,
        REVERSE,
        /** Reverse text, which stays white on black inside a REVERSE area too. */
        TOP
    }

    /**
     * Marks and the room that they take.
     *
     * @param extent may be larger than the ink
     */
    record Drawing(List<Mark> marks, Box extent) {
        static final Drawing EMPTY = new Drawing(List.of(), Box.EMPTY);

        static Drawing of(List<Mark> marks) {
            return new Drawing(marks, Marks.bounds(marks));
        }
    }

    Drawing draw(String data, DrawContext context);

    /** The room taken by data of this many characters. */
    default Box greatestExtent(int length) {
        return Box.EMPTY;
    }

    default Layer layer() {
        return Layer.INK;
    }

    /** The data that bytes stand for. */
    default String decode(String bytes, Encoding encoding) {
        return bytes;
    }

    /** The bytes that a printer needs for data, or null if there are none. */
    default @Nullable String encode(String data, Encoding encoding) {
        return data.chars().allMatch(c -> c <= 0xFF) ? data : null;
    }

    /**
     * Objects if a drawing may not print with so little of the form left.
     *
     * @param right the form's right edge, from the origin
     * @param bottom the form's lower edge
     */
    default void checkFit(Drawing drawing, double right, double bottom) {}

    /**
     * The edge at which a drawing loses something that a reader would miss, or null if it loses nothing.
     *
     * @param page from the origin
     */
    default @Nullable Edge cutAt(Drawing drawing, Box page) {
        return Edge.passedBy(drawing.extent(), page, BLEED);
    }

    /** A drawing as a message names it. */
    default String describe(Drawing drawing) {
        return "the element";
    }

    /** What a list of fields says of this one beside its kind. */
    default String detail() {
        return "";
    }
}
