package dev.platen.server.internal.http;

import dev.platen.Diagnostic;
import dev.platen.JobResult;
import dev.platen.OutputOptions;
import dev.platen.Paper;
import dev.platen.Platen;
import dev.platen.Settings;
import dev.platen.Severity;
import dev.platen.page.Rotation;
import dev.platen.spi.OutputFormat;
import dev.platen.spi.PageWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the path and the headers of a request to Labelary's route ask for. */
final class LabelaryRequest {
    private static final Map<String, Integer> DENSITIES =
            Map.of("6dpmm", 152, "8dpmm", 203, "12dpmm", 300, "24dpmm", 600);
    private static final Pattern SIZE = Pattern.compile("(\\d*\\.?\\d+)[xX](\\d*\\.?\\d+)");
    private static final int EVERY_LABEL = -1;

    /** As many as Labelary lists. With the limit on their length, the header stays within what clients accept. */
    private static final int MAX_WARNINGS = 20;

    private static final int MAX_WARNING_LENGTH = 300;

    private final Exchange exchange;
    private final OutputFormat format;
    private final int index;
    private final Platen printer;
    private final Optional<LabelSheets> sheets;

    LabelaryRequest(Exchange exchange, Platen platen, String density, String size, @Nullable String index) {
        this.exchange = exchange;
        this.format = Platen.format(formatFor(exchange.header("Accept")));
        this.index = index != null ? Integer.parseInt(index) : format.isFilePerPage() ? 0 : EVERY_LABEL;
        Integer resolution = DENSITIES.get(density);
        Matcher inches = SIZE.matcher(size);
        if (resolution == null) {
            throw HttpError.badRequest("the density must be 6dpmm, 8dpmm, 12dpmm or 24dpmm, not '" + density + "'");
        } else if (!inches.matches()) {
            throw HttpError.badRequest("the label's size must be in inches, such as 4x6, not '" + size + "'");
        }
        try {
            Settings settings = platen.settings().toBuilder()
                    .dialect("zpl")
                    .paper(Paper.inches(Double.parseDouble(inches.group(1)), Double.parseDouble(inches.group(2))))
                    .resolution(resolution)
                    .build();
            OutputOptions options = platen.outputOptions().withDpi(resolution).withRotation(Rotation.NONE);
            Rotation turn =
                    Rotation.ofDegrees(Integer.parseInt(exchange.choice("X-Rotation", "0", "90", "180", "270")));
            this.sheets = format.isFilePerPage() ? Optional.empty() : LabelSheets.askedFor(exchange, turn);
            this.printer = platen.with(settings).with(sheets.isPresent() ? options : options.withRotation(turn));
        } catch (IllegalArgumentException e) {
            throw HttpError.badRequest(String.valueOf(e.getMessage()));
        }
    }

    /** The first of PNG and PDF that the header names. Any wildcard gets PNG. */
    private static String formatFor(@Nullable String accept) {
        String types = accept == null || accept.isBlank() ? "*/*" : accept.toLowerCase(Locale.ROOT);
        int png = types.indexOf("image/png");
        int pdf = types.indexOf("application/pdf");
        if (pdf >= 0 && (png < 0 || pdf < png)) {
            return "pdf";
        } else if (png >= 0 || types.contains("*/*") || types.contains("image/*")) {
            return "png";
        }
        throw new HttpError(406, "not-acceptable", "this route gives image/png or application/pdf, not " + accept);
    }

    String mediaType() {
        return format.mediaType();
    }

    void render(InputStream job, OutputStream out) throws IOException {
        try (PageWriter file = printer.writer(format.name(), () -> out)) {
            PageWriter writer = sheets.map(layout -> layout.writingTo(file)).orElse(file);
            JobResult result = printer.read(job, label -> {
                if (index == EVERY_LABEL || label.number() == index + 1) {
                    writer.write(label);
                }
            });
            exchange.setHeader("X-Total-Count", Integer.toString(result.pages()));
            exchange.setHeader("X-Platen-Status", result.status().id());
            if ("On".equalsIgnoreCase(exchange.header("X-Linter"))) {
                exchange.setHeader("X-Warnings", warnings(result.diagnostics()));
            }
            if (result.pages() <= Math.max(0, index)) {
                throw HttpError.notFound("there is no label with the index " + Math.max(0, index) + "; the ZPL prints "
                        + result.pages() + ", and the first has the index 0");
            }
            writer.finish();
        }
    }

    /** Each warning is five values: its byte offset, its length, a command, a parameter's number and a message. */
    private static String warnings(List<Diagnostic> diagnostics) {
        return String.join(
                "|",
                diagnostics.stream()
                        .filter(diagnostic -> diagnostic.severity() != Severity.NOTE)
                        .limit(MAX_WARNINGS)
                        .map(diagnostic -> Math.max(0, diagnostic.offset()) + "|1|||" + inHeader(diagnostic.message()))
                        .toList());
    }

    /** A message may quote the job, and so hold line ends or the separator. */
    private static String inHeader(String message) {
        return message.substring(0, Math.min(message.length(), MAX_WARNING_LENGTH))
                .replaceAll("[^ -{}~]", "?");
    }
}
