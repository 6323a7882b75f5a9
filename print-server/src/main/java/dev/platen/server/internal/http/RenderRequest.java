package dev.platen.server.internal.http;

import dev.platen.ColorMode;
import dev.platen.JobResult;
import dev.platen.OutputOptions;
import dev.platen.Platen;
import dev.platen.form.FieldException;
import dev.platen.form.Form;
import dev.platen.page.Rotation;
import dev.platen.server.internal.printer.JobRenderer;
import dev.platen.spi.OutputFormat;
import dev.platen.spi.PageWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@code POST /api/render} is asked for: a job's pages, or one of its forms filled with values. */
final class RenderRequest {
    private static final String FIELD = "field.";
    private static final Set<String> PARAMETERS = Set.of("format", "dpi", "page", "color", "rotate", "form");
    private static final int EVERY_PAGE = 0;

    private final Exchange exchange;
    private final Platen platen;
    private final OutputFormat format;
    private final long page;
    private final @Nullable String formName;
    private final Map<String, String> values = new LinkedHashMap<>();

    RenderRequest(Exchange exchange, Platen base) {
        this.exchange = exchange;
        Map<String, String> query = exchange.query();
        query.forEach((name, value) -> {
            if (name.startsWith(FIELD)) {
                values.put(name.substring(FIELD.length()), value);
            } else if (!PARAMETERS.contains(name)) {
                throw HttpError.badRequest("there is no parameter '" + name
                        + "'; there are format, dpi, page, color, rotate, form and field.NAME");
            }
        });
        try {
            format = Platen.format(query.getOrDefault("format", "png"));
            platen = base.with(options(base.outputOptions(), query));
        } catch (IllegalArgumentException e) {
            throw HttpError.badRequest(String.valueOf(e.getMessage()));
        }
        page = exchange.number("page").orElse(format.isFilePerPage() ? 1 : EVERY_PAGE);
        formName = query.get("form");
    }

    private OutputOptions options(OutputOptions defaults, Map<String, String> query) {
        OutputOptions options = defaults;
        if (query.containsKey("dpi")) {
            options = options.withDpi((int) exchange.number("dpi").orElseThrow());
        }
        String color = query.get("color");
        if (color != null) {
            options = options.withColor(
                    switch (color) {
                        case "auto" -> ColorMode.AUTO;
                        case "mono" -> ColorMode.MONO;
                        case "gray" -> ColorMode.GRAY;
                        case "rgb" -> ColorMode.RGB;
                        default -> throw HttpError.badRequest("color is auto, mono, gray or rgb, not '" + color + "'");
                    });
        }
        String rotate = query.getOrDefault("rotate", "auto");
        return switch (rotate) {
            case "auto" -> options;
            case "none" -> options.withRotation(Rotation.NONE);
            case "90", "180", "270" -> options.withRotation(Rotation.ofDegrees(Integer.parseInt(rotate)));
            default -> throw HttpError.badRequest("rotate is auto, none, 90, 180 or 270, not '" + rotate + "'");
        };
    }

    String mediaType() {
        return format.mediaType();
    }

    void render(InputStream job, OutputStream out) throws IOException {
        try (PageWriter writer = platen.writer(format.name(), () -> out)) {
            if (formName != null || !values.isEmpty()) {
                fill(job, writer);
            } else {
                print(job, writer);
            }
            writer.finish();
        }
    }

    private void print(InputStream job, PageWriter writer) throws IOException {
        JobResult result = platen.read(job, printed -> {
            if (page == EVERY_PAGE || printed.number() == page) {
                writer.write(printed);
            }
        });
        exchange.setHeader("X-Platen-Pages", Integer.toString(result.pages()));
        exchange.setHeader("X-Platen-Status", JobRenderer.status(result));
        if (result.pages() == 0) {
            throw new HttpError(422, "no-pages", "the job prints no page");
        } else if (page > result.pages()) {
            throw HttpError.notFound("there is no page " + page + "; the job has " + result.pages());
        }
    }

    private void fill(InputStream job, PageWriter writer) throws IOException {
        List<Form> forms = platen.forms(job).stream()
                .filter(form -> formName == null || form.name().equals(formName))
                .toList();
        if (forms.isEmpty()) {
            throw new HttpError(
                    422, "no-form", "the job defines no form" + (formName == null ? "" : " named '" + formName + "'"));
        }
        try {
            writer.write(forms.get(forms.size() - 1).fill(values));
        } catch (FieldException e) {
            throw new HttpError(422, "bad-field", e.field() + ": " + e.reason()).with("field", e.field());
        }
    }
}
