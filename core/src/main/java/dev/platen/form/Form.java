package dev.platen.form;

import dev.platen.page.Page;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A form that a job has defined. Immutable and thread-safe. Values are always data: nothing in them acts as a command.
 */
public interface Form {
    /** The name under which the job stored the form. */
    String name();

    /** The dynamic fields, each once. */
    List<Field> fields();

    /** Prints the first copy of a run; see {@link #fill(Map, long)}. */
    default Page fill(Map<String, String> values) {
        return fill(values, 0);
    }

    /**
     * Prints one copy. A field without a value prints nothing. Text is given in reading order, and what runs from
     * right to left is turned round for the printer.
     *
     * @param values by field name
     * @param copiesBefore how many copies of the run come before this one, by which the form's own serial numbers count on
     * @throws FieldException if a name is unknown, a value is too long, or a barcode cannot hold it
     */
    Page fill(Map<String, String> values, long copiesBefore);

    /**
     * Prints one copy as {@link #fill(Map, long)} does, and tells of each value that did not print as it should. The
     * faults of the form itself are not repeated: they were reported when its job was read.
     *
     * @param diagnostics is called on this thread, before the page is returned
     */
    default Page fill(Map<String, String> values, long copiesBefore, Consumer<FieldDiagnostic> diagnostics) {
        return fill(values, copiesBefore);
    }

    /** Starts a job in the form's own language that defines the form, for a real printer to fill. */
    JobWriter writeJob(OutputStream out) throws IOException;

    /** Writes filled copies of a form as printer commands. */
    interface JobWriter {
        /**
         * Adds copies with these values.
         *
         * @throws FieldException as {@link Form#fill} does, or if the language cannot carry a value; nothing is written
         */
        void add(Map<String, String> values, int copies) throws IOException;

        /** Ends the job, leaving the stream open. */
        void finish() throws IOException;
    }
}
