package dev.platen.pdf.internal.foreign;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNull;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDPage;
import org.jspecify.annotations.Nullable;

/** Decides which objects of a PDF belong to the looks of a page. No other is read or copied. */
final class PageObjects {
    /** Objects of these types lead to other pages, to behaviour or to files, wherever they are met. */
    private static final Set<String> DROPPED_TYPES =
            Set.of("Catalog", "Pages", "Page", "Annot", "Action", "Filespec", "EmbeddedFile", "Metadata");

    /** Entries of a stream that lead to scripts, to other files or to the private data of a program. */
    private static final Set<String> DROPPED_STREAM_KEYS = Set.of(
            "A",
            "AA",
            "AF",
            "Alternates",
            "F",
            "FDecodeParms",
            "FFilter",
            "Metadata",
            "OPI",
            "PieceInfo",
            "PS",
            "Ref",
            "StructParent",
            "StructParents",
            "Subtype2");

    /** Filters, colour spaces and kinds of object that PDF/A forbids, or allows only on terms that are not checked. */
    private static final Set<String> NAMES_NOT_IN_PDF_A = Set.of("LZWDecode", "LZW", "JPXDecode", "DeviceN", "PS");

    /** Transfer functions and halftones. */
    private static final Set<String> KEYS_NOT_IN_PDF_A = Set.of("TR", "HT", "HTP");

    private PageObjects() {}

    /** The resources of a page, which may be inherited or absent. */
    static COSDictionary of(PDPage page) {
        return page.getResources() == null
                ? new COSDictionary()
                : page.getResources().getCOSObject();
    }

    /** The entries of a dictionary that are kept, with references followed. */
    static Map<COSName, COSBase> entries(COSDictionary dictionary) {
        Map<COSName, COSBase> kept = new LinkedHashMap<>();
        for (COSName key : dictionary.keySet()) {
            if (!(dictionary instanceof COSStream && DROPPED_STREAM_KEYS.contains(key.getName()))) {
                COSBase value = kept(dictionary.getItem(key));
                if (!(value instanceof COSNull)) {
                    kept.put(key, value);
                }
            }
        }
        return kept;
    }

    /** An object with references followed, or the null object if it is dropped. */
    static COSBase kept(@Nullable COSBase object) {
        COSBase value = object instanceof COSObject reference ? reference.getObject() : object;
        boolean isDropped = value instanceof COSDictionary dictionary
                && (DROPPED_TYPES.contains(dictionary.getNameAsString(COSName.TYPE, ""))
                        || "JavaScript".equals(dictionary.getNameAsString(COSName.S)));
        return value == null || value instanceof COSObject || isDropped ? COSNull.NULL : value;
    }

    /** Reads every object that is kept under one. */
    static Set<COSBase> reachedFrom(COSBase root) {
        Set<COSBase> reached = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<COSBase> waiting = new ArrayDeque<>();
        for (COSBase next = root; next != null; next = waiting.poll()) {
            if (!reached.add(next)) {
                continue;
            }
            if (next instanceof COSDictionary dictionary) {
                waiting.addAll(entries(dictionary).values());
            } else if (next instanceof COSArray array) {
                array.forEach(item -> waiting.add(kept(item)));
            }
        }
        return reached;
    }

    /** Something under a dictionary that PDF/A forbids and a copy cannot put right. */
    static Optional<String> pdfAFault(COSDictionary root) {
        return reachedFrom(root).stream()
                .flatMap(PageObjects::namesNotInPdfA)
                .min(Comparator.naturalOrder())
                .map(name -> "its use of /" + name);
    }

    private static Stream<String> namesNotInPdfA(COSBase object) {
        if (object instanceof COSDictionary dictionary) {
            return KEYS_NOT_IN_PDF_A.stream().filter(dictionary::containsKey);
        }
        return object instanceof COSName name
                ? Stream.of(name.getName()).filter(NAMES_NOT_IN_PDF_A::contains)
                : Stream.empty();
    }
}
