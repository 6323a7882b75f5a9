package dev.platen.zpl.internal.syntax;

import static dev.platen.DiagnosticCode.error;
import static dev.platen.DiagnosticCode.warning;

import dev.platen.DiagnosticCode;

/** The diagnostics of ZPL. The manual's page on diagnostics says what each means. */
public final class ZplCode {
    public static final DiagnosticCode UNKNOWN_COMMAND = warning("zpl.unknown-command");
    public static final DiagnosticCode UNSUPPORTED = warning("zpl.unsupported");
    public static final DiagnosticCode SYNTAX = error("zpl.syntax");
    public static final DiagnosticCode PARAMETER_IGNORED = warning("zpl.parameter-ignored");
    public static final DiagnosticCode OUTSIDE_FORMAT = error("zpl.outside-format");
    public static final DiagnosticCode SKIPPED = warning("zpl.skipped");
    public static final DiagnosticCode UNTERMINATED = warning("zpl.unterminated");
    public static final DiagnosticCode MISSING_OBJECT = error("zpl.missing-object");
    public static final DiagnosticCode UNKNOWN_FIELD = error("zpl.unknown-field");
    public static final DiagnosticCode FIELD_DATA = error("zpl.field-data");
    public static final DiagnosticCode DOWNLOAD_DATA = warning("zpl.download-data");
    public static final DiagnosticCode BARCODE_DATA = warning("zpl.barcode-data");
    public static final DiagnosticCode BARCODE_SUBSTITUTED = warning("zpl.barcode-substituted");
    public static final DiagnosticCode PAGE_TOO_SMALL = error("zpl.page-too-small");
    public static final DiagnosticCode CLIPPED = warning("zpl.clipped");
    public static final DiagnosticCode BLOCK_OVERFLOW = warning("zpl.block-overflow");
    public static final DiagnosticCode FONT_SUBSTITUTED = warning("zpl.font-substituted");
    public static final DiagnosticCode MISSING_GLYPH = warning("zpl.missing-glyph");
    public static final DiagnosticCode UNSHAPED_SCRIPT = warning("zpl.unshaped-script");
    public static final DiagnosticCode ENCODING = warning("zpl.encoding");

    private ZplCode() {}
}
