package dev.platen.cli.internal.merge;

import dev.platen.Diagnostic;
import dev.platen.DiagnosticCode;
import dev.platen.Severity;
import dev.platen.cli.internal.data.Row;
import dev.platen.cli.internal.data.SavedText;
import dev.platen.cli.internal.job.JobOutcome;
import dev.platen.cli.internal.job.Reporter;
import dev.platen.cli.internal.shell.Values;
import dev.platen.cli.internal.workbook.SheetCell;
import dev.platen.form.Field;
import dev.platen.form.FieldDiagnostic;
import dev.platen.form.FieldException;
import dev.platen.setting.SettingValues;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns rows into labels. A bad row is left out. It is reported at once, and so is each label that is spoiled, since the
 * user has to find every one. A doubt about a column is reported once.
 */
final class Merger {
    /** What a spreadsheet leaves of a long number, and of a formula that failed. */
    private static final Pattern DAMAGED =
            Pattern.compile("\\d([.,]\\d+)?E\\+\\d\\d|#(N/A|REF!|VALUE!|NAME\\?|DIV/0!|NUM!|NULL!)");

    private static final Pattern TOTAL = Pattern.compile("(?i)\\s*(grand )?(totals?|sum):?\\s*");

    private final String dataName;
    private final ColumnMapping mapping;
    private final int maxCopies;
    private final LabelOutput labels;
    private final Reporter reporter;
    private final Set<String> warned = new HashSet<>();
    private @Nullable Row last;
    private long rows;
    private long leftOut;
    private long spoiled;
    private long printed;

    Merger(String dataName, ColumnMapping mapping, int maxCopies, LabelOutput labels, Reporter reporter) {
        this.dataName = dataName;
        this.mapping = mapping;
        this.maxCopies = maxCopies;
        this.labels = labels;
        this.reporter = reporter;
    }

    void add(Row row) {
        rows++;
        last = row;
        if (row.fault() != null) {
            leaveOut(MergeCode.BAD_ROW, row, "", row.fault());
            return;
        }
        try {
            int copies = copies(row);
            if (copies > 0) {
                reportSpoiled(row, labels.add(values(row), copies));
                printed += copies;
            }
        } catch (FieldException e) {
            leaveOut(MergeCode.BAD_VALUE, row, column(row, e.field()), e.reason());
        }
    }

    /** Ends the data. A sheet often ends in a row of totals, which nobody meant as a label. */
    void finish() {
        Row row = last;
        if (row != null
                && row.cells().values().stream()
                        .anyMatch(cell -> TOTAL.matcher(cell.value()).matches())) {
            warn(MergeCode.SUSPECT_VALUE, row, "", " looks like a row of totals; treated like any other");
        }
    }

    long rows() {
        return rows;
    }

    /** Such as {@code 10 rows, 18 labels; 1 row left out; 2 rows to check}. */
    String summary() {
        return Values.plural(rows, "row") + ", " + Values.plural(printed, "label")
                + (leftOut == 0 ? "" : "; " + Values.plural(leftOut, "row") + " left out")
                + (spoiled == 0 ? "" : "; " + Values.plural(spoiled, "row") + " to check")
                + (printed == 0 ? "; nothing is written" : "");
    }

    private int copies(Row row) {
        if (mapping.copiesKey().isEmpty()) {
            return mapping.copies();
        }
        Row.Cell cell = row.cells().getOrDefault(mapping.copiesKey(), new Row.Cell(mapping.copiesKey(), ""));
        requireResult(cell.column(), cell);
        try {
            return (int) SettingValues.number(cell.value().replace(',', '.'), 0, maxCopies);
        } catch (IllegalArgumentException e) {
            throw new FieldException(cell.column(), "as a count of copies, " + e.getMessage());
        }
    }

    private Map<String, String> values(Row row) {
        Map<String, String> values = new HashMap<>();
        for (ColumnMapping.Binding binding : mapping.bindings()) {
            String field = binding.field().name();
            Row.Cell cell = row.cells().get(binding.key());
            if (cell == null) {
                String text = "no column fills " + field + ", so it stays empty; --map " + field + "=COLUMN names one";
                warn(MergeCode.UNFILLED_FIELD, row, field, ": " + text);
                continue;
            }
            requireResult(field, cell);
            warnOfFormat(row, field, cell);
            if (!cell.value().isEmpty()) {
                values.put(field, checked(row, binding.field(), cell.value()));
            }
        }
        return values;
    }

    private static void requireResult(String field, Row.Cell cell) {
        if (cell.doubt() == SheetCell.Doubt.NO_RESULT) {
            throw new FieldException(
                    field, "its formula has no saved result; open the workbook in a spreadsheet and save it");
        }
    }

    private void warnOfFormat(Row row, String field, Row.Cell cell) {
        String text = switch (cell.doubt()) {
            case NONE, NO_RESULT -> "";
            case REGIONAL_DATE ->
                "the workbook leaves the format of this date to the reader's region, so it is printed as "
                        + cell.value() + "; --data-locale names a region, such as en-US or en-GB";
            case UNUSABLE_FORMAT -> "the cell's format cannot be applied, so it is printed as " + cell.value();
        };
        if (!text.isEmpty()) {
            warn(MergeCode.CELL_FORMAT, row, field + cell.doubt(), column(row, field) + ": " + text);
        }
    }

    private void reportSpoiled(Row row, List<FieldDiagnostic> diagnostics) {
        boolean isSpoiled = false;
        for (FieldDiagnostic found : diagnostics) {
            Diagnostic diagnostic = found.diagnostic();
            DiagnosticCode code = new DiagnosticCode(diagnostic.code(), diagnostic.severity());
            String rest = column(row, found.field()) + ": " + diagnostic.message();
            if (code.severity() == Severity.NOTE) {
                warn(code, row, found.field(), rest);
            } else {
                isSpoiled = true;
                report(code.at(0, row.line(), "row " + row.number() + rest));
            }
        }
        spoiled += isSpoiled ? 1 : 0;
    }

    private String checked(Row row, Field field, String value) {
        if (value.indexOf(SavedText.UNDECODABLE) >= 0) {
            throw new FieldException(
                    field.name(), "it has bytes from another encoding; correct them, or give --data-encoding");
        }
        if (DAMAGED.matcher(value).matches()) {
            String text = "'" + value + "' looks damaged by a spreadsheet; printed as it is";
            warn(MergeCode.SUSPECT_VALUE, row, field.name(), column(row, field.name()) + ": " + text);
        } else if (field.kind() == Field.Kind.BARCODE && !value.equals(value.strip())) {
            String text = "'" + value + "' starts or ends with white space; the barcode holds it too";
            warn(MergeCode.SUSPECT_VALUE, row, field.name(), column(row, field.name()) + ": " + text);
        }
        // A Mac may save an accent apart from its letter. A barcode's data is never altered.
        return field.kind() == Field.Kind.TEXT ? Normalizer.normalize(value, Normalizer.Form.NFC) : value;
    }

    /** The column that fills a field, as a message names it after the row. */
    private String column(Row row, String field) {
        for (ColumnMapping.Binding binding : mapping.bindings()) {
            Row.Cell cell = row.cells().get(binding.key());
            if (cell != null
                    && binding.field().name().equals(field)
                    && !cell.column().equals(field)) {
                return ", column " + cell.column() + " (" + field + ")";
            }
        }
        return field.isEmpty() ? "" : ", column " + field;
    }

    private void warn(DiagnosticCode code, Row row, String field, String rest) {
        if (warned.add(code.id() + field)) {
            report(code.at(0, row.line(), "row " + row.number() + rest));
        }
    }

    private void leaveOut(DiagnosticCode code, Row row, String column, String reason) {
        leftOut++;
        report(code.at(0, row.line(), "row " + row.number() + column + ": " + reason + "; the row is left out"));
    }

    private void report(Diagnostic diagnostic) {
        JobOutcome outcome = new JobOutcome(dataName);
        outcome.add(diagnostic);
        reporter.report(outcome);
    }
}
