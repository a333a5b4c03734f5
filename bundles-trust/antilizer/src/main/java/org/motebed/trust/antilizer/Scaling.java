package org.motebed.trust.antilizer;

/**
 * Puts the three metrics in the kernel's units, on which the paper is silent. With its σ² and α, a move of about one
 * unit is an anomaly. Traffic and rank count by their factor of change, so that one kernel suits a leaf and a relay.
 */
record Scaling(double txScale, double ratioScale, double rankScale) {
    static final int DIMENSIONS = 3;

    double[] vector(Observation.Metrics metrics) {
        return new double[] {tx(metrics.txPerSecond()), ratio(metrics.ratio()), rank(metrics.rank())};
    }

    double tx(double perSecond) {
        return StrictMath.log(1 + perSecond) / StrictMath.log(txScale);
    }

    double ratio(double ratio) {
        return ratio / ratioScale;
    }

    double rank(double rank) {
        return StrictMath.log(rank) / StrictMath.log(rankScale);
    }
}
