package org.motebed.engine.metrics;

import org.motebed.api.Time;
import org.motebed.engine.energy.EnergyUse;
import org.motebed.engine.result.Tree;

/** The energy that some nodes used over one stretch of time. */
final class EnergyFigures {
    private final Figure joules = new Figure();
    private final Figure sleepJoules = new Figure();
    private final Figure listenJoules = new Figure();
    private final Figure transmitJoules = new Figure();
    private final Figure computeJoules = new Figure();
    private final Figure dutyCycle = new Figure();
    private final Figure lifetimeSeconds = new Figure();
    private final Figure deathSeconds = new Figure();

    /** Summed in plain order, so that it is the same on every JDK. Undefined values are left out. */
    private static final class Figure {
        double sum;
        int count;
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;

        void add(double value) {
            if (!Double.isNaN(value)) {
                sum += value;
                count++;
                min = Math.min(min, value);
                max = Math.max(max, value);
            }
        }

        double mean() {
            return sum / count;
        }
    }

    void add(EnergyUse use, double cellJoules) {
        joules.add(use.joules());
        sleepJoules.add(use.sleepJoules());
        listenJoules.add(use.listenJoules());
        transmitJoules.add(use.transmitJoules());
        computeJoules.add(use.computeJoules());
        dutyCycle.add(use.dutyCycle());
        lifetimeSeconds.add(use.lifetimeSeconds(cellJoules));
    }

    void died(long timeUs) {
        deathSeconds.add(Time.toSeconds(timeUs));
    }

    double meanJoules() {
        return joules.mean();
    }

    Tree.Builder describe(Tree.Builder out) {
        return out.put(
                        "energy_j",
                        Tree.builder()
                                .put("mean", joules.mean())
                                .put("max", joules.max)
                                .put("sleep", sleepJoules.mean())
                                .put("listen", listenJoules.mean())
                                .put("transmit", transmitJoules.mean())
                                .put("compute", computeJoules.mean())
                                .build())
                .put(
                        "duty_cycle",
                        Tree.builder()
                                .put("mean", dutyCycle.mean())
                                .put("max", dutyCycle.max)
                                .build())
                .put(
                        "lifetime",
                        Tree.builder()
                                .put(
                                        "projected_s",
                                        Tree.builder()
                                                .put("mean", lifetimeSeconds.mean())
                                                .put("min", lifetimeSeconds.min)
                                                .build())
                                .put("first_death_s", deathSeconds.min)
                                .build());
    }
}
