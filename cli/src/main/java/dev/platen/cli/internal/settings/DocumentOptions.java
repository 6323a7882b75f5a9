package dev.platen.cli.internal.settings;

import dev.platen.JobRefusedException;
import dev.platen.OutputOptions;
import dev.platen.PdfOptions;
import dev.platen.Platen;
import dev.platen.Stationery;
import dev.platen.arrange.Arrangement;
import dev.platen.arrange.SheetLayout;
import dev.platen.arrange.SplitRule;
import dev.platen.cli.internal.data.SavedText;
import dev.platen.cli.internal.job.Engine;
import dev.platen.cli.internal.job.InputFile;
import dev.platen.cli.internal.shell.FileProblem;
import dev.platen.cli.internal.shell.Usage;
import dev.platen.cli.internal.shell.UsageException;
import dev.platen.setting.SettingValues;
import java.io.BufferedReader;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.commons.cli.Option;
import org.jspecify.annotations.Nullable;

/**
 * The options that say what a document holds beside the job's pages, while they are being collected. A profile has
 * them by the same names. No option takes a password itself, since other users can read a command line.
 */
public final class DocumentOptions {
    public static final Option STATIONERY = Usage.value(
            "stationery",
            "FILE.pdf",
            "Print on this PDF as on pre-printed paper. Its first page goes under page 1, and its last page"
                    + " under all the others");
    static final Option PASSWORD_FILE =
            Usage.value("password-file", "FILE", "Encrypt the PDF with the password in this file's first line");
    public static final Usage.Section OPTIONS = new Usage.Section(
            "Document",
            List.of(
                    Usage.value("split", "REGEX", "Start a new file where this pattern's first group changes"),
                    Usage.value("sheet-layout", "LAYOUT", "Put labels on office sheets, such as a4,3x7,top=15mm"),
                    STATIONERY,
                    Usage.flag("pdf-a", "Write PDF/A-2b, for archives"),
                    Usage.flag("attach-job", "Write PDF/A-3b, with the job's original bytes attached"),
                    Usage.value("title", "TEXT", "The title of the PDF (default: the job's name)"),
                    Usage.value("author", "TEXT", "The author of the PDF (default in PDF/A: the job's user)"),
                    Usage.value(
                            "date",
                            "DATE",
                            "The date of the PDF, such as 2025-03-31 (default in PDF/A: the date that the job states)"),
                    PASSWORD_FILE,
                    Usage.value(
                            "password-env", "NAME", "Encrypt the PDF with the password in this environment variable")));

    /** Turns off a split or a sheet layout that a profile or the whole server has. */
    private static final String OFF = "none";

    private PdfOptions described = PdfOptions.DEFAULT;
    private Arrangement arrangement = Arrangement.NONE;
    private boolean isPdfA;
    private boolean attachesJob;
    private @Nullable Path stationery;

    /** It is read last, and only by a command that writes a document. */
    private @Nullable Supplier<String> password;

    DocumentOptions() {}

    /** Sets a value by its option's name. Paths are relative to {@code folder}. */
    void set(String name, String text, Path folder) {
        switch (name) {
            case "split" ->
                arrangement = new Arrangement(text.equals(OFF) ? null : SplitRule.parse(text), arrangement.layout());
            case "sheet-layout" ->
                arrangement = new Arrangement(arrangement.split(), text.equals(OFF) ? null : SheetLayout.parse(text));
            case "stationery" -> stationery = folder.resolve(text);
            case "pdf-a" -> isPdfA = SettingValues.flag(text);
            case "attach-job" -> attachesJob = SettingValues.flag(text);
            case "title" -> described = described.withTitle(text);
            case "author" -> described = described.withAuthor(text);
            case "date" -> described = described.withDate(date(text));
            case "password-file" -> password = () -> firstLine(InputFile.of(folder.resolve(text)));
            case "password-env" -> password = () -> variable(text);
            default -> throw new IllegalStateException("no setting is called " + name);
        }
    }

    /** The engine with these options added to its own. */
    Engine applyTo(Platen platen) {
        PdfOptions pdf = attachesJob ? described.withAttachedJob() : isPdfA ? described.withPdfA() : described;
        try {
            OutputOptions options =
                    platen.outputOptions().withPdf(password == null ? pdf : pdf.withPassword(password.get()));
            arrangement.check(options);
            return new Engine(
                    platen.with(stationery == null ? options : options.withStationery(read(stationery, platen))),
                    arrangement);
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    private static Stationery read(Path file, Platen platen) {
        try {
            return InputFile.of(file).read(platen::stationery);
        } catch (JobRefusedException e) {
            throw FileProblem.refused(
                    file.toString(),
                    "cannot be stationery: " + e.diagnostic().message().replaceFirst("; .*", ""));
        }
    }

    private static String firstLine(InputFile file) {
        return file.read(in -> Objects.requireNonNullElse(
                new BufferedReader(new SavedText(file.name(), in, null, "save it as UTF-8")).readLine(), ""));
    }

    /** The name stays out of the message, in case it is the password itself, given by mistake. */
    private static String variable(String name) {
        String value = System.getenv(name);
        if (value == null) {
            throw new UsageException("password-env names an environment variable that is not set");
        }
        return value;
    }

    /** A date of ISO 8601. Without a time it is midnight, and without an offset UTC. */
    private static OffsetDateTime date(String text) {
        String iso =
                text.strip().toUpperCase(Locale.ROOT).replaceFirst(" ", "T").replace(" ", "");
        try {
            TemporalAccessor parsed = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    iso.contains("T") ? iso : iso + "T00:00", OffsetDateTime::from, LocalDateTime::from);
            return parsed instanceof LocalDateTime local ? local.atOffset(ZoneOffset.UTC) : (OffsetDateTime) parsed;
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a date such as 2025-03-31 or 2025-03-31T14:30:00+02:00", e);
        }
    }
}
