package org.motebed.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.motebed.gateway.PreSharedKey;
import org.motebed.gateway.client.GatewayClient;

/**
 * {@code GatewayLoad [SECONDS [RATE]]}: {@code motebed serve} in a process of its own, at real speed, under 200 observers and
 * 2,000 requests a second. It exits with 1 if the run loses pace, its digest changes, or over 1% of answers take 50 ms.
 */
public final class GatewayLoad {
    private static final int NODES = 100;
    private static final int REQUESTS_A_SECOND = 2_000;
    private static final int WARM_UP_S = 20;
    private static final double MAX_ANSWER_MS = 50;
    private static final double MIN_PACE = 0.99;

    private GatewayLoad() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        int seconds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 30;
        int rate = arguments.length > 1 ? Integer.parseInt(arguments[1]) : REQUESTS_A_SECOND;
        Path work = Files.createTempDirectory("motebed-load");
        boolean met;
        try {
            Files.writeString(work.resolve("load.yaml"), """
                    duration: %ds
                    topology: {type: random, nodes: %d, width: 280, height: 280, sink: center}
                    stack: {defences: [watchdog]}
                    traffic: {interval: 4s, start: 5s}
                    """.formatted(WARM_UP_S + seconds + 10, NODES));
            met = measure(work, seconds, rate);
        } finally {
            Scratch.delete(work);
        }
        System.exit(met ? 0 : 1);
    }

    private static boolean measure(Path work, int seconds, int rate) throws IOException, InterruptedException {
        Process server = motebed(
                work, "serve load.yaml --out live --paused --coap-port 0 --coaps-port 0 --http-port 0 --psk-file key");
        CoapLoad.Outcome load;
        double pace;
        double cpuSeconds;
        try (BufferedReader greeting = server.inputReader()) {
            InetSocketAddress plain = address(greeting, "coap");
            InetSocketAddress secure = address(greeting, "coaps");
            try (GatewayClient control =
                            new GatewayClient(secure, Optional.of(PreSharedKey.read(work.resolve("key"))));
                    CoapLoad clients =
                            new CoapLoad(plain, below(NODES, "", "/energy").toList(), requests())) {
                control.put("/run", "{state: running}");
                clients.drive(rate, WARM_UP_S);
                double fromS = simulatedSeconds(control);
                long fromNs = System.nanoTime();
                double cpuBefore = cpuSeconds(server);
                load = clients.drive(rate, seconds);
                cpuSeconds = cpuSeconds(server) - cpuBefore;
                pace = (simulatedSeconds(control) - fromS) / ((System.nanoTime() - fromNs) / 1e9);
                while (!control.get("/run").contains("finished")) {
                    Thread.sleep(200);
                }
            }
            server.toHandle().destroy();
            server.waitFor();
        } finally {
            server.destroyForcibly();
        }
        motebed(work, "run load.yaml --out offline").waitFor();
        boolean same = Files.mismatch(work.resolve("live/summary.json"), work.resolve("offline/summary.json")) < 0;
        System.out.printf(
                Locale.ROOT,
                "%d nodes, %d observers with %,d notifications, %,d requests in %d s, %d unanswered%n"
                        + "answers in ms: median %.1f, 99%% %.1f, longest %.1f; the server used %.1f CPU s%n"
                        + "simulated seconds for each real one: %.3f; summary and digest %s%n",
                NODES,
                load.observersNotified(),
                load.notifications(),
                load.requests(),
                seconds,
                load.unanswered(),
                load.percentileMs(50),
                load.percentileMs(99),
                load.percentileMs(100),
                cpuSeconds,
                pace,
                same ? "equal to those of the offline run" : "CHANGED");
        return same
                && pace >= MIN_PACE
                && load.percentileMs(99) <= MAX_ANSWER_MS
                && load.observersNotified() == 2 * NODES;
    }

    /** Every resource of every node, and a sixth for the run as a whole. */
    private static List<String> requests() {
        List<String> paths = new ArrayList<>(
                below(NODES, "", "/neighbours", "/trust", "/energy", "/sensor").toList());
        IntStream.range(0, NODES / 2).forEach(each -> paths.addAll(List.of("/run", "/metrics")));
        Collections.shuffle(paths, new Random(1));
        return paths;
    }

    private static Stream<String> below(int nodes, String... resources) {
        return IntStream.range(0, nodes)
                .boxed()
                .flatMap(id -> Stream.of(resources).map(name -> "/nodes/" + id + name));
    }

    private static double cpuSeconds(Process process) {
        return process.info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
    }

    private static double simulatedSeconds(GatewayClient control) throws IOException {
        Matcher time = Pattern.compile("\"time_s\": ([0-9.]+)").matcher(control.get("/run"));
        return time.find() ? Double.parseDouble(time.group(1)) : Double.NaN;
    }

    private static InetSocketAddress address(BufferedReader greeting, String scheme) throws IOException {
        for (String line = greeting.readLine(); line != null; line = greeting.readLine()) {
            if (line.strip().startsWith(scheme + "://")) {
                URI uri = URI.create(line.strip().split(" ")[0]);
                return new InetSocketAddress(uri.getHost(), uri.getPort());
            }
        }
        throw new IOException("the server did not start");
    }

    static Process motebed(Path work, String words) throws IOException {
        String script =
                Path.of(System.getProperty("motebed.home"), "bin/motebed").toString();
        return new ProcessBuilder(Stream.concat(Stream.of("bash", script), Stream.of(words.split(" ")))
                        .toList())
                .directory(work.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }
}
