package org.motebed.routing.mintroute;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.motebed.api.Address;
import org.motebed.api.RandomStream;
import org.motebed.api.Timer;
import org.motebed.api.frame.Bytes;
import org.motebed.api.frame.Datagram;
import org.motebed.api.frame.LinkAddress;
import org.motebed.api.frame.Signal;
import org.motebed.api.mac.SendResult;
import org.motebed.api.mac.SendStatus;
import org.motebed.api.routing.Advert;
import org.motebed.api.routing.Loss;
import org.motebed.api.routing.Neighbour;
import org.motebed.api.routing.Packet;
import org.motebed.api.routing.Routing;
import org.motebed.api.routing.RoutingContext;
import org.motebed.routing.support.DuplicateCache;
import org.motebed.routing.support.SendQueue;

/** MintRoute on one node: its timer, its cycle detector and the path of its frames. */
final class MintRoute implements Routing, SendQueue.Protocol {
    private static final int RECENT_PACKETS = 16;

    /** An update leaves within this part of the interval, or two that collide once would do so for ever. */
    private static final int JITTER_DIVISOR = 5;

    private final RoutingContext context;
    private final RoutingTable table;
    private final ParentSelector selector;
    private final SendQueue queue;
    private final DuplicateCache seen = new DuplicateCache(RECENT_PACKETS);
    private final RandomStream random;
    private final Timer tick;
    private final Timer update;
    private final long intervalUs;
    private int ticks;
    private int sequence;

    MintRoute(RoutingContext context) {
        this.context = context;
        table = new RoutingTable(context);
        selector = new ParentSelector(context, table);
        queue = new SendQueue(
                context,
                this,
                new SendQueue.Limits(
                        context.get(MintRouteVariant.QUEUE),
                        context.get(MintRouteVariant.MAX_TRANSMISSIONS),
                        context.get(MintRouteVariant.SEND_GAP),
                        context.get(MintRouteVariant.ROUTE_WAIT)));
        random = context.random("updates");
        tick = context.timer(this::tick);
        update = context.timer(this::advertiseNow);
        intervalUs = context.get(MintRouteVariant.UPDATE_INTERVAL);
    }

    @Override
    public void start() {
        table.inherit(context.inheritedNeighbours());
        tick.start(random.nextLong(intervalUs));
    }

    private void tick() {
        tick.start(intervalUs);
        if (ticks++ == context.get(MintRouteVariant.ESTIMATE_RATIO)) {
            ticks = 1;
            table.estimate();
        }
        reconsider();
        advertiseSoon();
    }

    @Override
    public void reconsider() {
        if (selector.select()) {
            queue.routeFound();
        }
    }

    @Override
    public void advertiseSoon() {
        if (!update.isRunning()) {
            update.start(random.nextLong(intervalUs / JITTER_DIVISOR));
        }
    }

    @Override
    public void advertiseNow() {
        Advert advert = context.advertise(new Advert(context.address(), cost())
                .withParent(parent())
                .withHops(selector.hops())
                .withSequence(sequence)
                .withLinks(table.share()));
        if (advert.sender() == context.address()) {
            sequence = Math.floorMod(advert.sequence() + 1, Entry.SEQUENCE_MODULUS);
        }
        Datagram datagram =
                new Datagram(context.linkAddress(advert.sender()), LinkAddress.BROADCAST, RouteUpdate.write(advert));
        context.sendControl(List.of(datagram), result -> {});
    }

    @Override
    public void received(Datagram datagram, Signal signal) {
        if (!isFromNeighbour(datagram)) {
            return;
        }
        DataFrame data = DataFrame.FORMAT.read(datagram);
        if (data != null) {
            receivedData(data, datagram.source());
        } else if (RouteUpdate.DISPATCH.marks(datagram.payload())) {
            Advert advert = datagram.decode(RouteUpdate.DECODER);
            if (context.accept(advert, signal)) {
                table.heardUpdate(advert, parent());
            }
        }
    }

    private void receivedData(DataFrame frame, int from) {
        Packet packet = frame.packet();
        table.heardData(from, frame.sequence(), true);
        if (!seen.add(packet, DataFrame.hopsMade(packet))) {
            context.count("duplicates", 1);
            return;
        }
        if (packet.origin() == context.address()) {
            context.count("cycles", 1);
            selector.cycleFound();
            reconsider();
        }
        context.arrived(packet, from);
    }

    @Override
    public void overheard(Datagram datagram, Signal signal) {
        DataFrame data = isFromNeighbour(datagram) ? DataFrame.FORMAT.read(datagram) : null;
        if (data != null) {
            table.heardData(datagram.source(), data.sequence(), false);
        }
    }

    /** A node's own frames come back through replays and wormholes. */
    private boolean isFromNeighbour(Datagram datagram) {
        return datagram.source() <= Address.MAX && !context.answersTo(datagram.source());
    }

    @Override
    public @Nullable Packet peek(Datagram datagram) {
        return DataFrame.FORMAT.peek(datagram);
    }

    @Override
    public void send(Packet packet, int via) {
        if (DataFrame.hopsMade(packet) == DataFrame.MAX_HOPS) {
            context.drop(packet, Loss.LOOP);
        } else {
            queue.add(packet, via);
        }
    }

    /** Each try has a number of its own, so that neighbours count the frames that they lose. */
    @Override
    public Bytes encode(Packet packet) {
        Bytes bytes = new DataFrame(sequence, packet).toBytes();
        sequence = (sequence + 1) % Entry.SEQUENCE_MODULUS;
        return bytes;
    }

    /** A neighbour that cannot hear this node never corrects an inherited estimate, so acknowledgements must. */
    @Override
    public void tried(int to, SendResult result) {
        Entry entry = table.find(to);
        if (entry == null || !entry.sendEstGuessed) {
            return;
        }
        if (result.ok()) {
            entry.sendEstGuessed = false;
        } else if (result.status() == SendStatus.NO_ACK) {
            entry.sendEst /= 2;
            reconsider();
        }
    }

    @Override
    public List<Packet> handOver() {
        return queue.drain();
    }

    @Override
    public int parent() {
        return selector.parent();
    }

    @Override
    public double cost() {
        return Cost.toHops(selector.cost());
    }

    @Override
    public List<Neighbour> neighbours() {
        return table.neighbours();
    }
}
