package dev.platen.pdf.internal.foreign;

import dev.platen.Limit;
import dev.platen.page.Box;
import dev.platen.page.Drawing;
import dev.platen.page.Mark;
import dev.platen.page.Paint;
import dev.platen.page.Raster;
import dev.platen.page.Rotation;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;

/**
 * A page of a foreign PDF, as a viewer shows it: cropped and turned. Among the marks of a page it is an image whose
 * raster stands for this drawing, followed by its text without ink. So every output format can take it, and the PDF
 * format can {@linkplain PageCopier copy} it as it is.
 */
public final class ForeignPage implements Drawing {
    /** The side of a pixel of the raster that stands for a page, in page units. */
    public static final double PIXEL = Units.dot(Limit.NOMINAL_RESOLUTION);

    private record Drawn(double scale, Raster pixels) {}

    private final ForeignDocument document;
    private final PDPage source;
    private final int number;
    private final double unit;
    private final Transform toPage;
    private final Box bounds;
    private final List<Mark.Text> text;
    private final Set<String> missingFonts;
    private final Optional<String> pdfAFault;
    private final boolean isBlank;

    /** Stationery is asked for again with every page. */
    private SoftReference<Drawn> last = new SoftReference<>(null);

    ForeignPage(ForeignDocument document, PDPage source, int number) throws IOException {
        this.document = document;
        this.source = source;
        this.number = number;
        this.unit = source.getUserUnit() * Units.POINT;
        PDRectangle crop = source.getCropBox();
        Box unturned = new Box(0, 0, crop.getWidth() * unit, crop.getHeight() * unit);
        if (!(Math.min(unturned.width(), unturned.height()) >= Units.POINT)) {
            throw new IOException("it has no size");
        }
        Transform turn = Rotation.ofDegrees(source.getRotation()).ofBox(unturned.width(), unturned.height());
        this.toPage = Transform.translation(-crop.getLowerLeftX(), -crop.getLowerLeftY())
                .then(new Transform(unit, 0, 0, -unit, 0, unturned.height()))
                .then(turn);
        this.bounds = turn.bounds(unturned);
        synchronized (document) {
            checkContentSize();
            PrintedAnnotations.addToContent(document, source);
            PageScanner scanner = new PageScanner(document, toPage, bounds);
            this.text = StandInFonts.during(() -> scanner.scan(source));
            this.missingFonts = scanner.missingFonts();
            this.pdfAFault = scanner.pdfAFault();
            this.isBlank = scanner.isBlank();
        }
    }

    private void checkContentSize() {
        long size = 0;
        for (Iterator<PDStream> streams = source.getContentStreams(); streams.hasNext(); ) {
            size += document.unpackedSize(streams.next().getCOSObject());
        }
        document.limits().check(PdfLimit.MEMORY, size);
    }

    /** The whole page, in page units. */
    public Box bounds() {
        return bounds;
    }

    /** The page as marks on a sheet of its own size. */
    List<Mark> marks() {
        Raster raster = Raster.of(this, (int) (bounds.width() / PIXEL), (int) (bounds.height() / PIXEL));
        List<Mark> marks = new ArrayList<>();
        marks.add(new Mark.Image(raster, Transform.scaling(PIXEL, PIXEL), Paint.BLACK));
        marks.addAll(isBlank ? List.of() : text);
        return marks;
    }

    /** The text of the page, without ink. */
    public List<Mark.Text> text() {
        return text;
    }

    /** The fonts that the page prints with but does not hold, other than those that every reader of PDF has. */
    Set<String> missingFonts() {
        return missingFonts;
    }

    /** The first thing in the content of the page that PDF/A forbids. */
    Optional<String> pdfAFault() {
        return pdfAFault;
    }

    @Override
    public boolean isBlank() {
        return isBlank;
    }

    @Override
    public Raster draw(double scale) {
        synchronized (document) {
            Drawn drawn = last.get();
            if (drawn == null || drawn.scale() != scale) {
                double pixels = bounds.width() * bounds.height() * Math.pow(scale / PIXEL, 2);
                document.limits().check(Limit.IMAGE_MEMORY, (long) (pixels * Raster.Format.RGB.stride(1)));
                drawn = new Drawn(scale, new PageRasterizer(document).draw(number, scale * unit / PIXEL));
                last = new SoftReference<>(drawn);
            }
            return drawn.pixels();
        }
    }

    ForeignDocument document() {
        return document;
    }

    PDPage source() {
        return source;
    }

    /** From the default user space of the PDF's page to page units. */
    Transform toPage() {
        return toPage;
    }
}
