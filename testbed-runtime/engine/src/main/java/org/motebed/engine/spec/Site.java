package org.motebed.engine.spec;

/** Where a node stands, in metres. Its id is its 16-bit address. */
public record Site(int id, double x, double y, double z) {
    public Site(int id, double x, double y) {
        this(id, x, y, 0);
    }

    /** The same node at the same height elsewhere. */
    public Site movedTo(double newX, double newY) {
        return new Site(id, newX, newY, z);
    }

    /** A share of the way to a point, in whole millimetres so that it is short as text. */
    public Site towards(double toX, double toY, double share) {
        return movedTo(
                Math.round((x + share * (toX - x)) * 1000) / 1000.0,
                Math.round((y + share * (toY - y)) * 1000) / 1000.0);
    }

    public double distanceTo(Site other) {
        double dx = x - other.x;
        double dy = y - other.y;
        double dz = z - other.z;
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }
}
