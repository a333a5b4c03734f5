package org.motebed.scenario.formats;

import java.util.stream.DoubleStream;
import org.motebed.engine.spec.NoiseTrace;
import org.motebed.scenario.text.Rows;
import org.motebed.scenario.text.Source;

/** TOSSIM's noise: one reading in dBm on each line. */
final class NoiseReadings implements Format {
    @Override
    public boolean recognises(Source source) {
        return Rows.ofNumbers(source)
                .filter(rows -> rows.size() == 1 && rows.peek(0) < 0)
                .isPresent();
    }

    @Override
    public Contents read(Source source) {
        Rows rows = Rows.ofNumbers(source)
                .orElseThrow(() -> source.origin().error("found no noise: expected a reading in dBm on each line"));
        rows.requireTitles();
        DoubleStream.Builder readings = DoubleStream.builder();
        for (int count = 0; rows.next(); count++) {
            LinkRows.requireRoom(count, "readings", rows.origin());
            rows.requireSize(1, 1, "one reading");
            readings.add(rows.number(0, "the reading in dBm", -200, 0));
        }
        Contents contents = new Contents(source.origin(), "a recording of noise");
        contents.noise = new NoiseTrace(source.data(), readings.build().toArray());
        return contents;
    }
}
