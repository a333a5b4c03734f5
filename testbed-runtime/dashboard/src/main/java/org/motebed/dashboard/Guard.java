package org.motebed.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;

/** Who may ask what. Every request passes here, so that no path has to remember it. */
final class Guard {
    private static final int TOKEN_BYTES = 16;

    /** Any other name could be a site that has pointed its DNS at loopback. The port is free, for SSH tunnels. */
    private static final Pattern OWN_HOST =
            Pattern.compile("(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d{1,5})?", Pattern.CASE_INSENSITIVE);

    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self'; "
                    + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            "X-Content-Type-Options",
            "nosniff",
            "Cache-Control",
            "no-store");

    private final String token;

    Guard() {
        byte[] secret = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(secret);
        token = HexFormat.of().formatHex(secret);
    }

    String token() {
        return token;
    }

    /** Sets the headers of every answer, and throws a {@link Rejection} unless the request may go on. */
    void admit(HttpServletRequest request, HttpServletResponse response) {
        HEADERS.forEach(response::setHeader);
        String host = request.getHeader("Host");
        if (host == null || !OWN_HOST.matcher(host).matches()) {
            throw new Rejection(HttpServletResponse.SC_FORBIDDEN, "the Host must be 127.0.0.1 or localhost");
        }
        String origin = request.getHeader("Origin");
        if (origin != null && !origin.equalsIgnoreCase("http://" + host)) {
            throw new Rejection(HttpServletResponse.SC_FORBIDDEN, "the Origin must be the dashboard itself");
        }
        if (!request.getMethod().matches("GET|HEAD") && !hasToken(request)) {
            response.setHeader("WWW-Authenticate", "Bearer");
            throw new Rejection(
                    HttpServletResponse.SC_UNAUTHORIZED,
                    "a write needs the token; open the whole address that 'motebed serve' printed");
        }
    }

    boolean hasToken(HttpServletRequest request) {
        String given = String.valueOf(request.getHeader("Authorization"));
        return MessageDigest.isEqual(("Bearer " + token).getBytes(UTF_8), given.getBytes(UTF_8));
    }
}
