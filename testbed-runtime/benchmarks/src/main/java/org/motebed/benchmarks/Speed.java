package org.motebed.benchmarks;

import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.motebed.engine.Simulation;
import org.motebed.engine.catalogue.Catalogue;
import org.motebed.engine.spec.Scenario;
import org.motebed.launcher.framework.Container;
import org.motebed.scenario.ScenarioReader;

/** {@code Speed SCENARIO [KEY.PATH=VALUE]...}: frames per CPU second once warm, with the variants loaded by Felix. */
public final class Speed {
    private static final double WARM_UP_ROUND_CPU_SECONDS = 4;
    private static final int MAX_WARM_UP_ROUNDS = 10;

    /** The JVM is warm after a round in which it compiles for less than this. */
    private static final long QUIET_COMPILER_MS = 100;

    private static final int SAMPLES = 7;

    /** The process's CPU time counts in hundredths of a second, so a sample repeats a short run. */
    private static final double LEAST_SAMPLE_CPU_SECONDS = 1;

    /** A run this long is measured three times only. */
    private static final double LONG_RUN_CPU_SECONDS = 5;

    private static final int LONG_SAMPLES = 3;

    /** One run. CPU time is the whole process's, so that it includes the collector and the compiler. */
    record Sample(double frames, double cpuSeconds) {
        double framesPerCpuSecond() {
            return frames / cpuSeconds;
        }
    }

    private Speed() {}

    public static void main(String[] arguments) throws IOException {
        try (Container container = Container.start(List.of())) {
            Catalogue catalogue = container.testbed().catalogue();
            List<String> overrides = List.of(arguments).subList(1, arguments.length);
            List<Sample> samples = warmSamples(
                    ScenarioReader.read(Path.of(arguments[0]), overrides, catalogue)
                            .scenario(),
                    catalogue);
            Sample median = samples.get(samples.size() / 2);
            System.out.printf(
                    Locale.ROOT,
                    "%,.0f frames in %.3f CPU s: %,.0f frames per CPU second (median of %d; %,.0f to %,.0f), heap limit %d MB%n",
                    median.frames,
                    median.cpuSeconds,
                    median.framesPerCpuSecond(),
                    samples.size(),
                    samples.get(0).framesPerCpuSecond(),
                    samples.get(samples.size() - 1).framesPerCpuSecond(),
                    Runtime.getRuntime().maxMemory() >> 20);
        }
    }

    /** Runs a scenario until the JVM is warm, and then measures it several times; the slowest comes first. */
    static List<Sample> warmSamples(Scenario scenario, Catalogue catalogue) {
        Sample warmUp = warmUp(scenario, catalogue);
        return Stream.generate(() -> sample(scenario, catalogue, LEAST_SAMPLE_CPU_SECONDS))
                .limit(warmUp.cpuSeconds > LONG_RUN_CPU_SECONDS ? LONG_SAMPLES : SAMPLES)
                .sorted(Comparator.comparingDouble(Sample::framesPerCpuSecond))
                .toList();
    }

    private static Sample warmUp(Scenario scenario, Catalogue catalogue) {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        for (int round = 1; ; round++) {
            long beforeMs = compiler.getTotalCompilationTime();
            Sample sample = sample(scenario, catalogue, WARM_UP_ROUND_CPU_SECONDS);
            double rounds = Math.max(1, sample.cpuSeconds / WARM_UP_ROUND_CPU_SECONDS);
            if (compiler.getTotalCompilationTime() - beforeMs < QUIET_COMPILER_MS * rounds
                    || round == MAX_WARM_UP_ROUNDS) {
                return sample;
            }
        }
    }

    private static Sample sample(Scenario scenario, Catalogue catalogue, double leastCpuSeconds) {
        double before = cpuSeconds();
        double frames;
        int runs = 0;
        do {
            frames = Simulation.run(scenario, catalogue).summary().number("frames.total");
            runs++;
        } while (cpuSeconds() - before < leastCpuSeconds);
        return new Sample(frames, (cpuSeconds() - before) / runs);
    }

    private static double cpuSeconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
    }
}
