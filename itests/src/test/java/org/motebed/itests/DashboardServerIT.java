package org.motebed.itests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The dashboard's server: whom it answers, and that looking changes nothing. */
class DashboardServerIT {
    private static final String HOST = "Host: 127.0.0.1";

    @TempDir
    static Path work;

    private static Served paused;
    private static String token;

    @BeforeAll
    static void serve() throws IOException {
        paused = new Served(work, Scenarios.LINE, "--paused");
        token = "Authorization: Bearer " + Served.find("^token=([0-9a-f]{32})$", paused.dashboard.getFragment());
    }

    @AfterAll
    static void stop() {
        paused.close();
    }

    @Test
    void aWriteNeedsTheToken() throws IOException {
        for (String wrong :
                List.of("Accept: */*", "Authorization: Bearer ", token + "0", token.replaceAll(".$", "x"))) {
            assertThat(ask(paused, "POST /api/timeline", "{mark: forged}", HOST, wrong))
                    .startsWith("HTTP/1.1 401")
                    .contains("needs the token");
            assertThat(ask(paused, "PUT /api/run", "{speed: 7}", HOST, wrong)).startsWith("HTTP/1.1 401");
        }
        assertThat(ask(paused, "POST /api/timeline", "{mark: allowed}", HOST, token))
                .startsWith("HTTP/1.1 200");

        assertThat(paused.get("/timeline")).contains("allowed").doesNotContain("forged");
        assertThat(paused.number("/run", "speed")).isEqualTo(1);
        for (String path : List.of("/", "/api/run", "/api/map", "/api/figures")) {
            assertThat(ask(paused, "GET " + path, "", HOST))
                    .startsWith("HTTP/1.1 200")
                    .doesNotContain(paused.dashboard.getFragment().replace("token=", ""));
        }
    }

    @Test
    void anotherHostOrOriginIsRefusedEvenWithTheToken() throws IOException {
        for (String request : List.of("GET /", "GET /api/map", "POST /api/timeline")) {
            for (String host : List.of("other.invalid", "127.0.0.1.other.invalid", "localhost.invalid:80")) {
                assertThat(ask(paused, request, "{mark: foreign}", "Host: " + host, "Origin: http://" + host, token))
                        .startsWith("HTTP/1.1 403")
                        .contains("the Host");
            }
            for (String origin : List.of("http://other.invalid", "null", "http://127.0.0.1:1", "https://127.0.0.1")) {
                assertThat(ask(paused, request, "{mark: foreign}", HOST, "Origin: " + origin, token))
                        .startsWith("HTTP/1.1 403")
                        .contains("the Origin");
            }
            assertThat(ask(paused, request, "{mark: own}", "Host: localhost:9", "Origin: http://localhost:9", token))
                    .as("through a tunnel")
                    .startsWith("HTTP/1.1 200");
        }
        assertThat(paused.get("/timeline")).contains("own").doesNotContain("foreign");
    }

    @Test
    void aBadRequestGetsItsReason() throws IOException {
        assertThat(ask(paused, "POST /api/timeline", "{start: blackhoel, nodes: [1]}", HOST, token))
                .startsWith("HTTP/1.1 400")
                .contains("blackhole");
        assertThat(ask(paused, "PUT /api/run", "{speed: 0}", HOST, token)).startsWith("HTTP/1.1 400");
        assertThat(ask(paused, "GET /api/map?node=x", "", HOST)).startsWith("HTTP/1.1 400");
        assertThat(ask(paused, "POST /api/timeline", " ".repeat((64 << 10) + 1), HOST, token))
                .startsWith("HTTP/1.1 413");
        for (String path : List.of("/Guard.class", "/shared/report.css", "/none.js", "/api/none")) {
            assertThat(ask(paused, "GET " + path, "", HOST)).startsWith("HTTP/1.1 404");
        }
    }

    @Test
    void aPortInUseIsOneLineAndLeavesNoResults() throws IOException {
        int port = paused.dashboard.getPort();
        String words = "serve scenario.yaml --psk-file key --out second --coap-port 0 --coaps-port 0 --http-port ";

        Command.Outcome second =
                Product.motebed(work, (words + port).split(" ")).run();

        assertThat(second.err())
                .startsWith("motebed: cannot listen on http://127.0.0.1:" + port)
                .contains("in use", "--http-port")
                .hasLineCount(1);
        assertThat(second.status()).isEqualTo(1);
        assertThat(work.resolve("second")).doesNotExist();
    }

    @Test
    void aRunThatIsOnlyWatchedEqualsOneOffline(@TempDir Path folder) throws IOException {
        String attacked = Scenarios.LINE + """
                stack: {defences: [watchdog]}
                timeline: [{at: 2m, start: blackhole, nodes: [1]}]
                """;
        try (Served run = new Served(folder, attacked, "--paused", "--speed", "200")) {
            Served.Condition watching = () -> (ask(run, "GET /api/figures", "", HOST)
                            + ask(run, "GET /api/figures?recent", "", HOST)
                            + ask(run, "GET /api/map?node=2", "", HOST))
                    .contains("finished");
            assertThat(watching.holds()).isFalse();
            run.client.put("/run", "{state: running}");
            run.await("the end", watching);
            assertThat(ask(run, "GET /api/figures", "", HOST)).contains("\"suspect\":1");
            assertThat(run.stop().status()).isZero();
        }
        Product.motebed(folder, "run", "scenario.yaml", "--out", "offline")
                .run()
                .quietSuccess();
        for (String file : List.of("summary.json", "windows.csv")) {
            assertThat(folder.resolve("live/" + file)).hasSameBinaryContentAs(folder.resolve("offline/" + file));
        }
    }

    /** Over a bare socket, since Java's clients will not send another Host. */
    private static String ask(Served run, String request, String body, String... headers) throws IOException {
        try (Socket socket = new Socket(run.dashboard.getHost(), run.dashboard.getPort())) {
            socket.setSoTimeout(60_000);
            String text = "%s HTTP/1.1\r\n%s\r\nConnection: close\r\nContent-Length: %d\r\n\r\n%s"
                    .formatted(request, String.join("\r\n", headers), body.length(), body);
            socket.getOutputStream().write(text.getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
