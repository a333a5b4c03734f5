package org.motebed.engine.node;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.motebed.api.Address;
import org.motebed.api.defence.Defence;
import org.motebed.api.frame.Bytes;
import org.motebed.api.routing.Neighbour;
import org.motebed.api.routing.Packet;
import org.motebed.engine.catalogue.Catalogue;
import org.motebed.engine.catalogue.Entry;
import org.motebed.engine.catalogue.Kind;
import org.motebed.engine.metrics.Fate;
import org.motebed.engine.result.NodeState;
import org.motebed.engine.spec.Mode;
import org.motebed.engine.spec.Stack;
import org.motebed.engine.spec.Use;

/**
 * Which variants a node runs, and the swapping of their instances. The choices survive a failure of the node, and
 * may change while it is down; the instances exist only while it is up.
 */
public final class Loadout {
    private final Node node;
    private final Layer mac = new Layer(Kind.MAC);
    private final Layer routing = new Layer(Kind.ROUTING);
    private final Map<String, Chosen> watchers = new LinkedHashMap<>();

    private record Chosen(Use use, Kind kind) {}

    /** The choice of MAC or routing protocol, with the way back. */
    private final class Layer {
        final Kind kind;
        final Set<String> faulted = new HashSet<>();

        @Nullable
        Use current;

        @Nullable
        Use previous;

        Layer(Kind kind) {
            this.kind = kind;
        }

        boolean runs(String id) {
            return current != null && current.id().equals(id);
        }

        void choose(Use use) {
            previous = runs(use.id()) ? previous : current;
            current = use;
            faulted.remove(use.id());
        }

        void fallBack() {
            Catalogue catalogue = node.world.catalogue;
            current = Stream.concat(Stream.ofNullable(previous), Stream.of(Use.of(Catalogue.defaultId(kind))))
                    .filter(use -> !faulted.contains(use.id()))
                    .filter(use -> catalogue
                            .find(use.id())
                            .filter(entry -> entry.kind() == kind)
                            .isPresent())
                    .findFirst()
                    .orElse(null);
            previous = null;
        }
    }

    Loadout(Node node) {
        this.node = node;
    }

    public boolean runs(String id) {
        return mac.runs(id) || routing.runs(id) || watchers.containsKey(id);
    }

    /** The node's variants as they would be with one more, or with another MAC or routing protocol. */
    public List<Entry> with(Entry added) {
        Stream<Entry> kept = Stream.concat(
                        Stream.of(mac, routing)
                                .filter(layer -> layer.kind != added.kind())
                                .flatMap(layer -> Stream.ofNullable(layer.current)),
                        watchers.values().stream().map(Chosen::use))
                .map(this::entry);
        return Stream.concat(Stream.of(added), kept).toList();
    }

    /** Every choice that may yet make an instance, those to fall back on included. */
    public Stream<Use> uses() {
        return Stream.concat(
                Stream.of(mac, routing)
                        .flatMap(layer ->
                                Stream.concat(Stream.ofNullable(layer.current), Stream.ofNullable(layer.previous))),
                watchers.values().stream().map(Chosen::use));
    }

    public void swap(Use use) {
        Layer layer = entry(use).kind() == Kind.MAC ? mac : routing;
        layer.choose(use);
        restart(layer);
    }

    public void start(Use use) {
        stopInstance(use.id());
        watchers.put(use.id(), new Chosen(use, entry(use).kind()));
        reportAttacks();
        startInstance(use);
    }

    public void stop(String id) {
        stopInstance(id);
        watchers.remove(id);
        reportAttacks();
    }

    public void setMode(String id, Mode mode) {
        watchers.computeIfPresent(
                id, (key, chosen) -> new Chosen(new Use(id, chosen.use.settings(), mode), chosen.kind));
        if (node.seams.find(id).orElse(null) instanceof DefenceInstance defence
                && defence.enforcing != (mode == Mode.ENFORCE)) {
            defence.enforcing = mode == Mode.ENFORCE;
            defence.run(Defence::modeChanged);
            node.forwarder.reconsiderLater();
        }
    }

    void install(Stack stack) {
        mac.choose(stack.mac());
        routing.choose(stack.routing());
        stack.defences().forEach(use -> watchers.put(use.id(), new Chosen(use, Kind.TRUST)));
        boot();
    }

    void boot() {
        restart(mac);
        restart(routing);
        watchers.values().forEach(chosen -> startInstance(chosen.use));
    }

    void halt() {
        watchers.keySet().forEach(this::stopInstance);
        Stream.<Instance<?>>concat(Stream.ofNullable(node.routing), Stream.ofNullable(node.mac))
                .forEach(Instance::stop);
        node.routing = null;
        node.mac = null;
    }

    /** Follows a bundle that was updated, or that is no longer there. */
    void reload(String id, boolean available) {
        Chosen chosen = watchers.get(id);
        if (chosen == null) {
            Layer layer = mac.runs(id) ? mac : routing;
            if (!available) {
                layer.fallBack();
            }
            restart(layer);
        } else if (available) {
            start(chosen.use);
        } else {
            stop(id);
        }
    }

    /** Starts afresh the plug-ins that may hold keys, because the node has lost its keys or has them back. */
    void rekeyLater() {
        node.world.events.defer(() -> {
            restart(mac);
            chosen(Kind.TRUST).forEach(this::start);
        });
    }

    /** Takes off an instance that threw, unless it has been replaced meanwhile. */
    void evict(Instance<?> faulty) {
        String id = faulty.entry.id();
        if (faulty == node.mac || faulty == node.routing) {
            Layer layer = faulty == node.mac ? mac : routing;
            layer.faulted.add(id);
            layer.fallBack();
            restart(layer);
        } else if (node.seams.find(id).orElse(null) == faulty) {
            stop(id);
        }
    }

    NodeState.Variants variants() {
        return new NodeState.Variants(
                Optional.ofNullable(mac.current),
                Optional.ofNullable(routing.current),
                chosen(Kind.TRUST),
                chosen(Kind.ATTACK));
    }

    private void restart(Layer layer) {
        if (node.up && layer == mac) {
            restartMac(layer.current);
        } else if (node.up) {
            restartRouting(layer.current);
        }
    }

    private void restartMac(@Nullable Use use) {
        if (node.mac != null) {
            node.mac.stop();
            node.mac = null;
        }
        node.link.recall();
        node.port.reset();
        if (use != null) {
            MacInstance next = new MacInstance(node, entry(use), use.settings());
            node.mac = next;
            next.construct();
            next.start();
            node.link.wakeMac();
        }
    }

    private void restartRouting(@Nullable Use use) {
        List<Packet> packets = new ArrayList<>();
        List<Neighbour> neighbours = List.of();
        RoutingInstance old = node.routing;
        if (old != null) {
            neighbours = old.ask(plugin -> List.copyOf(plugin.neighbours()), List.of());
            List<Packet> held = old.ask(plugin -> List.copyOf(plugin.handOver()), List.of());
            old.stop();
            packets.addAll(node.link.withdraw(old));
            packets.addAll(held);
            node.routing = null;
            node.forwarder.loseHeld(Fate.SWAP);
            node.seams.parentChanged(Address.NONE);
        }
        if (use != null) {
            RoutingInstance next = new RoutingInstance(node, entry(use), use.settings(), neighbours);
            node.routing = next;
            next.construct();
            next.start();
            for (Packet packet : packets) {
                node.forwarder.setFate(packet, Fate.IN_FLIGHT);
                node.forwarder.route(packet.withHeader(Bytes.EMPTY), Address.NONE);
            }
        }
    }

    private void startInstance(Use use) {
        if (node.up) {
            Entry entry = entry(use);
            WatcherInstance<?> watcher = entry.kind() == Kind.ATTACK
                    ? new AttackInstance(node, entry, use.settings())
                    : new DefenceInstance(node, entry, use);
            watcher.construct();
            node.seams.add(watcher);
            watcher.start();
            watcher.reconsider();
        }
    }

    private void stopInstance(String id) {
        node.seams.find(id).ifPresent(watcher -> {
            watcher.stop();
            node.seams.remove(watcher);
            if (watcher instanceof AttackInstance attack) {
                node.port.release(attack);
                if (attack.outsider) {
                    rekeyLater();
                }
            }
            node.port.applySetup();
            watcher.reconsider();
        });
    }

    private void reportAttacks() {
        node.relabel();
        node.world.metrics.census.setAttacks(
                node.account, chosen(Kind.ATTACK).stream().map(Use::id).toList());
    }

    private List<Use> chosen(Kind kind) {
        return watchers.values().stream()
                .filter(chosen -> chosen.kind == kind)
                .map(Chosen::use)
                .toList();
    }

    private Entry entry(Use use) {
        return node.world.catalogue.get(use.id());
    }
}
