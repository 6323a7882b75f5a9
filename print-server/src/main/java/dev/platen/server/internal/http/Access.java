package dev.platen.server.internal.http;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which requests are served. The Host check stops DNS rebinding, and the Origin check other sites' pages. */
public final class Access {
    private static final Pattern HOST = Pattern.compile("(\\[[0-9a-f:.]+]|[^:\\[\\]]+)(?::\\d{1,5})?");
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");
    private static final Pattern ADDRESS = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[.*]");

    private final boolean loopbackOnly;
    private final List<String> names;
    private final byte @Nullable [] token;

    public Access(boolean loopbackOnly, List<String> names, @Nullable String token) {
        this.loopbackOnly = loopbackOnly;
        this.names = names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        this.token = token == null ? null : token.getBytes(StandardCharsets.UTF_8);
    }

    void check(Exchange exchange) {
        String host = exchange.header("Host");
        if (host == null || !isOurs(host)) {
            throw new HttpError(
                    403, "wrong-host", "this server does not go by the name '" + host + "'; add it with --host-name");
        }
        String origin = exchange.header("Origin");
        String site = exchange.header("Sec-Fetch-Site");
        boolean otherOrigin = origin != null
                && !origin.equalsIgnoreCase("http://" + host)
                && !origin.equalsIgnoreCase("https://" + host);
        // Browsers send no Origin for a picture or a link. A link to the page itself is harmless.
        boolean otherSite = site != null
                && site.endsWith("-site")
                && (exchange.path().startsWith("/api/") || exchange.path().startsWith("/v1/"));
        if (otherOrigin || otherSite) {
            throw new HttpError(403, "wrong-origin", "pages from other sites may not use this server");
        }
        if (token != null && !MessageDigest.isEqual(token, credential(exchange.header("Authorization")))) {
            exchange.setHeader("WWW-Authenticate", "Basic realm=\"Platen\", charset=\"UTF-8\"");
            throw new HttpError(
                    401,
                    "token-needed",
                    "send the token as 'Authorization: Bearer', or as the password with any user name");
        }
    }

    boolean isOurs(String hostHeader) {
        Matcher host = HOST.matcher(hostHeader.toLowerCase(Locale.ROOT));
        if (!host.matches()) {
            return false;
        }
        String name = host.group(1);
        return LOOPBACK.matcher(name).matches()
                || names.contains(name)
                || (!loopbackOnly && ADDRESS.matcher(name).matches());
    }

    private static byte[] credential(@Nullable String authorization) {
        String[] words =
                authorization == null ? new String[0] : authorization.strip().split(" +", 2);
        if (words.length == 2 && words[0].equalsIgnoreCase("Bearer")) {
            return words[1].getBytes(StandardCharsets.UTF_8);
        }
        try {
            String pair = words.length == 2 && words[0].equalsIgnoreCase("Basic")
                    ? new String(Base64.getDecoder().decode(words[1]), StandardCharsets.UTF_8)
                    : "";
            return pair.substring(pair.indexOf(':') + 1).getBytes(StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notBase64) {
            return new byte[0];
        }
    }
}
