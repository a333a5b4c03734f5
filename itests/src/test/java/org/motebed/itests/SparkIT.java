package org.motebed.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motebed.testkit.Outside;

/** Needs the optional module, which {@code -Pspark} or {@code CI=true} builds. Everything listens on loopback. */
class SparkIT {
    private static final Path MODULE = Product.CHECKOUT.resolve("testbed-runtime/spark");
    private static final String SCRIPT = MODULE.resolve("motebed-spark").toString();

    @TempDir
    private static Path work;

    private static SweepBench bench;

    @BeforeAll
    static void sweepWithoutSpark() throws IOException {
        Outside.require(Files.exists(MODULE.resolve("target/spark.jar")), "the Spark module: build with -Pspark");
        bench = SweepBench.in(work);
        bench.sweep("plain").run().quietSuccess();
    }

    private static Command withSpark(Command command) {
        return command.with("MOTEBED_SPARK", SCRIPT)
                .with("MOTEBED_SPARK_BUILD", MODULE.resolve("target").toString())
                .with(
                        "MOTEBED_SPARK_OPTS",
                        Command.LIGHT_JVM + " -Dspark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1")
                .with("JAVA_HOME", System.getProperty("java.home"))
                .with("SPARK_LOCAL_IP", "127.0.0.1");
    }

    private static void assertSameOn(String master, String out) throws IOException {
        Command.Outcome outcome = withSpark(bench.sweep(out, "--spark", master)).run();

        assertThat(outcome.out()).as(outcome.err()).contains("24 done now");
        assertThat(outcome.status()).isZero();
        bench.assertSameTables(out, "plain");
    }

    @Test
    void localModeGivesTheSameFiles() throws IOException {
        assertSameOn("local[2]", "local");
    }

    @Test
    void tracesAndMovementsReachTheExecutors() throws IOException {
        SweepBench files = SweepBench.in(Files.createDirectory(work.resolve("files")));
        Files.writeString(files.work().resolve("links"), "gain 0 1 -90\ngain 1 0 -90\nnoise 0 -92 4");
        Files.writeString(files.work().resolve("moves"), "1 100.0 500 0\n1 200.0 40 0");
        Files.writeString(files.work().resolve("e.yaml"), """
                scenario: line.yaml
                seeds: 2
                vary: {kind: {trace: {radio: {file: links}}, moves: {mobility.file: moves}}}
                """);
        assertThat(files.sweep("plain").run().status()).isZero();
        Command.Outcome outcome =
                withSpark(files.sweep("spark", "--spark", "local[1]")).run();

        assertThat(outcome.status()).as(outcome.err()).isZero();
        files.assertSameTables("spark", "plain");
    }

    @Test
    void aMasterWithTwoWorkersGivesTheSameFiles() throws IOException, InterruptedException {
        String port = Integer.toString(FreePort.next());
        String master = "spark://127.0.0.1:" + port;
        List<Command.Started> cluster = new ArrayList<>();
        try {
            cluster.add(withSpark(new Command(work, SCRIPT, "master", "--port", port, "--webui-port", "0"))
                    .start());
            awaitLog(cluster.get(0), "ALIVE");
            for (String name : List.of("a", "b")) {
                cluster.add(withSpark(new Command(
                                work,
                                SCRIPT,
                                "worker",
                                master,
                                "--cores",
                                "1",
                                "--memory",
                                "1g",
                                "--webui-port",
                                "0",
                                "--work-dir",
                                name))
                        .start());
            }
            for (Command.Started worker : cluster.subList(1, 3)) {
                awaitLog(worker, "Successfully registered");
            }

            assertSameOn(master, "cluster");
            for (String name : List.of("a", "b")) {
                try (Stream<Path> logs = Files.walk(work.resolve(name))) {
                    assertThat(logs.filter(log -> log.endsWith("stderr")))
                            .singleElement()
                            .satisfies(log -> assertThat(log).content().contains("Finished task"));
                }
            }
        } finally {
            cluster.forEach(part -> part.process().destroy());
            for (Command.Started part : cluster) {
                part.await();
            }
        }
    }

    @Test
    void aMasterThatSparkRefusesIsAClearErrorAndFailsNoRun() throws IOException {
        Command.Outcome outcome =
                withSpark(bench.sweep("refused", "--spark", "local[two]")).run();

        assertThat(outcome.err()).contains("local[two]", "Spark has stopped").doesNotContain("\tat ");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(bench.storedRuns("refused")).isEmpty();
    }

    private static void awaitLog(Command.Started part, String words) throws IOException, InterruptedException {
        for (int tenths = 0;
                tenths < 1800
                        && part.process().isAlive()
                        && !Files.readString(part.err()).contains(words);
                tenths++) {
            Thread.sleep(100);
        }
        assertThat(part.err()).content().contains(words);
    }
}
