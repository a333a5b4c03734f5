package org.motebed.engine.node;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    /** The firmware keeps acknowledgements to itself, so each is given the signal of its sender's latest frame. */
    private final Map<Integer, Signal> signals = new HashMap<>();

    private @Nullable RadioSetup setup;
    private @Nullable DeviceTransmission current;
    private @Nullable DeviceAttempts attempts;

    /** The datagram whose frame the MAC is handing over in this very call. */
    private @Nullable Send carried;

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
        attempts = null;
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
        boolean otherPower = dbm != node.world.scenario.radio().txPowerDbm()
                || Arrays.stream(node.seams.attacks).anyMatch(attack -> attack.txPowerDbm.isPresent());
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
                isAwake() || current != null,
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
            // The firmware has sent the real one.
            return;
        }
        DeviceTransmission transmission = new DeviceTransmission(owner, plain, onAir);
        current = transmission;
        if (attempts != null && attempts.send == carried) {
            attempts.repeat(transmission);
        } else if (carried != null) {
            attempts = new DeviceAttempts(carried, transmission);
        }
        if (onAir.pan() != node.world.scenario.network().panId()) {
            air.facts.withheldFrame();
            transmission.outcome = Outcome.FAILED;
        } else if (transmission.outcome == null) {
            handOver(transmission, carried, () -> recordUnlessSimulated(onAir, purpose, defenceBytes));
        }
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
        if (attempts != null && attempts.send == send && !transmission.acknowledgedInSimulation) {
            attempts.reported(outcome);
        }
        if (outcome.transmissions() > 0 && air.isOutside(transmission.onAir.destination())) {
            if (send != null && send.packet != null) {
                node.world.metrics.ledger.sentOutside(send.packet);
            }
            if (transmission.isAcknowledgedOnAir()) {
                air.fromOutside(Frame.ack(transmission.onAir.sequence()));
            }
        }
        if (transmission == current && transmission.isOver()) {
            conclude(transmission);
        }
    }

    @Override
    void ended(@Nullable Instance<?> owner, @Nullable Frame plain, @Nullable Frame onAir) {
        DeviceTransmission transmission = current;
        if (transmission == null || transmission.onAir != onAir) {
            super.ended(owner, plain, onAir);
            // A radio that was told to sleep does so only now.
            applySetup();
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
        if (transmission.isAcknowledgedOnAir() && !transmission.acknowledgedInSimulation && node.up) {
            Frame frame = transmission.onAir;
            super.received(Frame.ack(frame.sequence()), signals.getOrDefault(frame.destination(), UNMEASURED));
        }
        applySetup();
    }

    @Override
    void release(AttackInstance attack) {
        if (current != null && current.sender == attack) {
            current = null;
        }
        super.release(attack);
    }

    @Override
    void finish(Send send, SendStatus status, int macAttempts) {
        DeviceAttempts ended = attempts;
        attempts = null;
        if (ended != null && ended.send == send) {
            ended.finish(node.link, status, macAttempts, spec.alsoSimulated(), air);
        } else {
            super.finish(send, status, macAttempts);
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
        } else if (transmission != null) {
            if (!answers(onAir, transmission)) {
                return;
            }
            transmission.acknowledgedInSimulation = true;
            conclude(transmission);
        }
        super.received(onAir, signal);
    }

    /** A device may take long enough for a stranger's acknowledgement with the same number to come by. */
    private boolean answers(Frame ack, DeviceTransmission transmission) {
        Frame frame = transmission.onAir;
        return transmission.simulationDone
                && frame.ackRequest()
                && frame.sequence() == ack.sequence()
                && !air.isOutside(frame.destination())
                && node.world.scenario.devices().isSimulated(frame.destination());
    }

    private void heardByDevice(Frame frame, Signal signal) {
        if (frame.type() == Frame.Type.ACK || !air.heard(node, frame) || !node.up || !wants(frame)) {
            return;
        }
        signals.put(frame.source(), signal);
        if (frame.ackRequest() && node.answersTo(frame.destination())) {
            recordUnlessSimulated(Frame.ack(frame.sequence()), Purpose.ACK, 0);
        }
        if (!(spec.alsoSimulated() && echoes.isSecond(frame, false, node.world.events.nowUs()))) {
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
