package org.motebed.engine.node;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.motebed.api.Address;
import org.motebed.api.frame.LinkAddress;
import org.motebed.engine.FrameTap;
import org.motebed.engine.catalogue.Catalogue;
import org.motebed.engine.catalogue.Entry;
import org.motebed.engine.device.RealRadios;
import org.motebed.engine.event.EventQueue;
import org.motebed.engine.medium.Links;
import org.motebed.engine.medium.Medium;
import org.motebed.engine.metrics.Metrics;
import org.motebed.engine.result.NodeState;
import org.motebed.engine.spec.Action;
import org.motebed.engine.spec.Devices;
import org.motebed.engine.spec.Scenario;
import org.motebed.engine.spec.Site;

/** What the nodes of one run share. */
public final class World {
    public final Scenario scenario;
    public final EventQueue events = new EventQueue();
    public final Metrics metrics;
    public final Hangs hangs = new Hangs(this);
    public final List<Node> nodes = new ArrayList<>();

    final Medium medium;
    final List<FrameTap> taps = new ArrayList<>();
    Catalogue catalogue;

    /** Null in a run without devices. */
    final @Nullable Air air;

    private final Map<Integer, Node> byAddress = new HashMap<>();

    public World(Scenario scenario, Catalogue catalogue, @Nullable RealRadios radios) {
        this.scenario = scenario;
        this.catalogue = catalogue;
        metrics = new Metrics(scenario, events);
        medium = Medium.of(scenario.radio(), events, scenario.topology().sites(), scenario.seed());
        air = radios == null ? null : new Air(this, radios);
        for (Site site : scenario.topology().sites()) {
            Node node = new Node(this, nodes.size(), site);
            nodes.add(node);
            byAddress.put(site.id(), node);
        }
        metrics.periods.begin();
    }

    public void boot() {
        nodes.forEach(node -> node.loadout.install(scenario.stack()));
    }

    public Optional<Node> node(int address) {
        return Optional.ofNullable(byAddress.get(address));
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /** Puts the nodes at new places, for the medium and the metrics alike. */
    public void move(List<Site> places, Links links) {
        medium.move(places);
        metrics.census.change(places, links);
    }

    /** Why a variant may not run on a node because of the run's real radios. */
    public Optional<String> radioProblem(Entry entry, Node node) {
        return air == null ? Optional.empty() : air.fit.problem(entry, node.address);
    }

    /** The same for effects that are yet to come, whichever nodes they pick. */
    public Optional<String> radioProblem(List<Action.Effect> effects, Catalogue variants) {
        return air == null ? Optional.empty() : air.fit.problem(effects, variants);
    }

    LinkAddress linkAddress(int node) {
        return air == null ? LinkAddress.ofShort(node) : air.addresses.of(node);
    }

    RadioPort port(Node node, int index) {
        Optional<Devices.Radio> device = scenario.devices().radioOf(node.address);
        return air == null || device.isEmpty()
                ? new RadioPort(node, medium, index)
                : air.port(node, index, device.get());
    }

    public void tap(FrameTap tap) {
        taps.add(tap);
    }

    /** Replaces the running instances of variants that changed, and takes off those that are gone. */
    public void setCatalogue(Catalogue next) {
        Catalogue previous = catalogue;
        catalogue = next;
        for (Entry old : previous.entries()) {
            List<Node> running =
                    nodes.stream().filter(node -> node.loadout.runs(old.id())).toList();
            Optional<Entry> successor = next.find(old.id()).filter(entry -> entry.kind() == old.kind());
            if (running.isEmpty()
                    || successor.map(entry -> entry.variant() == old.variant()).orElse(false)) {
                continue;
            }
            metrics.periods.beginPhase();
            metrics.periods.acted(
                    successor.isPresent() ? "update" : "remove",
                    old.id(),
                    running.stream().map(Node::address).toList());
            running.forEach(node -> node.loadout.reload(old.id(), successor.isPresent()));
        }
        events.purge();
    }

    public List<NodeState> states() {
        Map<Integer, Integer> parents = new HashMap<>();
        nodes.forEach(node -> parents.put(node.address, node.parent()));
        return nodes.stream()
                .map(node -> node.state(hopsAlong(at -> parents.getOrDefault(at, Address.NONE), node.address)))
                .toList();
    }

    /** One node's state, at a cost that does not grow with the network. */
    public NodeState state(Node node) {
        return node.state(hopsAlong(at -> node(at).map(Node::parent).orElse(Address.NONE), node.address));
    }

    private OptionalInt hopsAlong(IntUnaryOperator parentOf, int from) {
        int at = from;
        for (int hops = 0; hops <= nodes.size() && at != Address.NONE; hops++) {
            if (at == scenario.topology().sink()) {
                return OptionalInt.of(hops);
            }
            at = parentOf.applyAsInt(at);
        }
        return OptionalInt.empty();
    }
}
