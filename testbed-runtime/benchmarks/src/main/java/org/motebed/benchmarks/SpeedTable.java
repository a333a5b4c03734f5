package org.motebed.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * {@code SpeedTable [cooja|ns3|large|week|start]...}: the figures of docs/performance.md, each from a process of its own,
 * with ns-3 and a bare Felix measured beside them.
 */
public final class SpeedTable {
    private static final List<String> PARTS = List.of("cooja", "ns3", "large", "week", "start");
    private static final Pattern RATE = Pattern.compile("([\\d,]+) frames per CPU second");
    private static final int PROCESS_RUNS = 9;
    private static final int NS3_RUNS = 3;

    private static final Path HOME = Path.of(System.getProperty("motebed.home"));
    private static final Path CHECKOUT = HOME.resolve("../..").normalize();
    private static final Path MODULE = CHECKOUT.resolve("testbed-runtime/benchmarks");
    private static final String JAVA = System.getProperty("java.home") + "/bin/java";
    private static final String COOJA =
            CHECKOUT.resolve("experiments/validation/cooja-network.yaml").toString();

    private final Scratch scratch;

    private SpeedTable(Scratch scratch) {
        this.scratch = scratch;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (Scratch scratch = new Scratch()) {
            SpeedTable table = new SpeedTable(scratch);
            for (String part : arguments.length == 0 ? PARTS : List.of(arguments)) {
                switch (part) {
                    case "cooja" -> table.cooja();
                    case "ns3" -> table.ns3();
                    case "large" -> table.large();
                    case "week" -> table.week();
                    case "start" -> table.start();
                    default -> throw new IOException("the parts are " + PARTS + ", not " + part);
                }
            }
        } catch (IOException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
    }

    private void cooja() throws IOException, InterruptedException {
        warm("Cooja's 50 nodes", "256m", COOJA);
        processes(List.of("the same as a whole process"), List.of(motebed("run", COOJA)));
    }

    private void ns3() throws IOException, InterruptedException {
        List<String> compile = new ArrayList<>(List.of("g++", "-O2", "-std=c++17", "-o", "ns3_grid"));
        compile.add(MODULE.resolve("src/main/cpp/ns3_grid.cc").toString());
        Stream.of("core", "network", "mobility", "propagation", "spectrum", "lr-wpan")
                .forEach(library -> compile.add("-lns3-" + library));
        try {
            scratch.run(compile);
        } catch (IOException e) {
            throw new IOException("ns-3 needs Debian's g++, libns3-dev and libgsl-dev. " + e.getMessage(), e);
        }
        grid(10, 600);
        grid(32, 60);
    }

    private void grid(int side, int seconds) throws IOException, InterruptedException {
        double theirs = 0;
        for (int run = 0; run < NS3_RUNS; run++) {
            String[] figures = scratch.run(List.of("./ns3_grid", "" + side, "" + seconds))
                    .out()
                    .split(" ", -1);
            print("ns-3, %d nodes: %s frames in %s CPU s", side * side, figures[0], figures[1]);
            theirs = Math.max(theirs, Double.parseDouble(figures[0]) / Double.parseDouble(figures[1]));
        }
        double ours = warm(
                "grid of " + side * side,
                "256m",
                scenario("grid"),
                "topology.rows=" + side,
                "topology.columns=" + side,
                "traffic.stop=" + seconds,
                "duration=" + (seconds + 5));
        print("  %.0f times ns-3's best, which is %,.0f", ours / theirs, theirs);
    }

    private void large() throws IOException, InterruptedException {
        double thousand = warm("RPL, 1,000 nodes", "2g", scenario("large"));
        String[] tenfold = {scenario("large"), "topology.nodes=10000", "topology.width=2828", "topology.height=2828"};
        print("  a frame costs %.2f times as much", thousand / warm("RPL, 10,000 nodes", "2g", tenfold));
        print("  live heap: %s", benchmark(Heap.class, "2g", tenfold));
    }

    private void week() throws IOException, InterruptedException {
        for (String[] span : new String[][] {{"1d", "1h"}, {"7d", "7h"}, {"7d", "10s"}}) {
            String heap = benchmark(
                    Heap.class, "256m", COOJA, "hardware.battery=100000", "duration=" + span[0], "window=" + span[1]);
            print("%s in windows of %s: %s", span[0], span[1], heap);
        }
    }

    private void start() throws IOException, InterruptedException {
        String own = System.getProperty("java.class.path").split(":", -1)[0];
        List<String> felix = new ArrayList<>(
                List.of("-cp", own + ":" + library("org.apache.felix.framework"), BareFelix.class.getName()));
        Stream.of(
                        "org.osgi.util.function",
                        "org.osgi.util.promise",
                        "org.osgi.service.component",
                        "org.apache.felix.scr")
                .forEach(jar -> felix.add(library(jar)));
        List<String> tuned = javaAsThis();
        tuned.add("-XX:TieredStopAtLevel=1");
        tuned.addAll(felix);
        felix.add(0, JAVA);
        double[] medians = processes(
                List.of("Felix with SCR alone", "motebed check", "a trivial motebed run", "Felix with check's options"),
                List.of(felix, motebed("check", scenario("trivial")), motebed("run", scenario("trivial")), tuned));
        print("  check and run take %.2f and %.2f times Felix", medians[1] / medians[0], medians[2] / medians[0]);
    }

    private double warm(String label, String heap, String... arguments) throws IOException, InterruptedException {
        String line = benchmark(Speed.class, heap, arguments);
        print("%s: %s", label, line);
        Matcher rate = RATE.matcher(line);
        if (!rate.find()) {
            throw new IOException("no speed in: " + line);
        }
        return Double.parseDouble(rate.group(1).replace(",", ""));
    }

    private String benchmark(Class<?> main, String heap, String... arguments) throws IOException, InterruptedException {
        List<String> command = javaAsThis();
        command.add("-Xmx" + heap);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(arguments));
        return scratch.run(command).out();
    }

    /** The median CPU time of each command. They take turns, so that a change in the machine's load meets them all. */
    private double[] processes(List<String> labels, List<List<String>> commands)
            throws IOException, InterruptedException {
        scratch.run(motebed("list")); // The first command archives its classes.
        double[][] seconds = new double[commands.size()][PROCESS_RUNS];
        for (int run = 0; run < PROCESS_RUNS; run++) {
            for (int at = 0; at < commands.size(); at++) {
                Scratch.delete(scratch.folder.resolve("results"));
                seconds[at][run] = scratch.run(commands.get(at)).cpuSeconds();
            }
        }
        double[] medians = new double[commands.size()];
        for (int at = 0; at < commands.size(); at++) {
            double[] sorted = Arrays.stream(seconds[at]).sorted().toArray();
            medians[at] = sorted[PROCESS_RUNS / 2];
            print(
                    "%s: %.2f CPU s (median of %d; %.2f to %.2f)",
                    labels.get(at), medians[at], PROCESS_RUNS, sorted[0], sorted[PROCESS_RUNS - 1]);
        }
        return medians;
    }

    private static List<String> javaAsThis() {
        List<String> command = new ArrayList<>(List.of(JAVA));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        return command;
    }

    private static List<String> motebed(String... arguments) {
        return Stream.concat(Stream.of(HOME + "/bin/motebed"), Stream.of(arguments))
                .toList();
    }

    private static String scenario(String name) {
        return MODULE.resolve("scenarios/" + name + ".yaml").toString();
    }

    private static String library(String name) {
        return HOME.resolve("lib/" + name + ".jar").toString();
    }

    @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not on the class path.
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
