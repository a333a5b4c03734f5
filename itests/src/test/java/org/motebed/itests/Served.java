package org.motebed.itests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.motebed.gateway.PreSharedKey;
import org.motebed.gateway.client.GatewayClient;

/** {@code motebed serve} in a folder, on free ports, with its results in {@code live}. */
final class Served implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    interface Condition {
        boolean holds() throws IOException;
    }

    final URI dashboard;
    final URI plain;
    final URI secure;
    final PreSharedKey key;
    final GatewayClient client;

    private final Path folder;
    private final Command.Started process;

    Served(Path folder, String scenario, String... options) throws IOException {
        this(folder, scenario, 60, options);
    }

    Served(Path folder, String scenario, int watchdogSeconds, String... options) throws IOException {
        this.folder = folder;
        Files.writeString(folder.resolve("scenario.yaml"), scenario);
        String[] arguments = join(
                "serve scenario.yaml --out live --coap-port 0 --coaps-port 0 --http-port 0 --psk-file key", options);
        process = Product.motebed(folder, arguments)
                .plusJavaOption("-Dmotebed.watchdog.seconds=" + watchdogSeconds)
                .start();
        try {
            await("its addresses", () -> Files.readString(process.out()).contains("Ctrl-C"));
        } catch (AssertionError e) {
            process.process().destroyForcibly();
            throw e;
        }
        String greeting = Files.readString(process.out());
        dashboard = URI.create(find("(http://\\S+)", greeting));
        plain = URI.create(find("(coap://\\S+)", greeting));
        secure = URI.create(find("(coaps://\\S+)", greeting));
        key = PreSharedKey.read(folder.resolve("key"));
        client = new GatewayClient(new InetSocketAddress(secure.getHost(), secure.getPort()), Optional.of(key));
    }

    static String find(String pattern, String text) {
        Matcher match = Pattern.compile(pattern).matcher(text);
        assertThat(match.find()).as("%s in %s", pattern, text).isTrue();
        return match.group(1);
    }

    /** A resource without its layout. */
    String get(String path) throws IOException {
        return client.get(path).replaceAll("\\s", "");
    }

    double number(String path, String key) throws IOException {
        return Double.parseDouble(find("\"" + key + "\":([-0-9.]+)", get(path)));
    }

    void act(String action) throws IOException {
        client.post("/timeline", action.getBytes(UTF_8));
    }

    Command.Outcome ctl(String words) throws IOException {
        return Product.motebed(folder, join("ctl " + words + " --psk-file key --coaps-port " + secure.getPort()))
                .run();
    }

    /** Lets a stretch of simulated time pass, or a little more, and pauses. */
    void advance(double seconds) throws IOException {
        double untilS = number("/run", "time_s") + seconds;
        client.put("/run", "{state: running, speed: 200}");
        await(untilS + " s", () -> number("/run", "time_s") >= untilS);
        client.put("/run", "{state: paused}");
    }

    void awaitLog(String text) throws IOException {
        await(text, () -> log().contains(text));
    }

    String log() throws IOException {
        return Files.readString(process.err());
    }

    void await(String what, Condition condition) throws IOException {
        Instant limit = Instant.now().plus(PATIENCE);
        while (!condition.holds()) {
            assertThat(process.process().isAlive() && Instant.now().isBefore(limit))
                    .as("waiting for %s, with this log: %s", what, log())
                    .isTrue();
            LockSupport.parkNanos(25_000_000);
        }
    }

    /** Sends SIGTERM. */
    Command.Outcome stop() throws IOException {
        process.process().destroy();
        return awaitExit();
    }

    Command.Outcome awaitExit() throws IOException {
        return process.await();
    }

    /** Replays the results from another place, with nothing but their folder, and compares them. */
    void assertReplays() throws IOException {
        Path moved = Files.move(folder.resolve("live"), folder.resolve("moved"));
        Command.Outcome replay = Product.motebed(folder, "run", "moved/replay.yaml", "--out", "again")
                .run();
        assertThat(replay.status()).as(replay.err()).isZero();
        for (String file : new String[] {"summary.json", "nodes.csv", "windows.csv", "alerts.csv", "replay.yaml"}) {
            assertThat(folder.resolve("again").resolve(file)).hasSameTextualContentAs(moved.resolve(file));
        }
    }

    @Override
    public void close() {
        client.close();
        process.process().destroy();
        process.process()
                .onExit()
                .orTimeout(1, TimeUnit.MINUTES)
                .exceptionally(late -> process.process().destroyForcibly())
                .join();
    }

    private static String[] join(String words, String... more) {
        return Stream.concat(Stream.of(words.split(" ")), Stream.of(more)).toArray(String[]::new);
    }
}
