package org.motebed.scenario.formats;

import java.util.List;
import java.util.regex.Pattern;
import org.motebed.engine.spec.Movements;
import org.motebed.scenario.text.Lines;
import org.motebed.scenario.text.Rows;
import org.motebed.scenario.text.Source;

/** BonnMotion's {@code .movements}: a line for each node, with {@code t x y} repeated. */
final class BonnMotion implements Format {
    private static final int POINT = 3;
    private static final int ROWS_TO_TELL = 1_000;

    /** Whether a file that is known to hold movements is in this format and not in Cooja's. */
    static boolean hasItsShape(Source source) {
        return isThreeDimensional(source)
                || Rows.ofNumbers(source)
                        .filter(rows -> rows.size() != 4
                                && rows.header(List.of(Pattern.compile("x"))).isEmpty())
                        .isPresent();
    }

    @Override
    public boolean recognises(Source source) {
        return isThreeDimensional(source)
                || Rows.ofNumbers(source)
                        .filter(rows -> !rows.mayHaveHeader() && arePaths(rows))
                        .isPresent();
    }

    @Override
    public Contents read(Source source) {
        if (isThreeDimensional(source)) {
            throw source.origin().error("movements in three dimensions are not supported; make them again in two");
        }
        Rows rows = Rows.ofNumbers(source).orElseThrow();
        rows.requireTitles();
        Tracks tracks = new Tracks();
        for (int index = 0; rows.next(); index++) {
            if (rows.size() % POINT != 0) {
                throw rows.origin().error("expected time, x and y for each point, but found " + rows.size() + " cells");
            }
            for (int cell = 0; cell < rows.size(); cell += POINT) {
                tracks.add(index, rows, cell, cell + 1, cell + 2);
            }
        }
        return tracks.finish(source, "a BonnMotion file", Movements.Style.LINES);
    }

    private static boolean isThreeDimensional(Source source) {
        Lines lines = source.lines();
        return lines.next() && lines.text().strip().equalsIgnoreCase("#3D");
    }

    /** Every line begins at time 0, and one has several points. */
    private static boolean arePaths(Rows rows) {
        for (int count = 0; count < ROWS_TO_TELL && rows.next() && rows.peek(0) == 0; count++) {
            if (rows.size() >= 2 * POINT) {
                return rows.size() % POINT == 0;
            }
        }
        return false;
    }
}
