package dev.platen.pdf.internal.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNull;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdfwriter.COSWriter;

/** Writes the simple objects of PDFBox as syntax. */
public final class CosSyntax {
    private CosSyntax() {}

    /**
     * Whether an object can be written in place. That holds for no string, since the strings of an encrypted file are
     * protected only inside an object stream.
     */
    public static boolean isFlat(COSBase value) {
        if (value instanceof COSArray array) {
            return array.toList().stream().allMatch(item -> item instanceof COSNumber || item instanceof COSName);
        }
        return value instanceof COSNumber
                || value instanceof COSName
                || value instanceof COSBoolean
                || value instanceof COSNull;
    }

    /** Adds an object that holds no reference and no stream. */
    public static Syntax add(COSBase value, Syntax out) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        if (value instanceof COSDictionary dictionary) {
            out.add("<<");
            for (COSName key : dictionary.keySet()) {
                add(dictionary.getDictionaryObject(key), add(key, out));
            }
            return out.add(">>");
        } else if (value instanceof COSArray array) {
            out.add('[');
            for (COSBase item : array) {
                add(item, out);
            }
            return out.add(']');
        } else if (value instanceof COSString string) {
            COSWriter.writeString(string, bytes);
        } else if (value instanceof COSName name) {
            name.writePDF(bytes);
        } else if (value instanceof COSInteger integer) {
            integer.writePDF(bytes);
        } else if (value instanceof COSFloat real) {
            real.writePDF(bytes);
        } else if (value instanceof COSBoolean truth) {
            truth.writePDF(bytes);
        } else {
            COSNull.NULL.writePDF(bytes);
        }
        return out.add(bytes.toByteArray(), bytes.size()).add(' ');
    }
}
