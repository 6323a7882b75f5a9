package dev.platen.zpl.internal.font;

import dev.platen.font.Face;
import dev.platen.font.GlyphShape;
import dev.platen.font.LazyFace;
import dev.platen.font.ResidentFamily;
import dev.platen.page.Box;
import dev.platen.page.Outline;
import dev.platen.page.Transform;
import java.util.Objects;

/** The symbols of {@code ^GS}, which a job asks for with the letters A to E. They are built from resident letters. */
final class SymbolFace extends LazyFace {
    /** The em, which is the height and width of the cell, in dots. */
    static final int CELL = 24;

    static final int BASELINE = 18;
    static final int PITCH = 26;
    static final Face FACE = new SymbolFace();

    private static final String LETTERS = "ABCDE";

    /** Unicode has no characters for the marks of UL and CSA, so circled letters stand for them in searchable text. */
    private static final String SYMBOLS = "®©™ⓊⒸ";

    private SymbolFace() {
        super("ZPL-GS");
    }

    /** The symbol that a character of the data stands for, which is a blank if it is none of the five. */
    static int symbolFor(int codePoint) {
        int index = LETTERS.indexOf(codePoint);
        return index < 0 ? ' ' : SYMBOLS.charAt(index);
    }

    @Override
    public double capHeight() {
        return (double) BASELINE / CELL;
    }

    @Override
    protected Design design(int codePoint) {
        Outline.Builder shape = Outline.builder();
        switch (codePoint) {
            case '®', '©' -> shape.append(letter(codePoint, 0, 0, 15, 15));
            case '™' -> shape.append(letter('T', 0, 0, 8, 10)).append(letter('M', 9.5, 0, 19.5, 10));
            case 'Ⓤ' ->
                shape.append(thin('O', 0, 0, 24, 24))
                        .append(letter('U', 5, 5, 12, 17))
                        .append(letter('L', 13, 7, 19, 18.5));
            case 'Ⓒ' ->
                shape.append(thin('C', 0, 0, 22, 24))
                        .append(letter('S', 5, 5, 11, 19))
                        .append(letter('A', 12, 5, 20, 19));
            default -> {}
        }
        return new Design((double) PITCH / CELL, new GlyphShape.Filled(shape.build()));
    }

    private static Outline letter(int codePoint, double left, double top, double right, double bottom) {
        return fitted(ResidentFamily.SANS.face(true, false), codePoint, new Box(left, top, right, bottom));
    }

    private static Outline thin(int codePoint, double left, double top, double right, double bottom) {
        return fitted(ResidentFamily.SANS.regular(), codePoint, new Box(left, top, right, bottom));
    }

    /** A glyph's outline, stretched to fill a box that is given in dots from the top left corner of the cell. */
    private static Outline fitted(Face face, int codePoint, Box box) {
        Outline outline = ((GlyphShape.Filled)
                        Objects.requireNonNull(face.glyph(codePoint)).shape())
                .outline();
        Box own = outline.bounds();
        return outline.transformed(Transform.translation(-own.left(), -own.top())
                .then(Transform.scaling(box.width() / own.width() / CELL, box.height() / own.height() / CELL))
                .moved(box.left() / CELL, (box.top() - BASELINE) / CELL));
    }
}
