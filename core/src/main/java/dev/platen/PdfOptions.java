package dev.platen;

import java.time.OffsetDateTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a PDF holds beside its pages. Other formats ignore these options. Immutable. */
public final class PdfOptions {
    /** A plain PDF, whose title is the name of the job. */
    public static final PdfOptions DEFAULT = new PdfOptions(Kind.PLAIN, "", "", null, null);

    private static final int MAX_YEAR = 9999;

    private enum Kind {
        PLAIN,
        PDF_A,
        PDF_A_WITH_JOB
    }

    private final Kind kind;
    private final String title;
    private final String author;
    private final @Nullable OffsetDateTime date;
    private final @Nullable String password;

    private PdfOptions(
            Kind kind, String title, String author, @Nullable OffsetDateTime date, @Nullable String password) {
        if (kind != Kind.PLAIN && password != null) {
            throw new IllegalArgumentException("PDF/A does not allow a password; choose one or the other");
        }
        this.kind = kind;
        this.title = title;
        this.author = author;
        this.date = date;
        this.password = password;
    }

    /**
     * Writes PDF/A-2b, with the author and date that the job states unless these options give them.
     *
     * @throws IllegalArgumentException if there is a password
     */
    public PdfOptions withPdfA() {
        return new PdfOptions(attachesJob() ? kind : Kind.PDF_A, title, author, date, password);
    }

    /**
     * Writes PDF/A-3b, with the original bytes of each job attached.
     *
     * @throws IllegalArgumentException if there is a password
     */
    public PdfOptions withAttachedJob() {
        return new PdfOptions(Kind.PDF_A_WITH_JOB, title, author, date, password);
    }

    /** Sets the title, in place of the name of the job. */
    public PdfOptions withTitle(String newTitle) {
        return new PdfOptions(kind, newTitle, author, date, password);
    }

    /** Sets the author, in place of the user that the job names. */
    public PdfOptions withAuthor(String newAuthor) {
        return new PdfOptions(kind, title, newAuthor, date, password);
    }

    /**
     * Sets when the document was created and last changed. The clock is never read, so that output is reproducible.
     *
     * @throws IllegalArgumentException if the year is not one of four digits at most
     */
    public PdfOptions withDate(OffsetDateTime newDate) {
        if (newDate.getYear() < 1 || newDate.getYear() > MAX_YEAR) {
            throw new IllegalArgumentException("the year must be from 1 to " + MAX_YEAR);
        }
        return new PdfOptions(kind, title, author, newDate, password);
    }

    /**
     * Encrypts the PDF with AES-256, so that it opens only with this password. The key is random, so no two files are
     * alike.
     *
     * @throws IllegalArgumentException if the password is empty, or PDF/A is asked for
     */
    public PdfOptions withPassword(String newPassword) {
        if (newPassword.isEmpty()) {
            throw new IllegalArgumentException("the password is empty");
        }
        return new PdfOptions(kind, title, author, date, newPassword);
    }

    /** Whether the PDF is to be PDF/A, with or without the job. */
    public boolean isPdfA() {
        return kind != Kind.PLAIN;
    }

    /** Whether the original bytes of each job are attached. */
    public boolean attachesJob() {
        return kind == Kind.PDF_A_WITH_JOB;
    }

    /** The title, or an empty string to take the job's. */
    public String title() {
        return title;
    }

    /** The author, or an empty string if none was set. */
    public String author() {
        return author;
    }

    /** The date, if one was set. */
    public Optional<OffsetDateTime> date() {
        return Optional.ofNullable(date);
    }

    /** The password, if one was set. */
    public Optional<String> password() {
        return Optional.ofNullable(password);
    }
}
