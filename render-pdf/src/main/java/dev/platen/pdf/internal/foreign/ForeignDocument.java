package dev.platen.pdf.internal.foreign;

import dev.platen.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentProperties;

/**
 * A PDF that has been opened. It lies wholly on the heap, so it lasts as long as its pages are in use and needs no
 * closing. PDFBox is not thread-safe, so whoever uses a page holds the lock of its document.
 */
final class ForeignDocument {
    private final CheckingParser parser;
    private final PDDocument document;
    private final Limits limits;
    private final List<PDPage> pages = new ArrayList<>();

    private ForeignDocument(byte[] pdf, Limits limits, boolean repairs) throws IOException {
        this.parser = new CheckingParser(pdf, limits);
        this.document = parser.parse(repairs);
        this.limits = limits;
        document.getPages().forEach(pages::add);
        if (pages.isEmpty()) {
            throw new IOException("it has no page");
        } else if (pages.size() != document.getNumberOfPages()) {
            parser.noteDamage("it has " + pages.size() + " of its " + document.getNumberOfPages() + " pages");
        }
        readPageObjects();
        if (!repairs && damage().isPresent()) {
            throw new IOException(damage().get());
        }
    }

    /** Opens a PDF. One whose structure is faulty is repaired as far as it can be, and has {@link #damage()}. */
    static ForeignDocument open(byte[] pdf, Limits limits) throws IOException {
        try {
            return new ForeignDocument(pdf, limits, false);
        } catch (CheckingParser.EncryptedException e) {
            throw e;
        } catch (IOException e) {
            ForeignDocument repaired = new ForeignDocument(pdf, limits, true);
            repaired.noteDamage(Failures.reason(e));
            return repaired;
        }
    }

    /** PDFBox reads objects on demand. Reading them now shows damage and excess before the first page is printed. */
    private void readPageObjects() {
        COSArray roots = new COSArray();
        for (PDPage page : pages) {
            roots.add(PageObjects.of(page));
            roots.add(PageObjects.kept(page.getCOSObject().getItem(COSName.CONTENTS)));
        }
        PageObjects.reachedFrom(roots);
    }

    PDDocument document() {
        return document;
    }

    List<PDPage> pages() {
        return pages;
    }

    Limits limits() {
        return limits;
    }

    long unpackedSize(COSStream stream) {
        return parser.unpackedSize(stream);
    }

    /** The first fault that has been met so far. */
    Optional<String> damage() {
        return parser.damage();
    }

    void noteDamage(String fault) {
        parser.noteDamage(fault);
    }

    /** Whether a layer is switched off. The catalog says so, and a copy of a page goes without the catalog. */
    boolean hasHiddenLayers() {
        PDOptionalContentProperties layers = document.getDocumentCatalog().getOCProperties();
        return layers != null && !layers.getOptionalContentGroups().stream().allMatch(layers::isGroupEnabled);
    }
}
