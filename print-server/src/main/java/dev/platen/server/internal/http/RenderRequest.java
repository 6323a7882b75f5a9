package dev.platen.server.internal.http;

import dev.platen.JobResult;
import dev.platen.OutputOptions;
import dev.platen.Platen;
import dev.platen.Stationery;
import dev.platen.page.Page;
import dev.platen.spi.OutputFormat;
import dev.platen.spi.PageWriter;
import dev.platen.spi.WritingListener;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

/** What {@code POST /api/render} is asked for: a job's pages, or one of its forms filled with values. */
final class RenderRequest {
    private static final List<String> PARAMETERS =
            List.of("format", "page", "queue", "paper", "resolution", "dpi", "color", "rotate", "zpl-encoding", "form");
    private static final int EVERY_PAGE = 0;

    private final Exchange exchange;
    private final Platen platen;
    private final OutputFormat format;
    private final long page;
    private final FillRequest fill;

    RenderRequest(Exchange exchange, Platen platen) {
        this.exchange = exchange;
        this.platen = platen;
        Map<String, String> query = exchange.query();
        for (String name : query.keySet()) {
            if (!name.startsWith(FillRequest.FIELD) && !PARAMETERS.contains(name)) {
                throw HttpError.badRequest("there is no parameter '" + name + "'; there are "
                        + String.join(", ", PARAMETERS) + " and field.NAME");
            }
        }
        try {
            format = Platen.format(query.getOrDefault("format", "png"));
        } catch (IllegalArgumentException e) {
            throw HttpError.badRequest(String.valueOf(e.getMessage()));
        }
        fill = new FillRequest(query);
        page = exchange.number("page").orElse(format.isFilePerPage() && !fill.isPresent() ? 1 : EVERY_PAGE);
    }

    String mediaType() {
        return format.mediaType();
    }

    void render(InputStream job, OutputStream out) throws IOException {
        OutputOptions options = platen.outputOptions();
        if (page > 1 && !fill.isPresent()) {
            options = options.withStationery(
                    options.stationery().map(Stationery::withoutFirstPage).orElse(null));
        }
        try (PageWriter writer = platen.with(options).writer(format.name(), () -> out)) {
            if (fill.isPresent()) {
                writer.write(fill.fill(JobForms.read(platen, job, page), diagnostic -> {}));
                writer.finish();
            } else {
                print(job, writer);
            }
        }
    }

    private void print(InputStream job, PageWriter writer) throws IOException {
        JobResult result = platen.read(job, new WritingListener(writer, WritingListener.UNNAMED_JOB) {
            @Override
            public void page(Page printed) throws IOException {
                if (page == EVERY_PAGE || printed.number() == page) {
                    writer.write(printed);
                }
            }
        });
        writer.finish();
        exchange.setHeader("X-Platen-Pages", Integer.toString(result.pages()));
        exchange.setHeader(
                "X-Platen-Status", result.with(writer.warnings()).status().id());
        if (result.pages() == 0) {
            throw new HttpError(422, "no-pages", "the job prints no page");
        } else if (page > result.pages()) {
            throw HttpError.notFound("there is no page " + page + "; the job has " + result.pages());
        }
    }
}
