package dev.platen.hpgl.internal.label;

import dev.platen.font.Face;
import dev.platen.font.Font;
import dev.platen.font.Glyph;
import dev.platen.font.StickFont;
import dev.platen.hp.internal.font.SelectedFont;
import org.jspecify.annotations.Nullable;

/**
 * A font as a label uses it, with its character cell. Lengths are in page units. Where the manual gives no figure for a
 * printer, the one here is what GhostPCL prints.
 */
final class CharacterCell {
    /** Marks the code of a downloaded character that prints whatever the symbol set. */
    static final int USER_CHARACTER = 1 << 25;

    /** A scalable font's em, for each unit of the height and the width that SI gives. */
    private static final double EM_PER_HEIGHT = 1.5;

    private static final double EM_PER_WIDTH = 1.875;

    /** A plotter spaces Stick characters 1.5 times their width apart, and a printer 1.25 times. */
    private static final double PRINTER_STICK_WIDTH = 1.25 / 1.5;

    /** A printer's fixed Stick font keeps the shape that it has at 9 pitch, or 12 points wide, and 11.5 points. */
    private static final double PRINTER_STICK_SHAPE = 11.5 / 12;

    /** A printer's proportional Stick font is this much narrower than a plotter's, but for its space. */
    private static final double PRINTER_ARC_WIDTH = 0.7;

    // These lengths are shares of the point size.
    private static final double LINE = 1.2;
    private static final double LABEL_HEIGHT = 0.75;
    private static final double OFFSET = 0.25;
    private static final double STICK_OFFSET = 0.33;
    private static final double STICK_STROKE = 0.06;
    private static final double STICK_STROKE_STEP = 0.008;
    private static final double MAX_PEN_STROKE = 0.1;

    /** A printer sets stacked characters this share of a line apart. */
    static final double STACKING = 0.75;

    /** A font needs some size, or its transform could not be inverted. */
    private static final double MIN_SIZE = 1e-3;

    private final SelectedFont selected;
    private final FontDefinition definition;
    private final LabelStyle style;
    private final boolean plotter;
    private final boolean narrowed;
    private final Font font;
    private final Font downloadedFont;

    /**
     * What a cell takes from outside the character group.
     *
     * @param width of a character as SI or SR sets it, or 0 for the font's own size
     * @param plotter whether this is a plot file rather than part of a PCL job
     */
    record PlotterSettings(double width, double height, double penWidth, boolean plotter, Face downloads) {}

    CharacterCell(SelectedFont upright, FontDefinition definition, LabelStyle style, PlotterSettings settings) {
        this.selected = style.isVertical() && upright.isTwoByte() ? upright.vertical(!style.isTwoByte()) : upright;
        this.definition = definition;
        this.style = style;
        this.plotter = settings.plotter();
        this.narrowed = selected.isStick() && !plotter && selected.isProportional();
        Font own = selected.font();
        double width = own.width();
        double height = own.height();
        if (settings.width() > 0 && selected.isStick()) {
            width = settings.width() / StickFont.BODY_WIDTH * (plotter ? 1 : PRINTER_STICK_WIDTH);
            height = settings.height() / StickFont.CAP_HEIGHT;
        } else if (settings.width() > 0 && selected.isScalable()) {
            width = settings.width() * EM_PER_WIDTH;
            height = settings.height() * EM_PER_HEIGHT;
        } else if (selected.isStick() && !plotter && !selected.isProportional()) {
            height = width * PRINTER_STICK_SHAPE;
        }
        if (narrowed) {
            width *= PRINTER_ARC_WIDTH;
        }
        width = Math.max(MIN_SIZE, width);
        height = Math.max(MIN_SIZE, height);
        double slant = selected.isScalable() ? own.slant() + style.slant : 0;
        double stroke = stroke((width + height) / 2, settings.penWidth());
        double weight = selected.isStick() ? stroke : own.weight() * height / own.height();
        this.font = new Font(own.face(), width, height, slant, weight);
        this.downloadedFont = new Font(settings.downloads(), width, height, slant, stroke);
    }

    /** A plotter draws characters with its pen. The stroke is limited, because a broad pen would blot small ones. */
    private double stroke(double size, double penWidth) {
        int weight = definition.request().weight();
        if (definition.penWeight()) {
            return penWidth;
        }
        return plotter && weight == 0
                ? Math.min(penWidth, MAX_PEN_STROKE * size)
                : size * (STICK_STROKE + STICK_STROKE_STEP * weight);
    }

    boolean isBitmap() {
        return !selected.isScalable();
    }

    boolean isPlotter() {
        return plotter;
    }

    /** The font that a code's glyph is in. */
    Font font(int code) {
        return isDownloaded(code) ? downloadedFont : font;
    }

    /** The glyph of a character from {@link LabelReader}, or null if it only moves the pen. */
    @Nullable
    Glyph glyph(int code) {
        if (isDownloaded(code)) {
            return downloadedFont.face().glyph(code & ~USER_CHARACTER);
        } else if ((code & LabelReader.DECODED) != 0) {
            return selected.unicodeGlyph(code & ~LabelReader.DECODED);
        } else if (selected.isTwoByte()) {
            return selected.glyph(style.isTwoByte() ? code : style.row << 8 | code);
        }
        return code <= 0xFF && (style.transparentData || selected.prints(code)) ? selected.glyph(code) : null;
    }

    /** An ASCII code of a plot file that has chosen no symbol set, or one of HP-GL/1's, is plain Unicode. */
    int resolved(int code) {
        boolean plain = plotter && !definition.designated() && code >= ' ' && code < 0x7F;
        return plain ? LabelReader.DECODED | CharacterSets.character(definition.characterSet(), code) : code;
    }

    /** The width of a character, or of a space if it has no glyph, without extra space. */
    double width(@Nullable Glyph glyph) {
        double own = glyph == null || glyph.codePoint() == ' '
                ? selected.hmi() / (narrowed ? PRINTER_ARC_WIDTH : 1)
                : selected.advance(glyph, selected.hmi());
        return own * font.width() / selected.font().width();
    }

    /** How far a character moves the pen along the text path. */
    double advance(@Nullable Glyph glyph) {
        if (style.path.isStacked()) {
            return line() * (plotter ? 1 : STACKING);
        }
        return width(glyph) + style.extraSpace * width(null);
    }

    /** How far a line feed moves the pen across the text path. */
    double lineFeed() {
        if (style.path.isStacked()) {
            return (plotter ? width(null) : font.height()) * (1 + style.extraSpace);
        }
        return line();
    }

    /** The height that LO places a label by. */
    double height() {
        return font.height() * (selected.isStick() ? StickFont.CAP_HEIGHT : LABEL_HEIGHT);
    }

    /** How far LO 11 to 19 move a label from the pen. */
    double offset() {
        return font.height() * (selected.isStick() ? STICK_OFFSET : OFFSET);
    }

    /** The blank part of the last character's cell, which a plotter leaves out when it centres or ends a label. */
    double trailingGap() {
        return plotter && selected.isStick() ? font.width() * (StickFont.CELL_WIDTH - StickFont.BODY_WIDTH) : 0;
    }

    private double line() {
        return font.height() * (selected.isStick() && !narrowed ? StickFont.LINE_HEIGHT : LINE) * (1 + style.extraLine);
    }

    private boolean isDownloaded(int code) {
        return (code & USER_CHARACTER) != 0
                || (definition.request().symbolSet() == FontDefinition.DOWNLOADED && code != ' ');
    }
}
