package dev.platen.server.internal.http;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The table of routes. */
public final class Router {
    /** Answers a request whose path has matched. */
    interface Handler {
        void handle(Exchange exchange, MatchResult path) throws IOException;
    }

    private record Route(String method, Pattern path, Handler handler) {}

    private final List<Route> routes = new ArrayList<>();

    void get(String path, Handler handler) {
        routes.add(new Route("GET", Pattern.compile(path), handler));
    }

    void post(String path, Handler handler) {
        routes.add(new Route("POST", Pattern.compile(path), handler));
    }

    void delete(String path, Handler handler) {
        routes.add(new Route("DELETE", Pattern.compile(path), handler));
    }

    void dispatch(Exchange exchange) throws IOException {
        String method = exchange.method().equals("HEAD") ? "GET" : exchange.method();
        List<String> allowed = new ArrayList<>();
        for (Route route : routes) {
            Matcher path = route.path().matcher(exchange.path());
            if (path.matches()) {
                if (route.method().equals(method)) {
                    route.handler().handle(exchange, path);
                    return;
                }
                allowed.add(route.method());
            }
        }
        if (allowed.isEmpty()) {
            throw HttpError.notFound("there is nothing at " + exchange.path());
        }
        exchange.setHeader("Allow", String.join(", ", allowed));
        throw new HttpError(405, "method-not-allowed", exchange.path() + " takes " + String.join(" or ", allowed));
    }
}
