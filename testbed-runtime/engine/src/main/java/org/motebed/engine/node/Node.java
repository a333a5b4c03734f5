package org.motebed.engine.node;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.motebed.api.Address;
import org.motebed.api.RandomStream;
import org.motebed.api.frame.Bytes;
import org.motebed.api.frame.LinkAddress;
import org.motebed.api.routing.Neighbour;
import org.motebed.api.routing.Packet;
import org.motebed.api.routing.Routing;
import org.motebed.engine.dataset.Features;
import org.motebed.engine.dataset.Labels;
import org.motebed.engine.energy.Battery;
import org.motebed.engine.metrics.Account;
import org.motebed.engine.metrics.Fate;
import org.motebed.engine.random.SeededStream;
import org.motebed.engine.result.NodeState;
import org.motebed.engine.spec.Hardware;
import org.motebed.engine.spec.Site;
import org.motebed.engine.spec.Use;

/** One mote: its hardware, and the parts of its stack wired together. */
public final class Node {
    /** Where it starts; its account knows where it is. */
    public final Site site;

    public final Account account;
    public final Loadout loadout;

    final World world;
    final int address;
    final LinkAddress linkAddress;
    final DriftingClock clock;
    final Battery battery;
    final Seams seams = new Seams();
    final RadioPort port;
    final LinkQueue link;
    final Forwarder forwarder;
    final Messenger messenger;

    @Nullable
    MacInstance mac;

    @Nullable
    RoutingInstance routing;

    boolean up = true;

    /** The counters of the data set's current window; null in a run without one. */
    public @Nullable Features features;

    private @Nullable Labels labels;

    /** Streams outlive their plug-in, so that a restarted one does not repeat its draws. */
    private final Map<String, RandomStream> streams = new HashMap<>();

    Node(World world, int index, Site site) {
        this.world = world;
        this.site = site;
        address = site.id();
        linkAddress = world.linkAddress(address);
        Hardware hardware = world.scenario.hardware();
        clock = new DriftingClock(
                hardware.clockDriftPpm() * 1e-6 * ownRandom("clock").nextGaussian());
        battery = new Battery(
                world.events,
                isSink() ? Double.POSITIVE_INFINITY : hardware.batteryJoules(),
                hardware.baselineMw(),
                this::fail);
        account = world.metrics.census.enrol(battery);
        port = world.port(this, index);
        link = new LinkQueue(this);
        forwarder = new Forwarder(this);
        messenger = new Messenger(this);
        loadout = new Loadout(this);
    }

    public int address() {
        return address;
    }

    public boolean isSink() {
        return address == world.scenario.topology().sink();
    }

    public boolean isUp() {
        return up;
    }

    /** Switches the node off. It forgets everything but which variants it runs. */
    public void fail() {
        if (up) {
            loadout.halt();
            up = false;
            link.clear();
            port.switchOff();
            forwarder.loseHeld(Fate.NODE_DOWN);
            world.metrics.census.setUp(account, false);
            relabel();
        }
    }

    /** Boots the node again, with a new battery if its own is empty. */
    public void revive() {
        if (!up) {
            up = true;
            battery.replaceIfEmpty();
            world.metrics.census.setUp(account, true);
            relabel();
            loadout.boot();
        }
    }

    /** Sends a packet of the node's application. */
    public void produce(int destination, Bytes payload) {
        Packet packet = new Packet(Packet.Kind.DATA, address, destination, payload);
        world.metrics.ledger.produced(account, packet);
        if (features != null) {
            features.packetOriginated();
        }
        forwarder.route(packet, Address.NONE);
    }

    /** Floods a piece of the application's code update. It loads the network, but is no packet in the books. */
    public void floodUpdate(int bytes) {
        messenger.floodUpdate(Bytes.of(new byte[bytes]));
    }

    /** A stream of the node itself. No variant can have this owner's name. */
    public RandomStream ownRandom(String purpose) {
        return random("(node)", purpose);
    }

    /** Has the node keep the data set's labels up to date from now on. */
    public Labels keepLabels() {
        Labels kept = new Labels();
        labels = kept;
        relabel();
        return kept;
    }

    void relabel() {
        if (labels != null) {
            labels.changed(
                    world.events.nowUs(),
                    up,
                    loadout.variants().attacks().stream().map(Use::id).toList());
        }
    }

    RandomStream random(String owner, String purpose) {
        return streams.computeIfAbsent(
                owner + "/" + purpose, key -> SeededStream.of(world.scenario.seed(), address, owner, purpose));
    }

    boolean answersTo(int destination) {
        return destination == address || seams.hasAssumed(destination);
    }

    LinkAddress linkAddress(int other) {
        return other == address ? linkAddress : world.linkAddress(other);
    }

    int parent() {
        return routing == null ? Address.NONE : routing.inspect(Routing::parent, Address.NONE);
    }

    NodeState state(OptionalInt hops) {
        int parent = parent();
        List<Neighbour> neighbours =
                routing == null ? List.of() : routing.inspect(plugin -> List.copyOf(plugin.neighbours()), List.of());
        return new NodeState(
                account.site(),
                isSink(),
                up,
                parent == Address.NONE ? OptionalInt.empty() : OptionalInt.of(parent),
                hops,
                account.sent(),
                account.delivered(),
                account.hasUnknown(),
                account.forwarded(),
                battery.use(),
                battery.remainingJoules(),
                battery.use().lifetimeSeconds(battery.cellJoules()),
                battery.firstEmptyUs(),
                loadout.variants(),
                account.attacksRun(),
                neighbours,
                seams.trust());
    }
}
