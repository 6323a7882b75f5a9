package dev.platen.inspect;

import dev.platen.Annotation;
import dev.platen.Diagnostic;
import dev.platen.DiagnosticCode;
import dev.platen.barcode.Symbology;
import dev.platen.form.Field;
import dev.platen.page.Box;
import dev.platen.page.Rotation;
import dev.platen.page.Sheet;
import java.util.List;
import java.util.Map;

/**
 * What a job holds. Lengths are in page units, and positions are from the top left corner of a page as it is rendered,
 * that is, after it has been turned.
 *
 * @param name the name that the job gave itself, or empty
 * @param dialects the languages it used, in order of first use
 * @param pageCount how many pages it printed, whether or not they are described
 * @param diagnostics what could not be printed as written
 * @param warnings what printed as written, but would spoil a described page
 * @param commands empty unless a trace was asked for
 */
public record Inspection(
        String name,
        List<String> dialects,
        int pageCount,
        List<PageSummary> pages,
        List<FormSummary> forms,
        List<Annotation> annotations,
        List<Diagnostic> diagnostics,
        List<LayoutWarning> warnings,
        List<Command> commands) {

    /** Copies the lists. */
    public Inspection {
        dialects = List.copyOf(dialects);
        pages = List.copyOf(pages);
        forms = List.copyOf(forms);
        annotations = List.copyOf(annotations);
        diagnostics = List.copyOf(diagnostics);
        warnings = List.copyOf(warnings);
        commands = List.copyOf(commands);
    }

    /**
     * The inspection as maps, lists, strings and numbers, ready for a JSON library. Its keys are stable, and its
     * lengths are in inches.
     */
    public Map<String, Object> toTree() {
        return InspectionTree.of(this);
    }

    /** A diagnostic as it appears in {@link #toTree()} and in a batch report. */
    public static Map<String, Object> toTree(Diagnostic diagnostic) {
        return InspectionTree.of(diagnostic);
    }

    /**
     * One page.
     *
     * @param sheet the paper as it is fed
     * @param rotation how the sheet is turned when it is rendered
     */
    public record PageSummary(
            int number, String dialect, Sheet sheet, Rotation rotation, List<Text> text, List<Barcode> barcodes) {
        /** Copies the lists. */
        public PageSummary {
            text = List.copyOf(text);
            barcodes = List.copyOf(barcodes);
        }

        /** The width after the turn. */
        public double width() {
            return rotation.swapsAxes() ? sheet.height() : sheet.width();
        }

        /** The height after the turn. */
        public double height() {
            return rotation.swapsAxes() ? sheet.width() : sheet.height();
        }
    }

    /**
     * Words that follow one another on a line.
     *
     * @param bounds a box round the ink
     * @param degrees the direction of reading, clockwise from left-to-right
     * @param font the face of the first letter
     * @param size the height of that letter's em
     */
    public record Text(String text, Box bounds, int degrees, String font, double size) {}

    /**
     * A barcode.
     *
     * @param data what a scanner reads
     * @param bounds the bars or modules, without quiet zones or the readable line
     * @param degrees how far it is turned clockwise
     */
    public record Barcode(Symbology symbology, String data, Box bounds, int degrees) {}

    /** A form that the job defined, with its dynamic fields. */
    public record FormSummary(String name, List<Field> fields) {
        /** Copies the list. */
        public FormSummary {
            fields = List.copyOf(fields);
        }
    }

    /**
     * Something on a page that would spoil it.
     *
     * @param message may quote the job, control characters included; escape it before showing it on a terminal
     */
    public record LayoutWarning(DiagnosticCode code, int page, Box bounds, String message) {}

    /**
     * A command that was read.
     *
     * @param text the command as written, without binary data
     * @param name what the manual calls it
     */
    public record Command(String dialect, long offset, String text, String name) {}
}
