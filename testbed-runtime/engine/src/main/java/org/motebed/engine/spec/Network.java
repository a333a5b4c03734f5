package org.motebed.engine.spec;

/** The channel and PAN on which every node starts, and the real radios among them. */
public record Network(int channel, int panId, Devices devices) {
    public static final Network DEFAULT = new Network(26, 0xABCD);

    public Network(int channel, int panId) {
        this(channel, panId, Devices.NONE);
    }

    public Network with(Devices others) {
        return new Network(channel, panId, others);
    }
}
