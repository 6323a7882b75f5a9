package dev.platen.pdf.internal.foreign;

import dev.platen.pdf.internal.file.CosSyntax;
import dev.platen.pdf.internal.file.PdfFile;
import dev.platen.pdf.internal.file.StreamSource;
import dev.platen.pdf.internal.file.Syntax;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceCMYK;

/** Copies foreign pages into a file as form XObjects. What the pages of one PDF share is copied once. */
public final class PageCopier {
    /** A form inherits the graphics state from where it is painted, but a page expects the initial one. */
    private static final String INITIAL_STATE = "0 g 0 G 1 w 0 J 0 j 10 M[]0 d 0 Tc 0 Tw 100 Tz 0 TL 0 Ts 0 Tr\n";

    /** Hints that PDF/A forbids, or wants to be exact. A page is the same without them. */
    private static final Set<String> HINTS = Set.of("Interpolate", "CIDSet", "CharSet", "TR2");

    private static final String CMYK_PROFILE = "/org/apache/pdfbox/resources/icc/CGATS001Compat-v2-micro.icc";

    private final PdfFile file;
    private final boolean isPdfA;
    private final Map<ForeignDocument, Map<COSBase, Integer>> copied = new WeakHashMap<>();
    private final Deque<COSBase> waiting = new ArrayDeque<>();
    private int cmykProfile;

    public PageCopier(PdfFile file, boolean isPdfA) {
        this.file = file;
        this.isPdfA = isPdfA;
    }

    /** Why a copy of a page would not look as the page does, or not keep to the standard of the file. */
    public Optional<String> obstacle(ForeignPage page) {
        synchronized (page.document()) {
            if (page.document().hasHiddenLayers()) {
                return Optional.of("its PDF has a layer that is switched off");
            }
            return isPdfA
                    ? page.pdfAFault()
                            .or(() -> PageObjects.pdfAFault(PageObjects.of(page.source())))
                            .map(fault -> "PDF/A does not allow " + fault)
                    : Optional.empty();
        }
    }

    /** Writes a page as a form in page units, and gives its number. It is painted as one, like a page. */
    public int copy(ForeignPage page) throws IOException {
        synchronized (page.document()) {
            Map<COSBase, Integer> numbers = copied.computeIfAbsent(page.document(), key -> new IdentityHashMap<>());
            PDRectangle crop = page.source().getCropBox();
            Syntax entries = new Syntax().add("/Type/XObject/Subtype/Form/Group<</S/Transparency/I true>>/BBox[");
            entries.real(crop.getLowerLeftX()).real(crop.getLowerLeftY());
            entries.real(crop.getUpperRightX()).real(crop.getUpperRightY());
            entries.add("]/Matrix[").matrix(page.toPage()).add("]/Resources");
            addResources(PageObjects.of(page.source()), numbers, entries);
            for (COSBase next; (next = waiting.poll()) != null; ) {
                write(next, numbers);
            }
            try (InputStream in = page.source().getContents()) {
                byte[] content = in.readAllBytes();
                Syntax whole = new Syntax().add(INITIAL_STATE).add(content, content.length);
                return file.stream(StreamSource.of(entries, whole.toBytes()));
            }
        }
    }

    private void write(COSBase object, Map<COSBase, Integer> numbers) throws IOException {
        int number = Objects.requireNonNull(numbers.get(object));
        Syntax body = new Syntax();
        if (object instanceof COSStream stream) {
            Map<COSName, COSBase> entries = PageObjects.entries(stream);
            entries.remove(COSName.LENGTH);
            addEntries(entries, numbers, body);
            try (InputStream raw = stream.createRawInputStream()) {
                file.stream(number, StreamSource.encoded(body, raw.readAllBytes()));
            }
        } else if (object instanceof COSDictionary dictionary) {
            addEntries(
                    PageObjects.entries(isPdfA ? OutlinedFont.replacing(dictionary) : dictionary),
                    numbers,
                    body.add("<<"));
            file.object(number, body.add(">>"));
        } else if (object instanceof COSArray array) {
            body.add('[');
            for (COSBase item : array) {
                addValue(PageObjects.kept(item), numbers, body);
            }
            file.object(number, body.add(']'));
        } else {
            file.object(number, CosSyntax.add(object, body));
        }
    }

    private void addEntries(Map<COSName, COSBase> entries, Map<COSBase, Integer> numbers, Syntax out)
            throws IOException {
        if (COSName.CID_FONT_TYPE2.equals(entries.get(COSName.SUBTYPE))) {
            // PDF/A wants the default to be stated.
            entries.putIfAbsent(COSName.CID_TO_GID_MAP, COSName.IDENTITY);
        }
        for (Map.Entry<COSName, COSBase> entry : entries.entrySet()) {
            if (isPdfA && HINTS.contains(entry.getKey().getName())) {
                continue;
            }
            CosSyntax.add(entry.getKey(), out);
            if (entry.getKey().equals(COSName.RESOURCES) && entry.getValue() instanceof COSDictionary resources) {
                addResources(resources, numbers, out);
            } else {
                addValue(entry.getValue(), numbers, out);
            }
        }
    }

    /** The output intent of PDF/A covers only RGB and grey, so CMYK is given a profile here (section 8.6.5.6). */
    private void addResources(COSDictionary resources, Map<COSBase, Integer> numbers, Syntax out) throws IOException {
        Map<COSName, COSBase> entries = PageObjects.entries(resources);
        // Resources are written in place, so one that held itself would never end.
        entries.remove(COSName.RESOURCES);
        out.add("<<");
        if (isPdfA) {
            Map<COSName, COSBase> spaces = PageObjects.entries(
                    entries.remove(COSName.COLORSPACE) instanceof COSDictionary own ? own : new COSDictionary());
            spaces.remove(COSName.RESOURCES);
            addEntries(spaces, numbers, out.add("/ColorSpace<<"));
            if (!spaces.containsKey(COSName.DEFAULT_CMYK)) {
                out.add("/DefaultCMYK[/ICCBased ").reference(cmykProfile()).add(']');
            }
            out.add(">>");
        }
        addEntries(entries, numbers, out);
        out.add(">>");
    }

    /** Dictionaries and arrays become objects of their own, so that neither depth nor a loop can overflow the stack. */
    private void addValue(COSBase value, Map<COSBase, Integer> numbers, Syntax out) throws IOException {
        if (CosSyntax.isFlat(value)) {
            CosSyntax.add(value, out);
            return;
        }
        if (!numbers.containsKey(value)) {
            numbers.put(value, file.reserve());
            waiting.add(value);
        }
        out.add(' ').reference(numbers.get(value));
    }

    /** The profile with which PDFBox draws CMYK, so that pictures and PDF/A agree. */
    private int cmykProfile() throws IOException {
        if (cmykProfile == 0) {
            try (InputStream profile = Objects.requireNonNull(PDDeviceCMYK.class.getResourceAsStream(CMYK_PROFILE))) {
                cmykProfile = file.stream(StreamSource.of(new Syntax().add("/N 4"), profile.readAllBytes()));
            }
        }
        return cmykProfile;
    }
}
