package org.motebed.engine.node;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.motebed.api.Address;
import org.motebed.api.Time;
import org.motebed.api.frame.Bytes;
import org.motebed.api.frame.Frame;
import org.motebed.api.frame.LinkAddress;
import org.motebed.engine.device.RadioFit;
import org.motebed.engine.device.RealRadios;
import org.motebed.engine.metrics.DeviceFacts;
import org.motebed.engine.spec.Devices;

/** What the real radios of a run share. It tells our own frames from outside ones, and records each once. */
final class Air {
    /** Far longer than a frame takes from one of our radios to another, even on a busy host. */
    private static final long MEMORY_US = Time.seconds(10);

    private static final int MAX_REMEMBERED = 4096;

    /** A frame that our radios sent or heard a moment ago. */
    static final class Sighting {
        private final long timeUs;

        /** Null for a frame from outside. */
        private final @Nullable Node sender;

        private final Set<Integer> hearers = new HashSet<>();
        private @Nullable Runnable record;

        private Sighting(long timeUs, @Nullable Node sender, @Nullable Runnable record) {
            this.timeUs = timeUs;
            this.sender = sender;
            this.record = record;
        }

        /** A frame counts as sent at the first sign of that: its radio's word, or another radio hearing it. */
        void confirm() {
            Runnable once = record;
            record = null;
            if (once != null) {
                once.run();
            }
        }
    }

    final RealRadios radios;
    final RadioFit fit;
    final AddressBook addresses;
    final DeviceFacts facts;

    private final World world;
    private final Map<Bytes, Sighting> recent = new LinkedHashMap<>();
    private final Set<String> warned = new HashSet<>();

    Air(World world, RealRadios radios) {
        this.world = world;
        this.radios = radios;
        fit = new RadioFit(world.scenario, radios.allowsAttacks());
        addresses = new AddressBook(world.scenario.devices(), radios);
        facts = Objects.requireNonNull(world.metrics.census.deviceFacts());
        facts.describeAlso(radios::describe);
    }

    /** Made here, so that a run without devices never loads the subclass, and its calls stay direct. */
    RadioPort port(Node node, int index, Devices.Radio device) {
        return new DevicePort(node, index, this, device);
    }

    Sighting sending(Node sender, Frame frame, @Nullable Runnable record) {
        return remember(frame, new Sighting(world.events.nowUs(), sender, record));
    }

    /** Books a frame that a node's device has heard, and tells whether its stack should see it. */
    boolean heard(Node hearer, Frame frame) {
        int pan = world.scenario.network().panId();
        if (frame.pan() != pan && frame.pan() != Address.BROADCAST) {
            facts.foreignFrame();
            warnOnce(
                    "pan",
                    () -> "node " + hearer.address + " ignores frames of PAN 0x" + Integer.toHexString(frame.pan())
                            + ", because network.pan-id is 0x" + Integer.toHexString(pan));
            return false;
        }
        Sighting seen = recent.get(frame.bytes());
        if (seen != null && world.events.nowUs() - seen.timeUs > MEMORY_US) {
            seen = null;
        }
        if (seen != null && seen.sender != null) {
            seen.confirm();
            facts.heard(hearer.account, seen.sender.account);
            return seen.sender != hearer;
        }
        // The same bytes again at the same node are a retry, and so another frame.
        if (seen == null || !seen.hearers.add(hearer.address)) {
            remember(frame, new Sighting(world.events.nowUs(), null, null))
                    .hearers
                    .add(hearer.address);
            fromOutside(frame);
        }
        return !isForNamesake(frame.datagram().destinationAddress());
    }

    /** Whether a frame for this address may be taken by a node that this process does not run. */
    boolean isOutside(int destination) {
        return destination == Address.BROADCAST
                ? !world.scenario.devices().external().isEmpty()
                : world.metrics.census.behind(destination) == null;
    }

    void fromOutside(Frame frame) {
        facts.outsideFrame();
        int channel = world.scenario.network().channel();
        world.taps.forEach(tap -> tap.frame(world.events.nowUs(), frame.source(), channel, frame));
        if (world.node(frame.source()).isEmpty()) {
            addresses.learn(frame.datagram().sourceAddress());
        } else {
            warnOnce(
                    "twin",
                    () -> "a radio outside this run sends as node " + frame.source()
                            + "; if another process runs that node, list it in 'devices' with 'external: true'");
        }
    }

    void warnOnce(String topic, Supplier<String> line) {
        if (warned.add(topic)) {
            radios.warn(line.get());
        }
    }

    /** Plug-ins know a node by 16 bits, which a stranger's EUI-64 may share with one of ours. */
    private boolean isForNamesake(LinkAddress destination) {
        return destination.extended()
                && world.node(destination.node()).isPresent()
                && destination.value() != addresses.eui(destination.node());
    }

    private Sighting remember(Frame frame, Sighting sighting) {
        recent.remove(frame.bytes());
        recent.put(frame.bytes(), sighting);
        if (recent.size() > MAX_REMEMBERED) {
            recent.remove(recent.keySet().iterator().next());
        }
        return sighting;
    }
}
