package dev.platen;

import static dev.platen.DiagnosticCode.error;
import static dev.platen.DiagnosticCode.note;
import static dev.platen.DiagnosticCode.warning;

/** The diagnostics that belong to no one dialect. */
public final class JobCode {
    /** The job holds no bytes, so it is refused. */
    public static final DiagnosticCode EMPTY = error("job.empty");

    /** The job, or a part of it, is in a language that Platen does not read; a part is skipped and a whole job refused. */
    public static final DiagnosticCode UNSUPPORTED_LANGUAGE = error("job.unsupported-language");

    /** The file is a program, a database or other binary data in no printer language, so it is refused. */
    public static final DiagnosticCode NOT_A_JOB = error("job.not-a-print-job");

    /** The job has text, a drawing or an image, but gives no page or only blank ones. */
    public static final DiagnosticCode NOTHING_PRINTED = error("job.nothing-printed");

    /** The language of the job was guessed, and plain text would fit nearly as well. */
    public static final DiagnosticCode DOUBTFUL_LANGUAGE = warning("job.doubtful-language");

    /** The code page of the text was guessed, and another fits as well or none fits well. */
    public static final DiagnosticCode DOUBTFUL_ENCODING = warning("job.doubtful-encoding");

    /** The job demands more than a limit allows, so it is refused. */
    public static final DiagnosticCode LIMIT_EXCEEDED = error("job.limit-exceeded");

    /** Platen has a fault of its own, and stops the job. */
    public static final DiagnosticCode INTERNAL_ERROR = error("job.internal-error");

    /** The job was stopped from outside, or took longer than the server allows. */
    public static final DiagnosticCode INTERRUPTED = error("job.interrupted");

    /** The connection broke off with a page, form or command half done, and what had arrived is printed. */
    public static final DiagnosticCode CUT_OFF = error("job.cut-off");

    /** A label that is written as ZPL is wider than the head of a 4 in printer. */
    public static final DiagnosticCode LABEL_TOO_WIDE = warning("job.label-too-wide");

    /** A label that is written as ZPL is longer than that language allows. */
    public static final DiagnosticCode LABEL_TOO_LONG = warning("job.label-too-long");

    /** The stationery is larger than a page, so a part of it is not shown. */
    public static final DiagnosticCode STATIONERY_CUT = warning("job.stationery-cut");
    /** The job prints no page, as when it only stores a form or a font. */
    public static final DiagnosticCode NO_PAGES = note("job.no-pages");

    /** A code came up more than a hundred times, and the rest are only counted. */
    public static final DiagnosticCode MORE_DIAGNOSTICS = note("job.more-diagnostics");

    /** The encoding of the job was guessed from its bytes. */
    public static final DiagnosticCode DECODED = note("job.decoded");

    /** The job has no line ends and looks like padded records of one length, so each is read as a line. */
    public static final DiagnosticCode RECORDS = note("job.records");

    /** Some bytes are no character in the encoding of the job; they are read in a code page, or replaced. */
    public static final DiagnosticCode BAD_ENCODING = warning("job.bad-encoding");

    /** The lines of a text end in LF alone or CR alone, and each is started at the margin. */
    public static final DiagnosticCode LINE_ENDINGS = note("job.line-endings");

    /** A PJL command is not known, so it is skipped. */
    public static final DiagnosticCode PJL_IGNORED = note("pjl.ignored");

    /** A PJL command for the disk of a printer is skipped with its data. */
    public static final DiagnosticCode PJL_FILE_COMMAND = warning("pjl.file-command");

    /** A PJL line is cut short, too long or incomplete, and is read as far as it goes. */
    public static final DiagnosticCode PJL_MALFORMED = warning("pjl.malformed");

    private JobCode() {}
}
