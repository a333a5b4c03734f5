package org.motebed.itests;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.motebed.api.frame.ByteWriter;
import org.motebed.api.frame.Bytes;
import org.motebed.api.frame.Fcs;
import org.motebed.api.frame.Frame;

/** Joins emulated radios in a line: each hears the one before it and the one after. */
final class Ether implements AutoCloseable {
    /** A radio's receiver. */
    interface Antenna {
        /** Tells whether it acknowledges the frame. */
        boolean hear(Frame frame, int channel);
    }

    final List<Frame> carried = new CopyOnWriteArrayList<>();
    final AtomicInteger acknowledged = new AtomicInteger();
    private final List<Firmware> radios = new CopyOnWriteArrayList<>();

    <T extends Firmware> T add(T radio) throws IOException {
        radios.add(radio);
        radio.plugIn();
        return radio;
    }

    /** Tells whether anyone acknowledges the frame. */
    boolean carry(Firmware sender, byte[] withoutFcs, int channel) {
        int fcs = Fcs.of(Bytes.of(withoutFcs));
        Frame frame = Frame.parse(new ByteWriter()
                .bytes(Bytes.of(withoutFcs))
                .u8(fcs)
                .u8(fcs >> 8)
                .toBytes());
        carried.add(frame);
        boolean answered = false;
        for (Firmware other : radios) {
            if (Math.abs(radios.indexOf(other) - radios.indexOf(sender)) == 1
                    && other.isPluggedIn()
                    && other instanceof Antenna antenna) {
                answered |= antenna.hear(frame, channel);
            }
        }
        acknowledged.addAndGet(answered ? 1 : 0);
        return answered;
    }

    @Override
    public void close() {
        radios.forEach(Firmware::close);
    }
}
