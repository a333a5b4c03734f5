package org.motebed.engine.metrics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.motebed.api.Address;
import org.motebed.api.Time;
import org.motebed.api.routing.Packet;
import org.motebed.engine.event.Event;
import org.motebed.engine.event.EventQueue;

/**
 * Follows each honest application packet, by the origin and serial number in its own bytes. At every instant a packet
 * is either delivered or has exactly one {@link Fate}; a copy that turns up later changes that fate.
 */
public final class Ledger {
    /** A packet lost for this long is forgotten, so that memory does not grow with the run. */
    private static final long REMEMBER_US = Time.minutes(10);

    /** Odd, so no two ids merge. Unmixed, the origin and serial number of an id cancel in its hash. */
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    /** The packets that may yet be delivered. One table stays in the processor's cache, unlike one for each node. */
    private final Map<Long, Journey> open = new HashMap<>();

    private final EventQueue events;
    private final Census census;
    private final Periods periods;
    private final Event sweep = Event.of(this::forgetOldLosses);

    Ledger(EventQueue events, Census census, Periods periods) {
        this.events = events;
        this.census = census;
        this.periods = periods;
        events.schedule(sweep, REMEMBER_US);
    }

    public void produced(Account origin, Packet packet) {
        if (!origin.attacking) {
            origin.sent++;
            if (packet.destination() == Address.BROADCAST) {
                origin.spreading.put(
                        packet.payload().i32(0),
                        new Spread(
                                packet,
                                origin,
                                events.nowUs(),
                                census.accounts().size() - 1,
                                periods.current()));
            }
            boolean reachable = census.hasHonestPath(origin, packet.destination());
            open.put(key(packet), new Journey(packet, origin, events.nowUs(), reachable, periods.current()));
        }
    }

    /** A node has taken a packet on from a neighbour, or from {@link Address#NONE} through an attack. */
    public void taken(Account node, Packet packet, int from) {
        Journey journey = find(packet);
        if (journey != null) {
            journey.wentOutside |= census.isOutside(from);
            journey.moveTo(node, from);
        }
    }

    /** A packet has been on the air for a node outside this process. Even without an acknowledgement it may be there. */
    public void sentOutside(Packet packet) {
        Journey journey = find(packet);
        if (journey != null && census.find(journey.packet.destination()) == null) {
            journey.setFate(Fate.UNKNOWN, events.nowUs());
            journey.origin.hasUnknown = true;
        }
    }

    public void forwarded(Account node) {
        node.forwarded++;
    }

    /** A packet has reached its destination. It counts once, and only if it is unaltered. */
    public void delivered(Account node, Packet packet, int from) {
        Account origin = originOf(packet);
        if (origin != null && packet.destination() == Address.BROADCAST) {
            Optional.ofNullable(origin.spreading.get(packet.payload().i32(0)))
                    .ifPresent(spread -> spread.arrived(node, packet));
        }
        DeviceFacts facts = census.deviceFacts();
        if (facts != null && census.isOutside(packet.origin())) {
            facts.arrived(packet, events.nowUs());
        }
        Journey journey = find(packet);
        if (journey == null || journey.origin == node) {
            return;
        }
        journey.wentOutside |= census.isOutside(from);
        if (journey.packet.destination() == packet.destination()
                && journey.packet.payload().equals(packet.payload())) {
            journey.deliver(from, events.nowUs());
            open.remove(key(packet));
        } else {
            journey.moveTo(node, from);
            journey.setFate(Fate.ATTACK, events.nowUs());
        }
    }

    public void setFate(Account node, Packet packet, Fate fate) {
        Journey journey = find(packet);
        if (journey != null && journey.holder == node) {
            journey.setFate(fate, events.nowUs());
        }
    }

    /** Lets a node speak for a packet that it is receiving from its holder, though it has not reported it. */
    public void takenFromHolder(Account node, Packet packet, int from) {
        Journey journey = find(packet);
        if (journey != null && journey.holder != node && journey.holder.site.id() == from) {
            journey.moveTo(node, from);
        }
    }

    /** Gives up every packet that a node holds. */
    public void loseHeld(Account node, Fate fate) {
        List.copyOf(node.held).forEach(journey -> journey.setFate(fate, events.nowUs()));
    }

    private @Nullable Journey find(Packet packet) {
        return isNumbered(packet) ? open.get(key(packet)) : null;
    }

    private static long key(Packet packet) {
        return packet.id() * MIXER;
    }

    private static boolean isNumbered(Packet packet) {
        return packet.kind() == Packet.Kind.DATA && packet.payload().length() >= Integer.BYTES;
    }

    /** The node whose application a packet claims to come from, if it could be such a packet. */
    private @Nullable Account originOf(Packet packet) {
        return isNumbered(packet) ? census.find(packet.origin()) : null;
    }

    private void forgetOldLosses() {
        long beforeUs = events.nowUs() - REMEMBER_US;
        for (Account account : census.accounts()) {
            account.spreading.values().removeIf(spread -> spread.bornUs <= beforeUs);
        }
        open.values().removeIf(journey -> journey.fate != Fate.IN_FLIGHT && journey.fateUs <= beforeUs);
        events.schedule(sweep, events.nowUs() + REMEMBER_US / 4);
    }
}
