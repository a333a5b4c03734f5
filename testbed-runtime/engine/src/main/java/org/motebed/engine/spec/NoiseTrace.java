package org.motebed.engine.spec;

import java.util.Arrays;

/** Recorded noise, a reading for each millisecond, which repeats. */
public final class NoiseTrace {
    private final DataFile file;
    private final double[] milliwatts;
    private final double medianDbm;

    /** Needs at least one reading. */
    public NoiseTrace(DataFile file, double[] readingsDbm) {
        this.file = file;
        milliwatts = Arrays.stream(readingsDbm)
                .map(dbm -> StrictMath.pow(10, dbm / 10))
                .toArray();
        medianDbm = Arrays.stream(readingsDbm).sorted().toArray()[readingsDbm.length / 2];
    }

    public DataFile file() {
        return file;
    }

    public int readings() {
        return milliwatts.length;
    }

    public double milliwatts(long millisecond) {
        return milliwatts[Math.floorMod(millisecond, milliwatts.length)];
    }

    public double medianDbm() {
        return medianDbm;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof NoiseTrace trace && file.equals(trace.file);
    }

    @Override
    public int hashCode() {
        return file.hashCode();
    }
}
