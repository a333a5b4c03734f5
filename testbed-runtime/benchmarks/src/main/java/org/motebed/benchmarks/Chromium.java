package org.motebed.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Headless Chromium, through as much of WebDriver as a benchmark needs. Bodies and answers are JSON. */
final class Chromium implements AutoCloseable {
    private static final String OPTIONS = """
            {"capabilities": {"alwaysMatch": {"timeouts": {"script": 600000}, "goog:chromeOptions": {"args": [%s
              "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
              "--disable-background-networking", "--disable-component-update", "--window-size=1440,1000"]}}}}
            """;

    private final HttpClient http = HttpClient.newHttpClient();
    private final Process driver = new ProcessBuilder("chromedriver", "--port=0").start();
    private String address;

    Chromium() throws IOException, InterruptedException {
        address = "http://127.0.0.1:" + find(driver.inputReader(), "successfully on port (\\d+)") + "/session";
        try {
            String sandbox = "root".equals(System.getProperty("user.name")) ? "\"--no-sandbox\"," : "";
            address += "/" + find(post("", OPTIONS.formatted(sandbox)), "\"sessionId\":\"(\\w+)");
        } catch (IOException e) {
            driver.destroy();
            throw e;
        }
    }

    /** The first group of a pattern in the first line that has it. */
    static String find(BufferedReader lines, String pattern) throws IOException {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (Pattern.compile(pattern).matcher(line).find()) {
                return find(line, pattern);
            }
        }
        throw new IOException("the output ended without " + pattern);
    }

    static String find(String text, String pattern) throws IOException {
        Matcher match = Pattern.compile(pattern).matcher(text);
        if (!match.find()) {
            throw new IOException("no " + pattern + " in " + text);
        }
        return match.group(1);
    }

    void open(String page) throws IOException, InterruptedException {
        post("/url", "{\"url\": \"" + page + "\"}");
    }

    /** Runs the body of an asynchronous function, which must have no double quote or backslash. */
    String run(String body) throws IOException, InterruptedException {
        String script = "return (async () => {" + body.replace("\n", "\\n") + "})()";
        return post("/execute/sync", "{\"args\": [], \"script\": \"" + script + "\"}");
    }

    String devTools(String command, String parameters) throws IOException, InterruptedException {
        return post("/goog/cdp/execute", "{\"cmd\": \"" + command + "\", \"params\": " + parameters + "}");
    }

    @Override
    public void close() {
        driver.descendants().forEach(ProcessHandle::destroy);
        driver.destroy();
    }

    private String post(String path, String body) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address + path))
                .version(HttpClient.Version.HTTP_1_1)
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != 200) {
            throw new IOException(response.body());
        }
        return response.body();
    }
}
