package dev.platen.cli.internal.data;

import dev.platen.Diagnostic;
import dev.platen.cli.internal.shell.Arguments;
import dev.platen.cli.internal.shell.FileProblem;
import dev.platen.cli.internal.shell.Usage;
import dev.platen.cli.internal.shell.UsageException;
import dev.platen.cli.internal.shell.Values;
import dev.platen.cli.internal.workbook.Workbook;
import dev.platen.spi.text.EncodingGuess;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.commons.cli.Option;
import org.jspecify.annotations.Nullable;

/** The data of a merge, and what the user has said about it. A workbook is told from text by its first bytes. */
public record DataFile(
        String name,
        @Nullable Charset encoding,
        @Nullable String sheet,
        @Nullable Locale region) {
    public static final Option ENCODING = Usage.value("data-encoding", "NAME", "Encoding of DATA (default: detected)");
    public static final Option SHEET =
            Usage.value("sheet", "NAME|N", "The sheet of a workbook (default: the first that has the columns)");
    public static final Option LOCALE = Usage.value(
            "data-locale", "TAG", "Region for a workbook's numbers and dates, such as de-DE (default: en-US)");

    private static final String ZIP = "PK\3\4";

    /** The container of both an .xls file and an encrypted .xlsx file. */
    private static final String COMPOUND_FILE = "\u00d0\u00cf\u0011\u00e0";

    public static DataFile from(String name, Arguments arguments) {
        return new DataFile(
                name,
                arguments.get(ENCODING, Values::charset).orElse(null),
                arguments.get(SHEET).orElse(null),
                arguments.get(LOCALE, DataFile::locale).orElse(null));
    }

    /**
     * Hands over each row that is not empty, and returns what there is to say about the file as a whole.
     *
     * @throws FileProblem if the file is malformed, or lacks the columns
     */
    public List<Diagnostic> read(InputStream stream, Columns columns, Consumer<Row> rows) throws IOException {
        InputStream in = new BufferedInputStream(stream);
        in.mark(ZIP.length());
        String start = new String(in.readNBytes(ZIP.length()), StandardCharsets.ISO_8859_1);
        in.reset();
        if (start.equals(ZIP)) {
            return readWorkbook(in, columns, rows);
        } else if (start.equals(COMPOUND_FILE)) {
            throw FileProblem.refused(
                    name,
                    "is an old .xls workbook, or one with a password; save it as .xlsx or CSV without a password");
        } else if (sheet != null) {
            throw new UsageException("--sheet chooses among the sheets of an .xlsx workbook, and " + name + " is text");
        }
        SavedText text = new SavedText(name, in, encoding, "give --data-encoding, such as windows-1251");
        List<Diagnostic> diagnostics = new ArrayList<>(Rows.read(name, text, columns, rows));
        text.guess().map(DataFile::describe).ifPresent(diagnostics::add);
        return diagnostics;
    }

    private static Diagnostic describe(EncodingGuess guess) {
        String cure = "; --data-encoding chooses another";
        if (guess.isSureOfCodePage()) {
            return DataCode.DECODED.with("the text looks like " + guess.codePage() + " and is read as that" + cure);
        }
        String doubt = guess.rival().map(rival -> "but it could be " + rival).orElse("which is only a guess");
        return DataCode.DOUBTFUL_ENCODING.with("the text is read as " + guess.codePage() + ", " + doubt + cure);
    }

    /** A ZIP file is read from its end, which a pipe does not allow. A copy also stays the same between passes. */
    private List<Diagnostic> readWorkbook(InputStream in, Columns columns, Consumer<Row> rows) throws IOException {
        Path copy;
        try {
            copy = Files.createTempFile("platen-", ".xlsx");
        } catch (IOException e) {
            throw FileProblem.writing("a copy of " + name + " in " + System.getProperty("java.io.tmpdir"), e);
        }
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            try (Workbook book = Workbook.open(name, copy, region)) {
                return new WorkbookRows(name, book, columns).read(sheet, rows);
            }
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private static Locale locale(String tag) {
        Locale locale = Locale.forLanguageTag(tag.replace('_', '-'));
        if (!List.of(Locale.getISOLanguages()).contains(locale.getLanguage())) {
            throw new IllegalArgumentException("'" + tag + "' is not a language and region, such as de-DE or en-GB");
        }
        return locale;
    }
}
