package org.motebed.routing.mintroute;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.motebed.api.Address;
import org.motebed.api.routing.Advert;
import org.motebed.api.routing.LinkEstimate;
import org.motebed.api.routing.Neighbour;
import org.motebed.api.routing.RoutingContext;
import org.motebed.routing.support.NeighbourTable;

/** The routing table with its manager (the thesis's 4.2.1 and 4.2.2). */
final class RoutingTable {
    /** A worse estimate is not worth its room in a route update. */
    private static final int MIN_SHARED_ESTIMATE = 100;

    private final NeighbourTable<Entry> table;
    private final RoutingContext context;
    private final int maxLiveliness;

    RoutingTable(RoutingContext context) {
        this.context = context;
        table = new NeighbourTable<>(context.get(MintRouteVariant.MAX_NEIGHBOURS));
        // One more, because the interval in which a frame is heard ends too.
        maxLiveliness = context.get(MintRouteVariant.LIVELINESS) + 1;
    }

    /** Keeps the links that the previous protocol found best, as equally good both ways, until they are measured. */
    void inherit(List<Neighbour> known) {
        known.stream()
                .filter(neighbour -> Double.isFinite(neighbour.linkCost()))
                .sorted(Comparator.comparingDouble(Neighbour::linkCost))
                .limit(table.room())
                .forEach(neighbour -> {
                    Entry entry = add(neighbour.address());
                    entry.recvEst = RouteUpdate.toByte(1 / Math.sqrt(neighbour.linkCost()));
                    entry.sendEst = entry.recvEst;
                    entry.sendEstGuessed = true;
                });
    }

    List<Entry> entries() {
        return table.entries();
    }

    @Nullable
    Entry find(int address) {
        return table.find(address);
    }

    /** Counts a frame, and gives its sender's entry, or null if there is no room for it. */
    @Nullable
    Entry heard(int address, int sequence) {
        Entry entry = find(address);
        if (entry == null && table.room() > 0) {
            entry = add(address);
        }
        if (entry != null) {
            entry.liveliness = maxLiveliness;
            entry.heard(sequence);
        }
        return entry;
    }

    void heardData(int address, int sequence, boolean forThisNode) {
        Entry entry = heard(address, sequence);
        if (entry != null) {
            entry.childLiveliness = forThisNode ? maxLiveliness : 0;
        }
    }

    void heardUpdate(Advert advert, int ownParent) {
        Optional<LinkEstimate> ofThisNode = advert.links().stream()
                .filter(link -> link.neighbour() == context.address())
                .findFirst();
        boolean routed = context.isSink() || ownParent != Address.NONE;
        boolean needed = routed
                ? Double.isInfinite(advert.cost()) || context.answersTo(advert.parent())
                : ofThisNode.isPresent() && Double.isFinite(advert.cost());
        if (needed && table.room() == 0 && find(advert.sender()) == null) {
            makeRoom(ownParent, routed);
        }
        Entry entry = heard(advert.sender(), advert.sequence());
        if (entry != null) {
            entry.parent = advert.parent();
            entry.cost = Cost.of(advert.cost());
            entry.hops = RouteUpdate.hopsOf(advert);
            entry.childLiveliness = context.answersTo(advert.parent()) ? maxLiveliness : 0;
            ofThisNode.ifPresent(link -> {
                entry.sendEst = RouteUpdate.toByte(link.quality());
                entry.sendEstGuessed = false;
            });
        }
    }

    /** Ends an estimate interval (Algorithms 4.2 and 4.3). */
    void estimate() {
        int expected = context.get(MintRouteVariant.EXPECTED);
        for (Entry entry : entries()) {
            entry.estimate(expected);
            entry.liveliness--;
            entry.childLiveliness = Math.max(0, entry.childLiveliness - 1);
        }
        entries().removeIf(entry -> entry.liveliness == 0);
    }

    /** The estimates for the next route update, in turn if they do not all fit. */
    List<LinkEstimate> share() {
        return table.inTurn(context.get(MintRouteVariant.ENTRIES), RoutingTable::isWorthSharing).stream()
                .map(entry ->
                        new LinkEstimate(entry.address, RouteUpdate.toQuality(entry.recvEst), entry.estimatedSequence))
                .toList();
    }

    private static boolean isWorthSharing(Entry entry) {
        return entry.estimatedSequence != Advert.UNKNOWN && entry.recvEst >= MIN_SHARED_ESTIMATE;
    }

    List<Neighbour> neighbours() {
        return table.neighbours();
    }

    private Entry add(int address) {
        Entry entry = new Entry(address);
        entry.liveliness = maxLiveliness;
        entries().add(entry);
        return entry;
    }

    /**
     * A link works only if each end has the other in its table. If silent neighbours alone gave way, the first nodes of a
     * crowd would fill each other's tables and shut the rest out for good. So the costliest neighbour that neither needs
     * this node nor is its parent gives way to one that needs it, or that it needs.
     */
    private void makeRoom(int ownParent, boolean routed) {
        entries().stream()
                .filter(entry -> entry.address != ownParent && entry.childLiveliness == 0)
                .filter(entry ->
                        routed ? entry.cost != Cost.INFINITE : entry.sendEst == 0 || entry.cost == Cost.INFINITE)
                .max(Comparator.comparingInt(entry -> entry.cost))
                .ifPresent(entries()::remove);
    }
}
