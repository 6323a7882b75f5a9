package dev.platen.pdf.internal.content;

import dev.platen.Diagnostic;
import dev.platen.OutputOptions;
import dev.platen.page.Box;
import dev.platen.page.Drawing;
import dev.platen.page.Mark;
import dev.platen.pdf.internal.file.PdfFile;
import dev.platen.pdf.internal.file.StreamSource;
import dev.platen.pdf.internal.file.Syntax;
import dev.platen.pdf.internal.font.EmbeddedFonts;
import dev.platen.pdf.internal.foreign.PageCopier;
import dev.platen.pdf.internal.image.EmbeddedImages;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The fonts, images, patterns and forms that all content streams of a document share. */
final class DocumentResources {
    /**
     * A group of marks that has been written as a form XObject. It can be reused on pages of the same size and
     * resolution.
     */
    record Form(int object, boolean blends, double width, double height, int dpi) {}

    final PdfFile file;
    final EmbeddedFonts fonts;
    final EmbeddedImages images;
    final TilingPatterns patterns;
    final PrintModel model;
    final Dither dither;
    final Map<Mark.Group, Form> forms = new WeakHashMap<>();
    final Map<Drawing, Integer> foreignForms = new WeakHashMap<>();

    /** One for each reason why foreign pages have become pictures. */
    final Set<Diagnostic> pictureNotes = new LinkedHashSet<>();

    private final boolean isPdfA;
    private @Nullable PageCopier copier;

    DocumentResources(PdfFile file, OutputOptions options) {
        this.file = file;
        this.fonts = new EmbeddedFonts(file);
        this.images = new EmbeddedImages(file);
        this.patterns = new TilingPatterns(file, images);
        this.model = new PrintModel(options.color());
        this.dither = new Dither(options);
        this.isPdfA = options.pdf().isPdfA();
    }

    /** It is made on first use, so that a document with no foreign page loads nothing of PDFBox. */
    PageCopier copier() {
        if (copier == null) {
            copier = new PageCopier(file, isPdfA);
        }
        return copier;
    }

    /**
     * Writes a form XObject (section 8.10), and gives its number.
     *
     * @param group whether its marks are put together first and then painted as one (section 11.6.6)
     */
    int writeForm(ContentStream stream, Box bounds, boolean group) throws IOException {
        Syntax entries = new Syntax().add("/Subtype/Form/BBox[").corners(bounds).add(']');
        stream.resources().addTo(entries.add(group ? "/Group<</S/Transparency/I true>>" : ""));
        return file.stream(StreamSource.of(entries, stream.graphics().toBytes()));
    }
}
