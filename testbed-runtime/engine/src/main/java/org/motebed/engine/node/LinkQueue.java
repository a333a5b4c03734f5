package org.motebed.engine.node;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.motebed.api.frame.Datagram;
import org.motebed.api.frame.Frame;
import org.motebed.api.frame.LinkAddress;
import org.motebed.api.frame.Signal;
import org.motebed.api.mac.Mac;
import org.motebed.api.mac.Outgoing;
import org.motebed.api.mac.SendResult;
import org.motebed.api.mac.SendStatus;
import org.motebed.api.routing.Packet;
import org.motebed.engine.metrics.Fate;

/** What a node has to send over one hop, and the way up for what it receives. It outlives any one MAC. */
final class LinkQueue {
    /** Frame control, sequence number, PAN and check sequence. */
    private static final int FIXED_FRAME_BYTES = 7;

    private static final int SHORT_ADDRESS_BYTES = 2;
    private static final int EXTENDED_ADDRESS_BYTES = 8;
    private static final int MAX_OVERHEAD_BYTES = 40;
    private static final int MIN_DATAGRAM_BYTES = 16;

    private final Node node;
    private final Deque<Send> waiting = new ArrayDeque<>();
    private final List<Send> inService = new ArrayList<>();
    private final Fragments fragments = new Fragments();

    LinkQueue(Node node) {
        this.node = node;
    }

    static int checkedOverhead(int bytes) {
        if (bytes < 0 || bytes > MAX_OVERHEAD_BYTES) {
            throw new IllegalArgumentException(
                    "a variant may add up to " + MAX_OVERHEAD_BYTES + " bytes to a frame, not " + bytes);
        }
        return bytes;
    }

    int maxDatagramBytes() {
        return roomBytes(
                node.linkAddress, node.world.air == null ? node.linkAddress : node.world.air.addresses.longest());
    }

    boolean offer(Send send) {
        MacInstance mac = node.mac;
        boolean accepted = mac != null && waiting.size() + inService.size() < mac.queueCapacity;
        if (send.packet != null) {
            node.forwarder.setFate(send.packet, accepted ? Fate.IN_FLIGHT : Fate.QUEUE);
        }
        if (accepted) {
            waiting.add(send);
            if (send.packet != null) {
                node.seams.packetQueued(send.packet, send.datagram().destination());
            }
            wakeMac();
        } else if (node.features != null) {
            node.features.sendRefused();
        }
        return accepted;
    }

    boolean isIdle() {
        return waiting.isEmpty() && inService.isEmpty();
    }

    List<Outgoing> waiting() {
        return List.copyOf(waiting);
    }

    @Nullable
    Outgoing take() {
        Send send = waiting.poll();
        return send == null ? null : serve(send);
    }

    @Nullable
    Outgoing take(Predicate<Outgoing> wanted) {
        for (Iterator<Send> sends = waiting.iterator(); sends.hasNext(); ) {
            Send send = sends.next();
            if (wanted.test(send)) {
                sends.remove();
                return serve(send);
            }
        }
        return null;
    }

    void finish(Send send, SendStatus status, int attempts) {
        if (!inService.remove(send)) {
            throw new IllegalArgumentException("finish needs a datagram that was taken and is not yet finished");
        }
        if (node.features != null) {
            node.features.sendFinished(status);
        }
        SendResult result = send.finishPart(status, attempts);
        if (result == null) {
            waiting.addFirst(send);
            wakeMac();
            return;
        }
        // A frame that outlived its routing protocol stays lost to the swap, unless it arrives after all.
        if (send.packet != null && send.owner != null && !send.owner.isStopped()) {
            // If the next hop took the packet on, the ledger no longer listens to this node.
            Fate plain = switch (status) {
                case SENT -> Fate.NOT_RECEIVED;
                case NO_ACK -> Fate.RETRIES;
                case CHANNEL_BUSY -> Fate.CHANNEL_ACCESS;
            };
            node.forwarder.setFate(send.packet, send.fate == null ? plain : send.fate);
            node.seams.packetSent(send.packet, send.datagram().destination(), result);
        }
        if (send.owner != null) {
            send.owner.guard(() -> send.done.accept(result));
        }
    }

    void deliver(Datagram datagram, Signal signal) {
        if (Fragments.isFragment(datagram)) {
            Datagram whole = fragments.add(datagram);
            if (whole != null) {
                deliver(whole, signal);
            }
        } else if (!node.messenger.receive(datagram) && node.routing != null) {
            node.routing.receive(datagram, signal);
        }
    }

    /** Puts what a MAC that has stopped was serving back at the head of the queue. */
    void recall() {
        while (!inService.isEmpty()) {
            waiting.addFirst(inService.remove(inService.size() - 1));
        }
    }

    void wakeMac() {
        if (node.mac != null && !waiting.isEmpty()) {
            node.port.endNap();
            node.mac.run(Mac::queued);
        }
    }

    /** Removes what waits in the format of a routing protocol that has stopped, and gives its packets. */
    List<Packet> withdraw(RoutingInstance owner) {
        List<Packet> packets = new ArrayList<>();
        for (Send send : waiting) {
            if (send.owner == owner && send.packet != null) {
                packets.add(send.packet);
            }
        }
        waiting.removeIf(send -> send.owner == owner);
        return packets;
    }

    void clear() {
        waiting.clear();
        inService.clear();
        fragments.clear();
    }

    /** Fragments as late as this, because a swap can shrink the room in a frame while a datagram waits. */
    private Send serve(Send send) {
        Datagram datagram = send.datagram();
        int roomBytes = roomBytes(datagram.sourceAddress(), datagram.destinationAddress());
        if (datagram.payload().length() > roomBytes) {
            send.split(fragments.split(datagram, roomBytes));
        }
        inService.add(send);
        return send;
    }

    private int roomBytes(LinkAddress source, LinkAddress destination) {
        int added = (node.mac == null ? 0 : node.mac.headerBytes) + node.seams.frameOverheadBytes;
        return Math.max(
                MIN_DATAGRAM_BYTES, Frame.MAX_BYTES - FIXED_FRAME_BYTES - bytes(source) - bytes(destination) - added);
    }

    private static int bytes(LinkAddress address) {
        return address.extended() ? EXTENDED_ADDRESS_BYTES : SHORT_ADDRESS_BYTES;
    }
}
