package org.motebed.experiments.matrix;

import java.util.Map;
import org.motebed.experiments.stats.Estimate;

/**
 * What became of one pair.
 *
 * @param runs how many sound runs its figures rest on
 * @param note why the pair was not run, or which of its runs are left out; empty if all is well
 */
public record Cell(String attack, String defence, boolean fits, int runs, Map<Figure, Estimate> figures, String note) {
    public Estimate figure(Figure figure) {
        return figures.getOrDefault(figure, new Estimate(Double.NaN, Double.NaN));
    }

    /** The mean, with a star if runs are left out; a cross for a pair that does not fit, and a dash if undefined. */
    public String text(Figure figure) {
        String mean = figure.format(figure(figure).value());
        return fits ? (mean.isEmpty() ? "–" : mean) + (note.isEmpty() ? "" : "*") : "×";
    }
}
