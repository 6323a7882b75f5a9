package dev.platen.page;

import dev.platen.barcode.Symbol;
import dev.platen.font.Font;
import java.util.List;

/** Ink on a page. Marks are painted in order, and each keeps its meaning: text is still text, a barcode a barcode. */
public sealed interface Mark {
    /** A box on the page that holds the mark's ink. It may be a little larger than the ink. */
    Box bounds();

    /** A mark that has one paint, as all have but windows and groups. */
    interface Painted {
        /** How the mark combines with the page. */
        Paint paint();
    }

    /** A filled box. One that is not empty covers at least one pixel each way. */
    record Fill(Box bounds, Paint paint) implements Mark, Painted {}

    /** A filled outline; open subpaths count as closed. */
    record Area(Outline outline, FillRule rule, Paint paint) implements Mark, Painted {
        @Override
        public Box bounds() {
            return outline.bounds();
        }
    }

    /** A line along an outline. A subpath of no length is a dot. */
    record Stroke(Outline outline, Pen pen, Paint paint) implements Mark, Painted {
        @Override
        public Box bounds() {
            // The corner of a square cap lies 1.42 half widths from the end of the line.
            double capReach = 1.5;
            double reach = pen.join() == Pen.Join.MITER ? Math.max(capReach, pen.miterLimit()) : capReach;
            return outline.bounds().grown(Math.max(1, pen.width() * reach / 2));
        }
    }

    /**
     * Glyphs of one font on one baseline.
     *
     * @param placement from text space to the page. Text space is in page units, with its origin at the start of the
     *     baseline, x along the baseline and y pointing to the descenders
     */
    record Text(Font font, GlyphRun glyphs, Transform placement, Paint paint) implements Mark, Painted {
        @Override
        public Box bounds() {
            Box ink = Box.EMPTY;
            for (int i = 0; i < glyphs.size(); i++) {
                Box shape = glyphs.glyph(i).shape().bounds();
                if (shape.width() > 0 || shape.height() > 0) {
                    ink = ink.union(font.emToText()
                            .moved(glyphs.offset(i), 0)
                            .bounds(shape)
                            .grown(font.weight() / 2));
                }
            }
            return ink.isEmpty() ? Box.EMPTY : placement.bounds(ink);
        }

        /** The characters; U+FFFD stands for a glyph whose character is not known. */
        public String text() {
            return glyphs.text();
        }
    }

    /**
     * Pixels. Bilevel ink takes the paint's texture; other formats bring their own colours.
     *
     * @param placement from the raster's pixels to the page; it keeps the axes
     */
    record Image(Raster raster, Transform placement, Paint paint) implements Mark, Painted {
        @Override
        public Box bounds() {
            return placement.bounds(new Box(0, 0, raster.width(), raster.height()));
        }
    }

    /**
     * The bars or modules of a barcode. Its readable line is a text mark of its own.
     *
     * @param placement from the symbol's shape to the page: a move, and perhaps quarter turns or a mirror
     */
    record Barcode(Symbol symbol, Transform placement, Paint paint) implements Mark, Painted {
        @Override
        public Box bounds() {
            return placement.bounds(
                    new Box(0, 0, symbol.shape().width(), symbol.shape().height()));
        }
    }

    /** Marks that show only inside a window. */
    record Clipped(Box window, List<Mark> marks) implements Mark {
        /** Copies the list of marks. */
        public Clipped {
            marks = List.copyOf(marks);
        }

        @Override
        public Box bounds() {
            return Marks.bounds(marks).intersection(window);
        }
    }

    /**
     * Marks that recur unchanged, such as the fixed part of a form or an overlay. A dialect puts the same instance on
     * each page, and a renderer may recognise it by identity and draw it once.
     */
    final class Group implements Mark {
        private final List<Mark> marks;
        private final Box bounds;

        /** Groups a copy of the list of marks. */
        public Group(List<Mark> marks) {
            this.marks = List.copyOf(marks);
            this.bounds = Marks.bounds(marks);
        }

        /** The marks in painting order. */
        public List<Mark> marks() {
            return marks;
        }

        @Override
        public Box bounds() {
            return bounds;
        }
    }
}
