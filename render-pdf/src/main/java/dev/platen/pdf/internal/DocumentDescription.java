package dev.platen.pdf.internal;

import dev.platen.JobSource;
import dev.platen.PdfOptions;
import dev.platen.pdf.internal.file.Syntax;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The title, author and date of a document. An empty string or null is left out. */
record DocumentDescription(
        String title, String author, @Nullable OffsetDateTime date) {
    static final String PRODUCER = "Platen";

    /** What the options say, and else the jobs. A plain PDF takes only its title from a job, and so names no user. */
    static DocumentDescription of(PdfOptions options, String jobName, Collection<JobSource> jobs) {
        String author = options.author();
        OffsetDateTime date = options.date().orElse(null);
        if (options.isPdfA()) {
            for (JobSource job : jobs) {
                author = author.isEmpty() ? job.user() : author;
                date = date == null ? job.date().orElse(null) : date;
            }
        }
        return new DocumentDescription(
                printable(options.title().isEmpty() ? jobName : options.title()), printable(author), date);
    }

    /** The document information dictionary (section 14.3.3). */
    Syntax information() {
        Syntax entries = new Syntax().add("<</Producer(").add(PRODUCER).add(')');
        if (!title.isEmpty()) {
            entries.add("/Title").text(title);
        }
        if (!author.isEmpty()) {
            entries.add("/Author").text(author);
        }
        if (date != null) {
            String local = DateTimeFormatter.ofPattern("uuuuMMddHHmmssxxx", Locale.ROOT)
                    .format(date);
            String written = "(D:" + local.replace(':', '\'') + "')";
            entries.add("/CreationDate").add(written).add("/ModDate").add(written);
        }
        return entries.add(">>");
    }

    /** Puts a space for each character that XML cannot hold. */
    private static String printable(String text) {
        StringBuilder kept = new StringBuilder();
        for (int at = 0, c; at < text.length(); at += Character.charCount(c)) {
            c = text.codePointAt(at);
            boolean isCharacter = Character.getType(c) != Character.SURROGATE && c != 0xFFFE && c != 0xFFFF;
            kept.appendCodePoint(isCharacter && !Character.isISOControl(c) ? c : ' ');
        }
        return kept.toString();
    }
}
