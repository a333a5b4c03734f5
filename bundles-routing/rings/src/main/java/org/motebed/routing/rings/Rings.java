package org.motebed.routing.rings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.motebed.api.Address;
import org.motebed.api.RandomStream;
import org.motebed.api.frame.Datagram;
import org.motebed.api.frame.Dispatch;
import org.motebed.api.routing.Packet;
import org.motebed.api.routing.RoutingContext;
import org.motebed.routing.support.DataFormat;
import org.motebed.routing.support.DuplicateCache;
import org.motebed.routing.support.GradientRouting;

/** Rings on one node. A node's ring is its cost. A datagram is the mark, the sender's ring (1 byte) and the packet. */
final class Rings extends GradientRouting {
    private static final Dispatch ADVERT = new Dispatch(0x30);
    private static final DataFormat<Packet> DATA = DataFormat.withStateByte(new Dispatch(0x31));
    private static final int OUTERMOST = 255;
    private static final int REMEMBERED_PACKETS = 1024;

    private final DuplicateCache seen = new DuplicateCache(REMEMBERED_PACKETS);
    private final RandomStream random;
    private final List<Packet> delayed = new ArrayList<>();

    Rings(RoutingContext context) {
        super(context, ADVERT, DATA);
        random = context.random("jitter");
    }

    @Override
    public void send(Packet packet, int via) {
        int to = via == Address.NONE ? Address.BROADCAST : via;
        if (to == Address.BROADCAST && packet.destination() != Address.BROADCAST && parent() == Address.NONE) {
            backlog.add(packet);
        } else if (packet.header().length() == 0) {
            seen.add(packet);
            transmit(packet, to);
        } else {
            delayed.add(packet);
            context.after(random.nextLong(context.get(RingsVariant.JITTER) + 1), () -> {
                delayed.remove(packet);
                transmit(packet, to);
            });
        }
    }

    private void transmit(Packet packet, int to) {
        transmit(packet, ring(), to, result -> {});
    }

    private int ring() {
        return (int) Math.min(OUTERMOST, Math.round(cost()));
    }

    @Override
    protected void receivedPacket(Packet packet, Datagram datagram) {
        boolean wanted = ring() < packet.header().u8(0)
                || !datagram.isBroadcast()
                || packet.destination() == Address.BROADCAST
                || packet.destination() == context.address();
        if (wanted && seen.add(packet)) {
            context.arrived(packet, datagram.source());
        }
    }

    @Override
    public List<Packet> handOver() {
        return Stream.concat(super.handOver().stream(), delayed.stream()).toList();
    }
}
