package org.motebed.experiments.claims;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.motebed.scenario.yaml.Value;

/**
 * Arithmetic on the figures of one run. NaN stands for undefined.
 *
 * @param paths the figures that it reads, each with the place where it was written
 * @param size its tokens, with those of the metrics that it names
 */
record Formula(String text, Term term, Map<String, Value> paths, int size) {
    interface Term {
        double of(ToDoubleFunction<String> figures);
    }

    double of(ToDoubleFunction<String> figures) {
        return finite(term.of(figures));
    }

    static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
