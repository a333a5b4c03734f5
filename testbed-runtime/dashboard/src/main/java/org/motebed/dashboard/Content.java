package org.motebed.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.motebed.host.output.Json;
import org.motebed.reports.Assets;

/** The body of an answer. */
final class Content {
    private static final JsonFactory JSON = new JsonFactory();
    private static final Pattern OWN_FILE = Pattern.compile("/([a-z-]+\\.(html|css|js|svg))");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");
    private static final Map<String, String> OF_REPORTS = Map.of(
            "/shared/echarts.js", "echarts/echarts.common.min.js",
            "/shared/text.js", "text.js",
            "/shared/figure.js", "figure.js");

    private final String type;
    private final byte[] bytes;

    private Content(String type, byte[] bytes) {
        this.type = type;
        this.bytes = bytes;
    }

    /** A tree, or any value that one can hold. */
    static Content json(Object value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator out = JSON.createGenerator(bytes)) {
            Json.writeValue(value, out);
        }
        return new Content("application/json", bytes.toByteArray());
    }

    /** A file of the page, or a {@link Rejection}. */
    static Content file(String path) throws IOException {
        String shared = OF_REPORTS.get(path);
        if (shared != null) {
            return new Content("text/javascript", Assets.text(shared).getBytes(UTF_8));
        }
        Matcher own = OWN_FILE.matcher(path.equals("/") ? "/index.html" : path);
        try (InputStream in = own.matches() ? Content.class.getResourceAsStream(own.group(1)) : null) {
            if (in == null) {
                throw new Rejection(HttpServletResponse.SC_NOT_FOUND, "there is no " + path);
            }
            return new Content(TYPES.getOrDefault(own.group(2), "text/plain"), in.readAllBytes());
        }
    }

    void send(HttpServletResponse response) throws IOException {
        response.setContentType(type + ";charset=utf-8");
        response.setContentLength(bytes.length);
        response.getOutputStream().write(bytes);
    }
}
