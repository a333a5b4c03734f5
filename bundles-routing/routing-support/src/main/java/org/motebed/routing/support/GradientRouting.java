package org.motebed.routing.support;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.motebed.api.Address;
import org.motebed.api.Time;
import org.motebed.api.frame.Bytes;
import org.motebed.api.frame.Datagram;
import org.motebed.api.frame.Dispatch;
import org.motebed.api.frame.Signal;
import org.motebed.api.mac.SendResult;
import org.motebed.api.routing.Neighbour;
import org.motebed.api.routing.Packet;
import org.motebed.api.routing.Routing;
import org.motebed.api.routing.RoutingContext;

/**
 * A protocol that sends packets down a {@link CostGradient}, and holds them while it has no route. A packet carries one
 * byte of routing state.
 */
public abstract class GradientRouting implements Routing {
    private static final int BACKLOG_PACKETS = 16;
    private static final long BACKLOG_PATIENCE_US = Time.seconds(60);

    protected final RoutingContext context;
    protected final CostGradient gradient;
    protected final Backlog backlog;
    private final DataFormat<Packet> data;

    /** {@code data} comes from {@link DataFormat#withStateByte}. */
    protected GradientRouting(RoutingContext context, Dispatch advertMark, DataFormat<Packet> data) {
        this.context = context;
        this.data = data;
        backlog = new Backlog(context, BACKLOG_PACKETS, BACKLOG_PATIENCE_US);
        gradient = new CostGradient(context, advertMark, this::relayCost, this::release);
    }

    /** What this node adds to its cost, to keep others' packets away. */
    protected double relayCost() {
        return 0;
    }

    /** A packet came in a datagram, with the state that its sender gave it. */
    protected abstract void receivedPacket(Packet packet, Datagram datagram);

    /** Sends a packet one hop, with a new state. */
    protected final void transmit(Packet packet, int state, int to, Consumer<SendResult> done) {
        Bytes bytes = PacketFormat.write(data.writer().u8(state), packet).toBytes();
        context.sendPacket(packet, List.of(context.datagram(to, bytes)), done);
    }

    private void release() {
        backlog.drain().forEach(packet -> send(packet, Address.NONE));
    }

    @Override
    public void start() {
        gradient.start();
    }

    @Override
    public final void received(Datagram datagram, Signal signal) {
        Packet packet = peek(datagram);
        if (packet == null) {
            gradient.received(datagram, signal);
        } else {
            receivedPacket(packet, datagram);
        }
    }

    @Override
    public final @Nullable Packet peek(Datagram datagram) {
        return data.peek(datagram);
    }

    @Override
    public final void reconsider() {
        gradient.reconsider();
    }

    @Override
    public final void advertiseNow() {
        gradient.advertise();
    }

    @Override
    public final void advertiseSoon() {
        gradient.advertiseSoon();
    }

    @Override
    public List<Packet> handOver() {
        return backlog.drain();
    }

    @Override
    public final int parent() {
        return gradient.parent();
    }

    @Override
    public final double cost() {
        return gradient.cost();
    }

    @Override
    public final List<Neighbour> neighbours() {
        return gradient.neighbours();
    }
}
