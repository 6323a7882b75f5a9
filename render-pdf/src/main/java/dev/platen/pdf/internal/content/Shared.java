package dev.platen.pdf.internal.content;

import dev.platen.OutputOptions;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.pdf.internal.file.PdfFile;
import dev.platen.pdf.internal.file.StreamSource;
import dev.platen.pdf.internal.file.Syntax;
import dev.platen.pdf.internal.font.Fonts;
import dev.platen.pdf.internal.image.Images;
import java.io.IOException;
import java.util.Map;
import java.util.WeakHashMap;

/** What all the content streams of a document draw on. */
final class Shared {
    /** A group as a form XObject, which holds for pages of one size and resolution. */
    record Form(int object, boolean blends, double width, double height, int dpi) {}

    final PdfFile file;
    final Fonts fonts;
    final Images images;
    final Patterns patterns;
    final PrintModel model;
    final Dither dither;
    final Map<Mark.Group, Form> forms = new WeakHashMap<>();

    Shared(PdfFile file, OutputOptions options) {
        this.file = file;
        this.fonts = new Fonts(file);
        this.images = new Images(file);
        this.patterns = new Patterns(file, images);
        this.model = new PrintModel(options.color());
        this.dither = new Dither(options);
    }

    /**
     * Writes a form XObject (section 8.10), and gives its number.
     *
     * @param group whether its marks are put together first and then painted as one (section 11.6.6)
     */
    int writeForm(Canvas canvas, Box bounds, boolean group) throws IOException {
        Syntax entries = new Syntax().add("/Subtype/Form/BBox[").corners(bounds).add(']');
        canvas.resources().addTo(entries.add(group ? "/Group<</S/Transparency/I true>>" : ""));
        return file.stream(StreamSource.of(entries, canvas.graphics().toBytes()));
    }
}
