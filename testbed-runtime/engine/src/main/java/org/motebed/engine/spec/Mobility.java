package org.motebed.engine.spec;

/** How nodes move. Heights never change. */
public sealed interface Mobility {
    Mobility NONE = new None();

    record None() implements Mobility {}

    /**
     * Each node goes straight to a uniform point of the area at a uniform speed, in metres a second, and rests there.
     *
     * @param stepUs how often positions are brought up to date
     */
    record RandomWaypoint(double minSpeed, double maxSpeed, long pauseUs, Selector nodes, Box area, long stepUs)
            implements Mobility {}

    /** The movements of a file. {@code stepUs} is for those that glide; a jump happens at its own instant. */
    record Recorded(Movements movements, long stepUs) implements Mobility {}

    /** A rectangle, by its least and greatest coordinates. */
    record Box(double minX, double minY, double maxX, double maxY) {}
}
