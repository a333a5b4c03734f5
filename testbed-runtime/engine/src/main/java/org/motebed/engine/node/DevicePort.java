package org.motebed.engine.node;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.motebed.api.Capability;
import org.motebed.api.frame.Frame;
import org.motebed.api.frame.Signal;
import org.motebed.api.mac.Outgoing;
import org.motebed.api.mac.SendStatus;
import org.motebed.api.radio.Outcome;
import org.motebed.api.radio.RadioSetup;
import org.motebed.engine.device.RealRadios;
import org.motebed.engine.medium.Medium;
import org.motebed.engine.metrics.Fate;
import org.motebed.engine.metrics.Purpose;
import org.motebed.engine.spec.Devices;
import org.motebed.engine.spec.Network;
import org.motebed.engine.spec.RadioModel;

/**
 * The radio of a node that has a device. The simulated radio stays, to meter energy and, on a node that is also
 * simulated, to carry the same frames in the medium.
 *
 * <p>Acknowledgements are due within microseconds, so the firmware sends and awaits them. The MAC does not notice: for
 * it a transmission lasts until the device has reported, and the acknowledgement follows at once.
 */
final class DevicePort extends RadioPort {
    private static final Signal UNMEASURED = new Signal(Double.NaN, 0);

    private final Air air;
    private final Devices.Radio spec;
    private final RealRadios.Device device;
    private final Echoes echoes = new Echoes();
    private @Nullable RadioSetup setup;
    private @Nullable DeviceTransmission current;

    // The datagram that the MAC is serving, and how the device has fared with it.
    private @Nullable Send carried;
    private @Nullable Send served;
    private @Nullable DeviceTransmission previous;
    private int unknownToMac;

    DevicePort(Node node, int index, Air air, Devices.Radio spec) {
        super(node, spec.alsoSimulated() ? node.world.medium : solitude(node), spec.alsoSimulated() ? index : 0);
        this.air = air;
        this.spec = spec;
        if (!spec.alsoSimulated()) {
            // The medium expects a radio at every site. This one is never switched on.
            node.world.medium.attach(index, node.battery, this);
        }
        device = air.radios.of(node.address);
        device.onReceive((frame, signal) -> node.world.events.defer(() -> heardByDevice(frame, signal)));
    }

    private static Medium solitude(Node node) {
        return Medium.of(new RadioModel.Ideal(1), node.world.events, List.of(node.site), 0);
    }

    @Override
    void reset() {
        current = null;
        super.reset();
    }

    @Override
    void switchOff() {
        current = null;
        super.switchOff();
        applySetup();
    }

    @Override
    void applyWakefulness() {
        super.applyWakefulness();
        applySetup();
    }

    /** Tells the device what the stack now wants of it, if that has changed. */
    @Override
    void applySetup() {
        Network network = node.world.scenario.network();
        double dbm = effectivePowerDbm();
        boolean otherPower = dbm != node.world.scenario.radio().txPowerDbm();
        if (otherPower && !offers(Capability.POWER_CONTROL)) {
            air.warnOnce(
                    "power",
                    () -> "node " + node.address + " cannot change its power: it has a " + spec.driver() + " device");
        }
        RadioSetup wanted = new RadioSetup(
                network.channel(),
                network.panId(),
                node.address,
                air.addresses.eui(node.address),
                isAwake(),
                overhears() && offers(Capability.PROMISCUOUS_RADIO),
                offers(Capability.MANY_ADDRESSES) ? aliases() : List.of(),
                otherPower && offers(Capability.POWER_CONTROL) ? OptionalDouble.of(dbm) : OptionalDouble.empty());
        if (!wanted.equals(setup)) {
            setup = wanted;
            device.setUp(wanted);
        }
    }

    private List<Integer> aliases() {
        return Arrays.stream(node.seams.attacks)
                .flatMap(attack -> attack.aliases.stream().boxed())
                .toList();
    }

    private boolean offers(Capability capability) {
        return spec.abilities().offers().contains(capability);
    }

    @Override
    boolean transmitForAttack(AttackInstance attack, @Nullable Frame frame, long durationUs) {
        if (frame == null) {
            throw new IllegalStateException(
                    "noise exists in simulation alone, and node " + node.address + " has a device");
        }
        return current == null && super.transmitForAttack(attack, frame, durationUs);
    }

    @Override
    public boolean transmit(Frame frame) {
        // A simulated neighbour gets its acknowledgement even while the device is busy.
        return (current == null || frame.type() == Frame.Type.ACK) && super.transmit(frame);
    }

    @Override
    public boolean transmit(Frame frame, Outgoing outgoing) {
        carried = (Send) outgoing;
        try {
            return current == null && super.transmit(frame, outgoing);
        } finally {
            carried = null;
        }
    }

    @Override
    void begun(@Nullable Instance<?> owner, Frame plain, Frame onAir, Purpose purpose, int defenceBytes) {
        if (owner instanceof MacInstance && onAir.type() == Frame.Type.ACK) {
            // The firmware has sent the real one, for which this stands.
            recordUnlessSimulated(onAir, purpose, defenceBytes);
            return;
        }
        DeviceTransmission transmission = new DeviceTransmission(owner, plain, onAir);
        current = transmission;
        Send send = carried;
        DeviceTransmission before = send != null && send == served ? previous : null;
        if (send != null) {
            unknownToMac = before == null ? 0 : unknownToMac;
            served = send;
            previous = transmission;
        }
        if (onAir.pan() != node.world.scenario.network().panId()) {
            air.facts.withheldFrame();
            transmission.outcome = Outcome.FAILED;
        } else if (before != null && before.isRepeatedBy(plain) && firmwareHasRetried(before)) {
            transmission.outcome = before.outcome;
            unknownToMac--;
        } else {
            handOver(transmission, send, () -> recordUnlessSimulated(onAir, purpose, defenceBytes));
        }
    }

    private static boolean firmwareHasRetried(DeviceTransmission transmission) {
        return transmission.outcome != null && transmission.outcome.transmissions() > 1;
    }

    private void handOver(DeviceTransmission transmission, @Nullable Send send, Runnable record) {
        Frame frame = transmission.onAir;
        applySetup();
        Air.Sighting sighting = air.sending(node, frame, record);
        boolean onlyACopy = spec.alsoSimulated()
                && node.world.node(frame.destination()).isPresent()
                && node.world.scenario.devices().radioOf(frame.destination()).isEmpty();
        if (onlyACopy) {
            // Real neighbours may overhear it, but the medium alone decides what becomes of it.
            transmission.outcome = Outcome.NO_ACK;
        }
        device.transmit(
                frame,
                frame.ackRequest() && !onlyACopy,
                outcome -> node.world.events.defer(() -> {
                    if (outcome.transmissions() > 0 && outcome.status() != Outcome.Status.FAILED) {
                        sighting.confirm();
                        IntStream.range(1, outcome.transmissions()).forEach(retry -> record.run());
                    }
                    if (!onlyACopy) {
                        reported(transmission, send, outcome);
                    }
                }));
    }

    private void reported(DeviceTransmission transmission, @Nullable Send send, Outcome outcome) {
        transmission.outcome = outcome;
        if (send != null && send == served && !transmission.acknowledgedInSimulation) {
            unknownToMac += outcome.transmissions() - 1;
        }
        if (outcome.transmissions() > 0 && air.isOutside(transmission.onAir.destination())) {
            if (send != null && send.packet != null) {
                node.world.metrics.ledger.sentOutside(send.packet);
            }
            if (isAcknowledged(transmission)) {
                air.fromOutside(Frame.ack(transmission.onAir.sequence()));
            }
        }
        if (transmission == current && transmission.isOver()) {
            conclude(transmission);
        }
    }

    private static boolean isAcknowledged(DeviceTransmission transmission) {
        return transmission.onAir.ackRequest()
                && transmission.outcome != null
                && transmission.outcome.status() == Outcome.Status.SENT;
    }

    @Override
    void ended(@Nullable Instance<?> owner, @Nullable Frame plain, @Nullable Frame onAir) {
        DeviceTransmission transmission = current;
        if (transmission == null || transmission.onAir != onAir) {
            super.ended(owner, plain, onAir);
            return;
        }
        transmission.simulationDone = true;
        if (transmission.isOver()) {
            conclude(transmission);
        }
    }

    private void conclude(DeviceTransmission transmission) {
        current = null;
        super.ended(transmission.sender, transmission.plain, transmission.onAir);
        if (isAcknowledged(transmission) && !transmission.acknowledgedInSimulation && node.up) {
            super.received(Frame.ack(transmission.onAir.sequence()), UNMEASURED);
        }
    }

    @Override
    void release(AttackInstance attack) {
        if (current != null && current.sender == attack) {
            current = null;
        }
        super.release(attack);
    }

    /** Puts right what the MAC cannot know: why a frame went unanswered, and how often it really was on the air. */
    @Override
    void finish(Send send, SendStatus status, int attempts) {
        DeviceTransmission last = send == served ? previous : null;
        served = null;
        previous = null;
        Outcome outcome = last == null || last.acknowledgedInSimulation ? null : last.outcome;
        boolean carriedBySimulation = spec.alsoSimulated() && status == SendStatus.SENT;
        if (last == null || outcome == null) {
            super.finish(send, status, attempts);
        } else if (outcome.status() == Outcome.Status.SENT || carriedBySimulation) {
            boolean outside = outcome.status() == Outcome.Status.SENT && air.isOutside(last.onAir.destination());
            send.fate = outside && status == SendStatus.SENT ? Fate.OUTSIDE : null;
            super.finish(send, status, Math.max(1, attempts + unknownToMac));
        } else {
            send.fate = outcome.status() == Outcome.Status.FAILED ? Fate.RADIO_DOWN : null;
            boolean unanswered = outcome.status() == Outcome.Status.NO_ACK;
            super.finish(send, unanswered ? status : SendStatus.CHANNEL_BUSY, Math.max(0, attempts + unknownToMac));
        }
    }

    @Override
    public void sending(Frame frame) {
        if (spec.alsoSimulated()) {
            super.sending(frame);
        }
    }

    private void recordUnlessSimulated(Frame frame, Purpose purpose, int defenceBytes) {
        if (!spec.alsoSimulated()) {
            record(frame, purpose, defenceBytes);
        }
    }

    /** From the simulated medium. */
    @Override
    public void received(Frame onAir, Signal signal) {
        DeviceTransmission transmission = current;
        if (onAir.type() != Frame.Type.ACK) {
            if (echoes.isSecond(onAir, true, node.world.events.nowUs())) {
                return;
            }
        } else if (transmission != null
                && transmission.simulationDone
                && transmission.onAir.ackRequest()
                && transmission.onAir.sequence() == onAir.sequence()) {
            transmission.acknowledgedInSimulation = true;
            conclude(transmission);
        }
        super.received(onAir, signal);
    }

    private void heardByDevice(Frame frame, Signal signal) {
        if (frame.type() != Frame.Type.ACK
                && air.heard(node, frame)
                && node.up
                && wants(frame)
                && !(spec.alsoSimulated() && echoes.isSecond(frame, false, node.world.events.nowUs()))) {
            super.received(frame, signal);
        }
    }

    @Override
    public boolean isTransmitting() {
        return current != null || super.isTransmitting();
    }

    @Override
    public void setChannel(int channel) {
        if (channel != node.world.scenario.network().channel()) {
            throw new IllegalStateException("a node with a device stays on the scenario's channel");
        }
    }

    @Override
    public void setPromiscuous(boolean on) {
        super.setPromiscuous(on);
        applySetup();
    }
}
