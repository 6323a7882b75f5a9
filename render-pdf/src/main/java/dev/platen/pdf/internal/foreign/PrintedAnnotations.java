package dev.platen.pdf.internal.foreign;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDPageContentStream.AppendMode;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.util.Matrix;

/** A printer prints the filled fields and the stamps of a PDF. Their looks are kept, and all else about them dropped. */
final class PrintedAnnotations {
    private PrintedAnnotations() {}

    /** Draws the annotations that are meant for print at the end of the page's content, and removes them all. */
    static void addToContent(ForeignDocument document, PDPage page) throws IOException {
        if (!page.getAnnotations(PrintedAnnotations::isFilledWithoutLooks).isEmpty()) {
            document.noteDamage("a filled field does not say how it looks");
        }
        List<PDAnnotation> printed = page.getAnnotations(PrintedAnnotations::isPrinted);
        if (!printed.isEmpty()) {
            try (PDPageContentStream content =
                    new PDPageContentStream(document.document(), page, AppendMode.APPEND, false, true)) {
                for (PDAnnotation annotation : printed) {
                    draw(annotation.getNormalAppearanceStream(), annotation.getRectangle(), content);
                }
            }
        }
        page.getCOSObject().removeItem(COSName.ANNOTS);
    }

    /** Some programs store only a field's text, and leave it to the viewer to set it. */
    private static boolean isFilledWithoutLooks(PDAnnotation annotation) {
        COSDictionary field = annotation.getCOSObject();
        COSDictionary parent = field.getCOSDictionary(COSName.PARENT);
        String value = field.getString(COSName.V, parent == null ? "" : parent.getString(COSName.V, ""));
        return annotation.isPrinted()
                && !annotation.isHidden()
                && !value.isBlank()
                && annotation.getNormalAppearanceStream() == null;
    }

    private static boolean isPrinted(PDAnnotation annotation) {
        return annotation.isPrinted()
                && !annotation.isHidden()
                && annotation.getRectangle() != null
                && annotation.getNormalAppearanceStream() != null
                && annotation.getNormalAppearanceStream().getBBox() != null;
    }

    /** Section 12.5.5: the appearance is stretched to fill the annotation's rectangle. */
    private static void draw(PDFormXObject appearance, PDRectangle place, PDPageContentStream content)
            throws IOException {
        Rectangle2D own = appearance.getBBox().transform(appearance.getMatrix()).getBounds2D();
        if (!own.isEmpty()) {
            Matrix fit = Matrix.getTranslateInstance(place.getLowerLeftX(), place.getLowerLeftY());
            fit.scale((float) (place.getWidth() / own.getWidth()), (float) (place.getHeight() / own.getHeight()));
            fit.translate((float) -own.getX(), (float) -own.getY());
            appearance.getCOSObject().setItem(COSName.SUBTYPE, COSName.FORM);
            content.saveGraphicsState();
            content.transform(fit);
            content.drawForm(appearance);
            content.restoreGraphicsState();
        }
    }
}
