package org.motebed.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.motebed.engine.result.Table;
import org.motebed.engine.result.Tree;

/**
 * The windows as curves. A long run has more of them than a plot has pixels, so neighbours are merged into one point.
 * Each point is a quotient of sums, never a mean of quotients: a window with one packet must not weigh as one with 100.
 */
public final class TimeSeries {
    static final int MAX_POINTS = 400;

    private final Table windows;
    private final int count;
    private final int windowsPerPoint;
    private final double[] starts;
    private final double[] ends;

    private TimeSeries(Table windows) {
        this.windows = windows;
        count = windows.rows().size();
        windowsPerPoint = Math.max(1, (count + MAX_POINTS - 1) / MAX_POINTS);
        starts = windows.numbers("start_s");
        ends = windows.numbers("end_s");
    }

    public static Tree of(Table windows) {
        return new TimeSeries(windows).curves();
    }

    private Tree curves() {
        IntToDoubleFunction sent = column("sent");
        IntToDoubleFunction delivered = column("delivered");
        // With devices the ratio can be unknown, though packets were sent.
        IntToDoubleFunction ratio = column("ratio");
        IntToDoubleFunction reachable = column("reachable_sent");
        IntToDoubleFunction seconds = window -> ends[window] - starts[window];
        IntToDoubleFunction milliwatts = product(column("energy_j_mean"), window -> 1e3);
        return Tree.builder()
                .put("windows_per_point", windowsPerPoint)
                .put("start_s", points(first -> starts[first]))
                .put("end_s", points(first -> ends[after(first) - 1]))
                .put(
                        "delivery",
                        quotient(
                                window -> Double.isNaN(ratio.applyAsDouble(window))
                                        ? Double.NaN
                                        : delivered.applyAsDouble(window),
                                sent))
                .put("reachable", quotient(product(column("reachable_ratio"), reachable), reachable))
                .put("delay_ms", quotient(product(column("delay_ms_mean"), delivered), delivered))
                .put("overhead", quotient(column("bytes_defence"), column("bytes_total")))
                .put("power_mw", quotient(milliwatts, seconds))
                .put("frames_per_s", family("frames_", seconds))
                .put("lost_share", family("lost_", sent))
                .build();
    }

    private Tree family(String prefix, IntToDoubleFunction divisor) {
        Tree.Builder curves = Tree.builder();
        for (String name : windows.columns()) {
            if (name.startsWith(prefix)) {
                curves.put(name.substring(prefix.length()), quotient(column(name), divisor));
            }
        }
        return curves.build();
    }

    /** A window in which the dividend is undefined adds to neither sum. */
    private List<Double> quotient(IntToDoubleFunction dividend, IntToDoubleFunction divisor) {
        return points(first -> {
            double above = 0;
            double below = 0;
            for (int window = first; window < after(first); window++) {
                double value = dividend.applyAsDouble(window);
                if (!Double.isNaN(value)) {
                    above += value;
                    below += divisor.applyAsDouble(window);
                }
            }
            return above / below;
        });
    }

    private List<Double> points(IntToDoubleFunction fromFirstWindow) {
        List<Double> points = new ArrayList<>();
        for (int first = 0; first < count; first += windowsPerPoint) {
            points.add(fromFirstWindow.applyAsDouble(first));
        }
        return points;
    }

    private int after(int first) {
        return Math.min(count, first + windowsPerPoint);
    }

    private IntToDoubleFunction column(String name) {
        double[] values = windows.numbers(name);
        return window -> values[window];
    }

    private static IntToDoubleFunction product(IntToDoubleFunction left, IntToDoubleFunction right) {
        return window -> left.applyAsDouble(window) * right.applyAsDouble(window);
    }
}
