package org.motebed.routing.ctp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.motebed.api.Address;
import org.motebed.api.frame.Datagram;
import org.motebed.api.frame.Signal;
import org.motebed.api.routing.Neighbour;
import org.motebed.api.routing.Packet;
import org.motebed.api.routing.Routing;
import org.motebed.api.routing.RoutingContext;

/** CTP on one node: wires the three parts together. */
final class Ctp implements Routing {
    private final RoutingContext context;
    private final LinkEstimator estimator;
    private final RoutingEngine router;
    private final ForwardingEngine forwarder;

    Ctp(RoutingContext context) {
        this.context = context;
        estimator = new LinkEstimator(context);
        router = new RoutingEngine(context, estimator, this::routeFound);
        forwarder = new ForwardingEngine(context, estimator, router);
    }

    @Override
    public void start() {
        estimator.inherit(context.inheritedNeighbours());
        router.start();
    }

    @Override
    public void received(Datagram datagram, Signal signal) {
        int from = datagram.source();
        // A node's own frames come back through replays and wormholes.
        if (from > Address.MAX || context.answersTo(from)) {
            return;
        }
        DataFrame data = DataFrame.FORMAT.read(datagram);
        if (data != null) {
            forwarder.received(data, from);
        } else if (Beacon.DISPATCH.marks(datagram.payload())) {
            router.heard(datagram.decode(Beacon.DECODER), signal);
        }
    }

    @Override
    public @Nullable Packet peek(Datagram datagram) {
        return DataFrame.FORMAT.peek(datagram);
    }

    @Override
    public void send(Packet packet, int via) {
        forwarder.send(packet, via);
    }

    @Override
    public void reconsider() {
        router.updateRoute();
    }

    @Override
    public void advertiseNow() {
        router.sendBeacon();
    }

    @Override
    public void advertiseSoon() {
        router.beaconSoon();
    }

    @Override
    public List<Packet> handOver() {
        return forwarder.queue().drain();
    }

    @Override
    public int parent() {
        return router.parent();
    }

    @Override
    public double cost() {
        return Etx.toHops(router.cost());
    }

    @Override
    public List<Neighbour> neighbours() {
        return estimator.neighbours();
    }

    private void routeFound() {
        forwarder.queue().routeFound();
    }
}
