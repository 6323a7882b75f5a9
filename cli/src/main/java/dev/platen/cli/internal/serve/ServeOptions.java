package dev.platen.cli.internal.serve;

import dev.platen.cli.internal.shell.Arguments;
import dev.platen.cli.internal.shell.Usage;
import dev.platen.cli.internal.shell.UsageException;
import dev.platen.server.ServerOptions;
import dev.platen.setting.SettingValues;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import org.apache.commons.cli.Option;

/** The options of {@code platen serve} that hold for all of its queues. */
final class ServeOptions {
    static final Option CONFIG =
            Usage.value("config", "FILE.json", "Options and queues from a file; the other options override it");
    static final Option SPOOL = Usage.value("spool", "DIR", "The folder for jobs and printer memory");
    static final Option BIND = Usage.value("bind", "ADDRESS", "The address to listen on (default: 127.0.0.1)");
    static final Option ALLOW = Usage.value(
            "allow",
            "HOSTS",
            "Hosts or networks that may use the raw and LPD ports, separated by commas (default: this machine)");

    private static final String TOKEN_VARIABLE = "PLATEN_TOKEN";

    private static final Option HTTP_PORT =
            Usage.value("http-port", "N", "The port of the web page and the API (default: 8080)");
    private static final Option LPD_PORT =
            Usage.value("lpd-port", "N", "The port for LPD, the Line Printer Daemon protocol (default: 5515)");
    private static final Option KEEP_DAYS =
            Usage.value("keep-days", "N", "Remove finished jobs after this many days (default: 30)");
    private static final Option KEEP_JOBS =
            Usage.value("keep-jobs", "N", "Keep at most this many finished jobs (default: 100000)");
    private static final Option TOKEN = Usage.value(
            "token", "SECRET", "The secret that every HTTP request must send (default: $" + TOKEN_VARIABLE + ")");
    private static final Option HOST_NAME =
            Usage.value("host-name", "NAME", "A name that browsers use for this server; may be repeated");
    private static final Option MAX_JOB_SIZE =
            Usage.value("max-job-size", "BYTES", "Refuse jobs that are larger than this (default: 268435456)");
    private static final Option MAX_CONNECTIONS =
            Usage.value("max-connections", "N", "The most connections open at once on each port (default: 64)");
    private static final Option MAX_QUEUE =
            Usage.value("max-queue", "N", "The most jobs that may wait to be rendered in each queue (default: 10000)");
    private static final Option IDLE_TIMEOUT = Usage.value(
            "idle-timeout",
            "SECONDS",
            "End a job on the raw port when the host is silent this long between pages (default: 0.25)");
    private static final Option MAX_WAIT = Usage.value(
            "max-wait",
            "SECONDS",
            "End a job on the raw port when a finished page has waited this long for more pages (default: 0.75)");
    private static final Option RENDER_TIMEOUT =
            Usage.value("render-timeout", "SECONDS", "Fail a job that takes longer than this to render (default: 300)");

    static final Usage.Section SERVER =
            new Usage.Section("Server", List.of(CONFIG, SPOOL, HTTP_PORT, LPD_PORT, KEEP_DAYS, KEEP_JOBS));
    static final Usage.Section ACCESS = new Usage.Section("Access", List.of(BIND, TOKEN, ALLOW, HOST_NAME));
    static final Usage.Section BOUNDS = new Usage.Section(
            "Limits", List.of(MAX_JOB_SIZE, MAX_CONNECTIONS, MAX_QUEUE, IDLE_TIMEOUT, MAX_WAIT, RENDER_TIMEOUT));

    private ServeOptions() {}

    static ServerOptions from(Arguments arguments) {
        ServerOptions options = new ServerOptions(Arguments.path(arguments.required(SPOOL)));
        arguments.get(HTTP_PORT, RouteOptions::port).ifPresent(options::httpPort);
        arguments.get(LPD_PORT, RouteOptions::port).ifPresent(options::lpdPort);
        arguments.get(KEEP_DAYS, SettingValues::count).map(Duration::ofDays).ifPresent(options::retention);
        arguments.get(KEEP_JOBS, SettingValues::count).ifPresent(options::keptJobs);
        arguments
                .get(MAX_JOB_SIZE, text -> SettingValues.number(text, 1, Long.MAX_VALUE))
                .ifPresent(options::maxJobSize);
        arguments.get(MAX_CONNECTIONS, SettingValues::count).ifPresent(options::maxConnections);
        arguments.get(MAX_QUEUE, SettingValues::count).ifPresent(options::maxQueue);
        arguments.get(IDLE_TIMEOUT, RouteOptions::seconds).ifPresent(options::idleTimeout);
        arguments.get(MAX_WAIT, RouteOptions::seconds).ifPresent(options::maxWait);
        arguments.get(RENDER_TIMEOUT, RouteOptions::seconds).ifPresent(options::renderTimeout);
        readAccess(arguments, options);
        return RouteOptions.apply(arguments, options);
    }

    private static void readAccess(Arguments arguments, ServerOptions options) {
        arguments.get(BIND, ServeOptions::address).ifPresent(options::bind);
        arguments.all(HOST_NAME).forEach(options::hostName);
        for (String hosts : arguments.all(ALLOW)) {
            for (String host : hosts.strip().split("\\s*,\\s*", -1)) {
                if (host.isEmpty()) {
                    throw new UsageException("--allow: '" + hosts + "' has an empty entry");
                }
                options.allow(host);
            }
        }
        String token = arguments.get(TOKEN).orElse(System.getenv().getOrDefault(TOKEN_VARIABLE, ""));
        try {
            if (arguments.has(TOKEN) || !token.isEmpty()) {
                options.token(token);
            }
        } catch (IllegalArgumentException e) {
            throw new UsageException((arguments.has(TOKEN) ? "--token" : TOKEN_VARIABLE) + ": " + e.getMessage());
        }
    }

    private static InetAddress address(String text) {
        try {
            return InetAddress.getByName(text);
        } catch (UnknownHostException e) {
            throw new IllegalArgumentException("'" + text + "' is no address or known name", e);
        }
    }
}
