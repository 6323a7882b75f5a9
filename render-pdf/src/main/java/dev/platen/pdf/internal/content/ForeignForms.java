package dev.platen.pdf.internal.content;

import dev.platen.page.Mark;
import dev.platen.page.Raster;
import dev.platen.page.Transform;
import dev.platen.pdf.internal.foreign.ForeignPage;
import dev.platen.pdf.internal.foreign.PdfCode;
import dev.platen.pdf.internal.image.ImageMatrix;
import dev.platen.pdf.internal.image.ImageOptions;
import dev.platen.spi.recovery.Overstrikes;
import java.io.IOException;
import java.util.Optional;

/** Paints the pages of other PDFs. Each is written once, as a form XObject, however often it is painted. */
final class ForeignForms {
    private ForeignForms() {}

    /** Paints a page where the raster that stands for it has been placed. */
    static void paint(ForeignPage page, Transform placement, ContentStream stream, DocumentResources document)
            throws IOException {
        Integer form = document.foreignForms.get(page);
        if (form == null) {
            Optional<String> obstacle = document.copier().obstacle(page);
            obstacle.ifPresent(reason -> document.pictureNotes.add(PdfCode.STORED_AS_PICTURE.with(
                    "a page of the stationery or of a PDF in the job is stored as a picture, because " + reason)));
            form = obstacle.isEmpty() ? document.copier().copy(page) : picture(page, document);
            document.foreignForms.put(page, form);
        }
        stream.drawImage(
                form,
                Transform.scaling(1 / ForeignPage.PIXEL, 1 / ForeignPage.PIXEL).then(placement));
    }

    /** A page that cannot be copied becomes a picture, with its text behind it for searches. */
    private static int picture(ForeignPage page, DocumentResources document) throws IOException {
        ContentStream own = new ContentStream(document.patterns, Transform.IDENTITY);
        Raster pixels = page.draw(1);
        own.setFill(PdfPaint.solid(Blend.NORMAL, 0));
        own.drawImage(
                document.images.object(pixels, ImageOptions.PLAIN),
                ImageMatrix.of(pixels, Transform.scaling(ForeignPage.PIXEL, ForeignPage.PIXEL)));
        TextPainter text = new TextPainter(document, own, ForeignPage.PIXEL, Overstrikes.among(page.text()));
        for (Mark.Text run : page.text()) {
            text.showInvisible(run);
        }
        return document.writeForm(own, page.bounds(), true);
    }
}
