package dev.platen.pgl.internal.form;

import dev.platen.page.Box;
import dev.platen.page.Units;
import dev.platen.pgl.internal.text.Encoding;
import org.jspecify.annotations.Nullable;

/** Turns an element's data into marks. Places are measured from the top left corner of the form. Immutable. */
public interface Painter {
    /** A rule or logo may pass an edge by this much unreported, since rules are often overdrawn and images padded. */
    double BLEED = Units.INCH / 8;

    /** Layers are painted in this order, so the order of definition does not matter. */
    enum Layer {
        INK,
        REVERSE,
        /** Reverse text, which stays white on black inside a REVERSE area too. */
        TOP
    }

    /** Draws data at the cursor of the context's device. The marks are returned, and not yet put on the page. */
    Drawing draw(String data, DrawContext context);

    /** The room taken by data of this many characters, measured from the starting row and column. */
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

    /** Throws if a drawing may not print on a form that ends this far right and down. */
    default void checkFit(Drawing drawing, double right, double bottom) {}

    /** The edge of the page at which a drawing loses something that a reader would miss, or null if there is none. */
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
