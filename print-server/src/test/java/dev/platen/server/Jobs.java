package dev.platen.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** Small jobs, and the text of what they print. */
final class Jobs {
    /** A label of 2 x 1 in with one dynamic field of up to 12 characters. */
    static final String FORM = """
            !PTX_SETUP
            ENGINE-WIDTH;2000.
            PTX_END
            ~CREATE;BIN;72
            ALPHA
            2;2;0;0;*BIN*
            AF1;12;4;2;0;0
            STOP
            END
            """;

    private Jobs() {}

    static String data(String value) {
        return "~EXECUTE;BIN\n~AF1;*" + value + "*\n~NORMAL\n";
    }

    static String label(String value) {
        return FORM + data(value);
    }

    /** The words of a PDF, with one blank between them. */
    static String textOf(byte[] pdf) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFTextStripper().getText(document).strip().replaceAll("\\s+", " ");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
