package org.motebed.engine.node;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.motebed.api.frame.Frame;
import org.motebed.api.frame.Signal;
import org.motebed.api.mac.SendResult;
import org.motebed.api.routing.Advert;
import org.motebed.api.routing.Packet;
import org.motebed.api.seam.Message;
import org.motebed.api.seam.Watcher;

/** The attacks and defences of one node, and the rules by which their answers combine. */
final class Seams {
    // Shared, so that they stay in the processor's cache however many nodes there are.
    private static final AttackInstance[] NO_ATTACKS = {};
    private static final DefenceInstance[] NO_DEFENCES = {};
    private static final WatcherInstance<?>[] NO_WATCHERS = {};

    // Arrays that are replaced, never changed: cheap to walk when empty, and safe to walk during a change.
    AttackInstance[] attacks = NO_ATTACKS;
    DefenceInstance[] defences = NO_DEFENCES;
    WatcherInstance<?>[] watchers = NO_WATCHERS;
    boolean overhearing;
    int frameOverheadBytes;

    void add(WatcherInstance<?> watcher) {
        set(Stream.<WatcherInstance<?>>concat(Arrays.stream(watchers), Stream.of(watcher))
                .toList());
    }

    void remove(WatcherInstance<?> watcher) {
        set(Arrays.stream(watchers).filter(other -> other != watcher).toList());
    }

    void refresh() {
        set(List.of(watchers));
    }

    boolean isOutsider() {
        return Arrays.stream(attacks).anyMatch(attack -> attack.outsider);
    }

    Optional<WatcherInstance<?>> find(String id) {
        return Arrays.stream(watchers)
                .filter(watcher -> watcher.entry.id().equals(id))
                .findFirst();
    }

    boolean hasAssumed(int address) {
        for (AttackInstance attack : attacks) {
            if (address >= 0 && attack.aliases.get(address)) {
                return true;
            }
        }
        return false;
    }

    void frameHeard(Frame frame, Signal signal, boolean forThisNode) {
        for (WatcherInstance<?> watcher : watchers) {
            if (forThisNode || watcher.overhears) {
                watcher.feed(plugin -> plugin.frameHeard(frame, signal));
            }
        }
    }

    void packetHeard(Packet packet, int from, int to, boolean forThisNode) {
        for (WatcherInstance<?> watcher : watchers) {
            if (forThisNode || watcher.overhears) {
                watcher.feed(plugin -> plugin.packetHeard(packet, from, to));
            }
        }
    }

    void frameSent(Frame frame) {
        for (WatcherInstance<?> watcher : watchers) {
            watcher.run(plugin -> plugin.frameSent(frame));
        }
    }

    void packetQueued(Packet packet, int to) {
        for (WatcherInstance<?> watcher : watchers) {
            watcher.feed(plugin -> plugin.packetQueued(packet, to));
        }
    }

    void packetSent(Packet packet, int to, SendResult result) {
        for (WatcherInstance<?> watcher : watchers) {
            watcher.feed(plugin -> plugin.packetSent(packet, to, result));
        }
    }

    void parentChanged(int parent) {
        for (WatcherInstance<?> watcher : watchers) {
            watcher.run(plugin -> plugin.parentChanged(parent));
        }
    }

    void transactionEnded(int id) {
        for (WatcherInstance<?> watcher : watchers) {
            watcher.run(plugin -> plugin.transactionEnded(id));
        }
    }

    void messageReceived(Message message) {
        show(message, plugin -> plugin.messageReceived(message));
    }

    void messageRelayed(Message message) {
        show(message, plugin -> plugin.messageRelayed(message));
    }

    private void show(Message message, Consumer<Watcher> call) {
        for (WatcherInstance<?> watcher : watchers) {
            if (watcher instanceof AttackInstance || watcher.topic().equals(message.topic())) {
                watcher.feed(call);
            }
        }
    }

    /** A defence's message as the attacks let it go, or null if one swallows it. */
    @Nullable
    Message outgoing(Message original) {
        Message message = original;
        for (AttackInstance attack : attacks) {
            Message before = message;
            message = attack.decode(plugin -> plugin.outgoing(before));
            if (message == null && !attack.isStopped()) {
                return null;
            }
            message = message == null ? before : message;
        }
        return message;
    }

    Advert advertise(Advert honest) {
        Advert advert = honest;
        for (AttackInstance attack : attacks) {
            Advert before = advert;
            advert = attack.ask(plugin -> plugin.advertise(before), before);
        }
        for (DefenceInstance defence : defences) {
            Advert before = advert;
            advert = defence.ask(plugin -> plugin.advertise(before), before);
        }
        return advert;
    }

    boolean accept(Advert advert, Signal signal) {
        for (WatcherInstance<?> watcher : watchers) {
            watcher.feed(plugin -> plugin.advertHeard(advert, signal));
        }
        boolean accepted = true;
        for (DefenceInstance defence : defences) {
            // A proof that cannot even be read is a rejection.
            boolean content = Objects.equals(defence.decode(plugin -> plugin.accept(advert, signal)), true);
            accepted &= content || !defence.enforcing || defence.isStopped();
        }
        return accepted;
    }

    double weigh(int neighbour, double linkCost) {
        double cost = linkCost;
        for (DefenceInstance defence : defences) {
            double before = cost;
            double weighted = defence.ask(plugin -> checkedCost(plugin.weigh(neighbour, before)), before);
            cost = defence.enforcing && before != Double.POSITIVE_INFINITY ? weighted : before;
        }
        return cost;
    }

    int choose(int preferred) {
        int parent = preferred;
        for (AttackInstance attack : attacks) {
            int before = parent;
            parent = attack.ask(plugin -> plugin.chooseParent(before), before);
        }
        return parent;
    }

    Frame seal(Frame plain) {
        // A frame made before a sealing defence started may have no room left.
        if (plain.length() + frameOverheadBytes > Frame.MAX_BYTES) {
            return plain;
        }
        Frame frame = plain;
        for (DefenceInstance defence : defences) {
            Frame before = frame;
            frame = defence.ask(plugin -> plugin.seal(before), before);
        }
        return frame;
    }

    /** A received frame as the MAC should see it, or null if a defence refuses it. */
    @Nullable
    Frame admit(Frame received, Signal signal) {
        Frame frame = received;
        for (int i = defences.length - 1; i >= 0; i--) {
            DefenceInstance defence = defences[i];
            Frame before = frame;
            Frame admitted = defence.decode(plugin -> plugin.admit(before, signal));
            if (admitted != null) {
                frame = admitted;
            } else if (defence.enforcing && !defence.isStopped()) {
                return null;
            }
        }
        if (frame != received) {
            opened(frame);
        }
        return frame;
    }

    SortedMap<String, SortedMap<Integer, Double>> trust() {
        SortedMap<String, SortedMap<Integer, Double>> all = new TreeMap<>();
        for (DefenceInstance defence : defences) {
            all.put(defence.entry.id(), defence.inspect(plugin -> new TreeMap<>(plugin.trust()), new TreeMap<>()));
        }
        return all;
    }

    private void opened(Frame frame) {
        for (AttackInstance attack : attacks) {
            if (attack.eavesdrops) {
                attack.feed(plugin -> plugin.frameOpened(frame));
            }
        }
    }

    private static double checkedCost(double cost) {
        if (Double.isNaN(cost) || cost < 0) {
            throw new IllegalArgumentException("weigh gave a negative or undefined cost");
        }
        return cost;
    }

    private void set(List<WatcherInstance<?>> all) {
        watchers = all.toArray(NO_WATCHERS);
        attacks = all.stream().filter(AttackInstance.class::isInstance).toList().toArray(NO_ATTACKS);
        defences =
                all.stream().filter(DefenceInstance.class::isInstance).toList().toArray(NO_DEFENCES);
        overhearing = all.stream().anyMatch(watcher -> watcher.overhears);
        frameOverheadBytes = Arrays.stream(defences)
                .mapToInt(defence -> defence.frameOverheadBytes)
                .sum();
    }
}
