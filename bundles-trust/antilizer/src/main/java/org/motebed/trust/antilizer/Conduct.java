package org.motebed.trust.antilizer;

/**
 * The part of a neighbour's metrics that no change of routes accounts for. Routes move a relay's load by a factor of
 * ten and lengthen its path, and EXPoSE takes either for an anomaly. They do not make it send more frames of its own,
 * keep what it is sent, or claim a shorter path than it has ever had. All values are in the kernel's units.
 */
final class Conduct {
    /** What explains an anomaly best. */
    enum Cause {
        ROUTES,
        FLOODING,
        DROPPING,
        LURING
    }

    private final Scaling scaling;
    private double usualOwnTx;
    private double usualSurplus;
    private double usualRank;
    private double lowestRank;

    Conduct(Scaling scaling, Observation.Metrics first) {
        this.scaling = scaling;
        learn(first, 1);
        lowestRank = usualRank;
    }

    void learn(Observation.Metrics metrics, double gamma) {
        usualOwnTx += gamma * (scaling.tx(metrics.ownTxPerSecond()) - usualOwnTx);
        usualSurplus += gamma * (surplus(metrics) - usualSurplus);
        usualRank += gamma * (scaling.rank(metrics.rank()) - usualRank);
        lowestRank = Math.min(lowestRank, usualRank);
    }

    /** Blames the routes if, by the exact kernel, the neighbour's own conduct would not earn half of the score. */
    Cause explain(Observation.Metrics metrics, double score, double sigmaSquared) {
        double flooding = Math.max(0, scaling.tx(metrics.ownTxPerSecond()) - usualOwnTx);
        double dropping = Math.max(0, surplus(metrics) - usualSurplus);
        double luring = Math.max(0, lowestRank - scaling.rank(metrics.rank()));
        double squaredDistance = flooding * flooding + dropping * dropping + luring * luring;
        if (1 - StrictMath.exp(-squaredDistance / (2 * sigmaSquared)) < score / 2) {
            return Cause.ROUTES;
        }
        if (dropping > Math.max(flooding, luring)) {
            return Cause.DROPPING;
        }
        return flooding > luring ? Cause.FLOODING : Cause.LURING;
    }

    /** A ratio below 1 shows only that the neighbour has packets of its own, or children that this node cannot hear. */
    private double surplus(Observation.Metrics metrics) {
        return scaling.ratio(Math.max(0, metrics.ratio() - 1));
    }
}
