package org.motebed.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.motebed.engine.Simulation;
import org.motebed.engine.catalogue.Catalogue;
import org.motebed.engine.spec.Scenario;
import org.motebed.launcher.framework.Container;
import org.motebed.scenario.ScenarioReader;

/** {@code Heap SCENARIO [KEY.PATH=VALUE]...}: the whole process's live heap at the end of a run. */
public final class Heap {
    /** The serial collector leaves some dead objects in place, except in each fourth full collection. */
    private static final int COLLECTIONS = 4;

    private Heap() {}

    public static void main(String[] arguments) throws IOException {
        try (Container container = Container.start(List.of())) {
            Catalogue catalogue = container.testbed().catalogue();
            List<String> overrides = List.of(arguments).subList(1, arguments.length);
            Scenario scenario = ScenarioReader.read(Path.of(arguments[0]), overrides, catalogue)
                    .scenario();
            Simulation simulation = new Simulation(scenario, catalogue);
            simulation.runUntil(scenario.durationUs());
            long bytes = Long.MAX_VALUE;
            for (int i = 0; i < COLLECTIONS; i++) {
                System.gc();
                bytes = Math.min(
                        bytes,
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
            }
            System.out.printf(
                    Locale.ROOT,
                    "%.1f MB after %,.0f frames, with %.2f%% delivered%n",
                    bytes / (double) (1 << 20),
                    simulation.summary().number("frames.total"),
                    100 * simulation.summary().number("delivery.ratio"));
        }
    }
}
