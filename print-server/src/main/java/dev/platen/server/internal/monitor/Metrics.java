package dev.platen.server.internal.monitor;

import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;

/** One server's metrics. The registry is its own, so that an embedding program's metrics are not touched. */
public final class Metrics {
    public static final String MEDIA_TYPE = PrometheusTextFormatWriter.CONTENT_TYPE;

    private static final String QUEUE = "queue";
    private static final double NANOS_PER_SECOND = 1e9;

    private final PrometheusRegistry registry = new PrometheusRegistry();
    private final Counter bytes = counter("platen_received_bytes_total", "Bytes of the jobs received", QUEUE);
    private final Counter jobs = counter("platen_jobs_total", "Jobs rendered or cancelled", QUEUE, "status");
    private final Counter pages = counter("platen_pages_total", "Pages rendered", QUEUE);
    private final Counter attempts =
            counter("platen_send_attempts_total", "Attempts to send a job on", QUEUE, "route", "result");
    private final Histogram renderTime = Histogram.builder()
            .name("platen_render_seconds")
            .help("Time to render and store a job")
            .labelNames(QUEUE)
            .classicOnly()
            .withoutExemplars()
            .register(registry);

    private Counter counter(String name, String help, String... labels) {
        return Counter.builder()
                .name(name)
                .help(help)
                .labelNames(labels)
                .withoutExemplars()
                .register(registry);
    }

    public void received(String queue, long byteCount) {
        bytes.labelValues(queue).inc(byteCount);
    }

    public void finished(String queue, String status, int pageCount) {
        jobs.labelValues(queue, status).inc();
        pages.labelValues(queue).inc(pageCount);
    }

    public void renderedIn(String queue, long nanos) {
        renderTime.labelValues(queue).observe(nanos / NANOS_PER_SECOND);
    }

    public void attempted(String queue, String route, String result) {
        attempts.labelValues(queue, route, result).inc();
    }

    /** Adds a value that is read when the metrics are asked for. */
    public void gauge(String name, String help, DoubleSupplier value) {
        GaugeWithCallback.builder()
                .name(name)
                .help(help)
                .callback(gauge -> gauge.call(value.getAsDouble()))
                .register(registry);
    }

    /** Adds such a value for each queue. */
    public <Q> void gauge(String name, String help, Map<String, Q> queues, ToDoubleFunction<Q> value) {
        GaugeWithCallback.builder()
                .name(name)
                .help(help)
                .labelNames(QUEUE)
                .callback(gauge -> queues.forEach((label, queue) -> gauge.call(value.applyAsDouble(queue), label)))
                .register(registry);
    }

    public byte[] scrape() throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        PrometheusTextFormatWriter.create().write(text, registry.scrape());
        return text.toByteArray();
    }
}
