package org.motebed.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * {@code Driver MASTER HOME [BUNDLES]...}: makes a Spark job of each scenario on standard input, and ends with that
 * stream. A request is a number and a scenario; an answer is the number, whether the job succeeded, and the run's
 * record or the cause. The number 0 brings the path and bytes of a file that later scenarios name. Numbers have four
 * bytes, and texts and files such a length before them.
 */
public final class Driver {
    private static final long PATIENCE_SECONDS = 60;

    private final JavaSparkContext spark;
    private final Broadcast<Shipment> product;
    private final DataOutputStream answers;
    private final Map<String, Broadcast<byte[]>> files = new ConcurrentHashMap<>();

    private Driver(String master, Shipment shipment, DataOutputStream answers) throws URISyntaxException {
        this.answers = answers;
        spark = new JavaSparkContext(new SparkConf()
                .setMaster(master)
                .setAppName("motebed")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.driver.host", Objects.requireNonNull(System.getenv("SPARK_LOCAL_IP"))));
        spark.addJar(Path.of(Driver.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString());
        product = spark.broadcast(shipment);
    }

    public static void main(String[] arguments) {
        DataOutputStream answers = new DataOutputStream(System.out);
        System.setOut(System.err); // In local mode a plug-in that prints would garble the answers.
        String master = arguments[0];
        CompletableFuture<Driver> ready = new CompletableFuture<>();
        Executor jobs = Executors.newCachedThreadPool();
        // From the start, so that the driver ends with its sweep even while it waits for a cluster.
        jobs.execute(() -> readRequests(ready, jobs));
        CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS).execute(() -> {
            if (!ready.isDone()) {
                System.err.println(
                        "motebed: waiting for " + master + "; is it up, and has it a worker with a free core?");
            }
        });
        try {
            List<Path> folders = Arrays.stream(arguments).skip(1).map(Path::of).toList();
            Driver driver =
                    new Driver(master, Shipment.of(folders.get(0), folders.subList(1, folders.size())), answers);
            driver.run(
                    ""); // Starts the product on an executor, so that a fault of the cluster is not blamed on the runs.
            ready.complete(driver);
        } catch (Exception e) {
            fail(e);
        }
    }

    private static void readRequests(CompletableFuture<Driver> ready, Executor jobs) {
        DataInputStream requests = new DataInputStream(System.in);
        CompletableFuture<Driver> supplied = ready;
        try {
            while (true) {
                int number = requests.readInt();
                String text = new String(requests.readNBytes(requests.readInt()), UTF_8);
                if (number == 0) {
                    byte[] content = requests.readNBytes(requests.readInt());
                    supplied = supplied.thenApplyAsync(driver -> driver.ship(text, content), jobs);
                } else {
                    CompletableFuture<Driver> driver = supplied;
                    jobs.execute(() -> driver.join().answer(number, text));
                }
            }
        } catch (IOException ended) {
            System.exit(0); // Spark's shutdown hook ends the application.
        }
    }

    private Driver ship(String path, byte[] content) {
        try {
            files.put(path, spark.broadcast(content));
        } catch (Exception e) {
            fail(e);
        }
        return this;
    }

    private void answer(int number, String scenario) {
        try {
            send(number, true, run(scenario));
        } catch (Exception e) { // Spark throws checked exceptions that it does not declare.
            if (spark.sc().isStopped()) {
                fail(e);
            }
            send(number, false, firstLine(e).getBytes(UTF_8));
        }
    }

    private byte[] run(String scenario) {
        Broadcast<Shipment> shipped = product;
        Map<String, Broadcast<byte[]>> named = new HashMap<>(files);
        named.keySet().removeIf(path -> !scenario.contains(path));
        return spark.parallelize(List.of(scenario), 1)
                .map(text -> shipped.value().run(text, named))
                .collect()
                .get(0);
    }

    private synchronized void send(int number, boolean succeeded, byte[] text) {
        try {
            answers.writeInt(number);
            answers.writeBoolean(succeeded);
            answers.writeInt(text.length);
            answers.write(text);
            answers.flush();
        } catch (IOException e) {
            fail(e);
        }
    }

    private static synchronized void fail(Exception cause) {
        System.err.println("motebed: Spark: " + firstLine(cause));
        System.exit(1);
    }

    private static String firstLine(Exception failure) {
        return Objects.toString(failure.getMessage(), failure.toString())
                .lines()
                .findFirst()
                .orElse("");
    }
}
