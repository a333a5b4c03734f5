package org.motebed.engine.mobility;

import org.motebed.api.RandomStream;
import org.motebed.api.Time;
import org.motebed.engine.spec.Mobility;
import org.motebed.engine.spec.Site;

/** One node under the random waypoint model. It sets off at once, and its path does not depend on the step. */
final class Wanderer {
    /** Bounds the work in an area so small that legs would take no time. */
    private static final long MIN_LEG_US = Time.seconds(0.1);

    /** Longer than any run, and short enough to add to. */
    private static final long MAX_LEG_US = Long.MAX_VALUE / 4;

    private final Mobility.RandomWaypoint model;
    private final RandomStream random;
    private Site from;
    private Site to;
    private long leftUs;
    private long arrivalUs;
    private long nextLegUs;

    Wanderer(Mobility.RandomWaypoint model, Site home, RandomStream random) {
        this.model = model;
        this.random = random;
        from = home;
        to = home;
    }

    /** Time must not run backwards between calls. */
    Site at(long timeUs) {
        while (nextLegUs <= timeUs) {
            setOff();
        }
        return from.towards(
                to.x(), to.y(), timeUs >= arrivalUs ? 1 : (double) (timeUs - leftUs) / (arrivalUs - leftUs));
    }

    private void setOff() {
        Mobility.Box area = model.area();
        from = to;
        to = from.movedTo(between(area.minX(), area.maxX()), between(area.minY(), area.maxY()));
        double seconds = from.distanceTo(to) / between(model.minSpeed(), model.maxSpeed());
        leftUs = nextLegUs;
        arrivalUs = leftUs + Math.min(MAX_LEG_US, Math.round(seconds * 1e6));
        nextLegUs = Math.max(arrivalUs + model.pauseUs(), leftUs + MIN_LEG_US);
    }

    private double between(double least, double most) {
        return least + random.nextDouble() * (most - least);
    }
}
