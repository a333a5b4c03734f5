package org.motebed.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** {@code Sweeps [jobs|heap]}: what a second job gains, and the heap that many runs need, by the command as users run it. */
public final class Sweeps {
    private static final String LONG_RUNS = """
            scenario:
              duration: 1h
              topology: {type: random, nodes: 50, width: 200, height: 200, sink: center}
              traffic: {start: 60s}
            seeds: 300
            """;
    private static final String SMALL_RUNS = """
            scenario:
              duration: 20s
              topology: {type: grid, columns: 2}
            seeds: %d
            vary: {traffic.payload: %s}
            """;
    private static final int HEAP_STEP_MB = 4;
    private static final int MAX_HEAP_MB = 256;

    /** Below this the framework alone nearly fills the heap, and the collector runs for minutes before it gives up. */
    private static final int MIN_HEAP_MB = 12;

    private final Path work;

    private Sweeps(Path work) {
        this.work = work;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Sweeps sweeps = new Sweeps(Files.createTempDirectory("motebed-sweeps"));
        try {
            if (!List.of(arguments).contains("heap")) {
                sweeps.jobs();
            }
            if (!List.of(arguments).contains("jobs")) {
                sweeps.heap();
            }
        } finally {
            Scratch.delete(sweeps.work);
        }
    }

    private void jobs() throws IOException, InterruptedException {
        Timing one = timed(1);
        Timing two = timed(2);
        System.out.printf(
                Locale.ROOT,
                "300 runs of 50 nodes for an hour: %.1f s with one job, %.1f s with two, %.2f times as fast%n"
                        + "their second half, once warm: %.1f s and %.1f s, %.2f times as fast%n",
                one.wholeSeconds,
                two.wholeSeconds,
                one.wholeSeconds / two.wholeSeconds,
                one.warmSeconds,
                two.warmSeconds,
                one.warmSeconds / two.warmSeconds);
    }

    /** While the JVM warms up, its compiler takes the second core from one job as well, so both figures are given. */
    private record Timing(double wholeSeconds, double warmSeconds) {}

    private Timing timed(int jobs) throws IOException, InterruptedException {
        long startNs = System.nanoTime();
        if (!sweep(LONG_RUNS, jobs, MAX_HEAP_MB)) {
            throw new IOException(Files.readString(work.resolve("log")));
        }
        double wholeSeconds = (System.nanoTime() - startNs) / 1e9;
        try (Stream<Path> files = Files.walk(work.resolve("results/benchmark/runs"))) {
            long[] storedMs = files.filter(Files::isRegularFile)
                    .mapToLong(file -> file.toFile().lastModified())
                    .sorted()
                    .toArray();
            return new Timing(wholeSeconds, (storedMs[storedMs.length - 1] - storedMs[storedMs.length / 2 - 1]) / 1e3);
        }
    }

    private void heap() throws IOException, InterruptedException {
        for (int[] shape : new int[][] {{10, 100}, {10, 1000}, {100, 10}, {1000, 10}}) {
            String experiment = SMALL_RUNS.formatted(
                    shape[1], IntStream.range(4, 4 + shape[0]).boxed().toList());
            int heapMb = MIN_HEAP_MB;
            while (!sweep(experiment, 2, heapMb)) {
                heapMb += HEAP_STEP_MB;
                if (heapMb > MAX_HEAP_MB) {
                    throw new IOException(Files.readString(work.resolve("log")));
                }
            }
            System.out.printf(
                    Locale.ROOT,
                    "%,d runs (%,d settings, %,d seeds) finish with -Xmx%dm, the least tried in steps of %d MB%n",
                    shape[0] * shape[1],
                    shape[0],
                    shape[1],
                    heapMb,
                    HEAP_STEP_MB);
        }
    }

    /** Whether a sweep into an empty folder ends well. */
    private boolean sweep(String experiment, int jobs, int heapMb) throws IOException, InterruptedException {
        Files.writeString(work.resolve("benchmark.yaml"), experiment);
        Scratch.delete(work.resolve("results"));
        ProcessBuilder command = new ProcessBuilder(
                        System.getProperty("motebed.home") + "/bin/motebed",
                        "sweep",
                        "benchmark.yaml",
                        "--jobs",
                        Integer.toString(jobs))
                .directory(work.toFile())
                .redirectErrorStream(true)
                .redirectOutput(work.resolve("log").toFile());
        command.environment().put("JAVA_OPTS", "-XX:+ExitOnOutOfMemoryError -Xmx" + heapMb + "m");
        return command.start().waitFor() == 0;
    }
}
