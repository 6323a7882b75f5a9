package dev.platen.cli.internal.serve;

import dev.platen.cli.internal.shell.Arguments;
import dev.platen.cli.internal.shell.Usage;
import dev.platen.cli.internal.shell.UsageException;
import dev.platen.server.QueueOptions;
import dev.platen.server.ServerOptions;
import dev.platen.setting.SettingValues;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Option;

/** The options that say where a queue's jobs come from and go to. Outside any queue they are the server's defaults. */
final class RouteOptions {
    private static final int MAX_PORT = 65_535;

    private static final Option RAW_PORT =
            Usage.value("raw-port", "N", "The TCP port that takes jobs as plain bytes (default: 9100)");
    private static final Option WATCH =
            Usage.value("watch", "DIR", "Take the files that appear in this folder as jobs");
    private static final Option WATCH_SETTLE = Usage.value(
            "watch-settle", "SECONDS", "How long a watched file must stay unchanged before it is taken (default: 3)");
    private static final Option FORWARD =
            Usage.value("forward", "HOST:PORT", "Pass each rendered job on to this printer");
    private static final Option FORWARD_FORMAT =
            Usage.value("forward-format", "FORMAT", "The format to forward jobs in: zpl or pdf");
    private static final Option CONFIRM_TIMEOUT = Usage.value(
            "confirm-timeout",
            "SECONDS",
            "How long to wait for the printer to confirm a forwarded job by closing the connection (default: 5)");
    private static final Option DELIVER = Usage.value("deliver", "DIR", "Put each job's PDF in this folder");
    private static final Option DELIVER_NAME = Usage.value(
            "deliver-name",
            "PATTERN",
            "The name of each delivered file, made from {time} {date} {id} {queue} {name} {user} {1} {n} (default:"
                    + " {time}-{id})");

    static final Usage.Section OPTIONS = new Usage.Section(
            "Queue",
            List.of(RAW_PORT, WATCH, WATCH_SETTLE, FORWARD, FORWARD_FORMAT, CONFIRM_TIMEOUT, DELIVER, DELIVER_NAME));

    private record Forward(String host, int port, ServerOptions.ForwardFormat format) {}

    private RouteOptions() {}

    static ServerOptions apply(Arguments arguments, ServerOptions server) {
        arguments.get(RAW_PORT, RouteOptions::port).ifPresent(server::rawPort);
        arguments.get(WATCH, RouteOptions::folder).ifPresent(server::watch);
        arguments.get(WATCH_SETTLE, RouteOptions::seconds).ifPresent(server::watchSettle);
        forward(arguments).ifPresent(to -> server.forward(to.host(), to.port(), to.format()));
        arguments.get(CONFIRM_TIMEOUT, RouteOptions::seconds).ifPresent(server::confirmTimeout);
        arguments.get(DELIVER, RouteOptions::folder).ifPresent(server::deliver);
        arguments.all(DELIVER_NAME, server::deliverName);
        return server;
    }

    static QueueOptions apply(Arguments arguments, QueueOptions queue) {
        arguments.get(RAW_PORT, RouteOptions::port).ifPresent(queue::rawPort);
        arguments.get(WATCH, RouteOptions::folder).ifPresent(queue::watch);
        arguments.get(WATCH_SETTLE, RouteOptions::seconds).ifPresent(queue::watchSettle);
        forward(arguments).ifPresent(to -> queue.forward(to.host(), to.port(), to.format()));
        arguments.get(CONFIRM_TIMEOUT, RouteOptions::seconds).ifPresent(queue::confirmTimeout);
        arguments.get(DELIVER, RouteOptions::folder).ifPresent(queue::deliver);
        arguments.all(DELIVER_NAME, queue::deliverName);
        return queue;
    }

    private static Optional<Forward> forward(Arguments arguments) {
        if (arguments.has(FORWARD) != arguments.has(FORWARD_FORMAT)) {
            throw new UsageException(
                    arguments.has(FORWARD)
                            ? "--forward HOST:PORT and --forward-format zpl|pdf go together"
                            : "--forward-format zpl|pdf and --forward HOST:PORT go together");
        }
        return arguments
                .get(FORWARD_FORMAT, text -> SettingValues.choice(text, ServerOptions.ForwardFormat.values()))
                .flatMap(format -> arguments.get(FORWARD, target -> forward(target, format)));
    }

    private static Forward forward(String target, ServerOptions.ForwardFormat format) {
        int colon = target.lastIndexOf(':');
        if (colon < 1 || target.contains("/")) {
            throw new IllegalArgumentException(
                    "'" + target + "' needs a host and a port, such as printer.example:9100");
        }
        return new Forward(
                target.substring(0, colon).strip(),
                (int) SettingValues.number(target.substring(colon + 1), 1, MAX_PORT),
                format);
    }

    static int port(String text) {
        return (int) SettingValues.number(text, 0, MAX_PORT);
    }

    /** An empty name, as from an unset variable, would mean the present folder, and watching deletes files. */
    private static Path folder(String text) {
        if (text.isBlank()) {
            throw new IllegalArgumentException("the name of a folder is needed");
        }
        return Arguments.path(text);
    }

    /** Whole seconds, or seconds with tenths or hundredths. */
    static Duration seconds(String text) {
        return text.strip().matches("\\d{0,9}\\.\\d{1,2}")
                ? Duration.ofMillis(Math.round(1000 * Double.parseDouble(text)))
                : Duration.ofSeconds(SettingValues.count(text));
    }
}
