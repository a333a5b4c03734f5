package org.motebed.engine.node;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.motebed.api.Address;
import org.motebed.api.attack.Attack;
import org.motebed.api.frame.Datagram;
import org.motebed.api.frame.Frame;
import org.motebed.api.frame.LinkAddress;
import org.motebed.api.frame.Signal;
import org.motebed.api.mac.Outgoing;
import org.motebed.api.mac.Phy;
import org.motebed.api.mac.Radio;
import org.motebed.api.mac.SendStatus;
import org.motebed.api.routing.Packet;
import org.motebed.engine.event.Event;
import org.motebed.engine.medium.Medium;
import org.motebed.engine.medium.Transceiver;
import org.motebed.engine.metrics.Purpose;

/** The radio as the stack uses it: the MAC's wishes, the attacks' overrides, the address filter and the sealing. */
class RadioPort implements Radio, Transceiver.Listener {
    private static final int FIRST_CHANNEL = 11;
    private static final int LAST_CHANNEL = 26;
    private static final double MAX_POWER_DBM = 100;
    private static final int NO_ACK = -1;

    final Node node;
    private final Seams seams;
    private final Transceiver radio;
    private final int pan;
    private final Event napEnd = Event.of(this::applyWakefulness);
    private int sequence;
    private boolean macAwake;
    private boolean macPromiscuous;
    private double macPowerDbm;
    private int awaitedAck = NO_ACK;

    // The transmission in progress.
    private @Nullable Instance<?> sender;
    private @Nullable Frame plain;
    private @Nullable Frame sealed;
    private Purpose purpose = Purpose.CONTROL;
    private int defenceBytes;

    RadioPort(Node node, Medium medium, int index) {
        this.node = node;
        seams = node.seams;
        radio = medium.attach(index, node.battery, this);
        pan = node.world.scenario.network().panId();
        sequence = node.ownRandom("sequence").nextInt(256);
    }

    static double checkedPower(double dbm) {
        if (!(Math.abs(dbm) <= MAX_POWER_DBM)) {
            throw new IllegalArgumentException("no radio sends at " + dbm + " dBm");
        }
        return dbm;
    }

    /** Gives a new MAC the radio as it expects to find it. */
    void reset() {
        napEnd.cancel();
        macPromiscuous = false;
        macPowerDbm = node.world.scenario.radio().txPowerDbm();
        radio.tune(node.world.scenario.network().channel());
        listen();
    }

    void switchOff() {
        forgetTransmission();
        napEnd.cancel();
        radio.switchOff();
    }

    /** Undoes what an attack that has stopped was doing with the radio. */
    void release(AttackInstance attack) {
        if (sender == attack) {
            forgetTransmission();
            radio.abort();
        }
        applyEavesdropping();
    }

    void nap(long durationUs) {
        node.world.events.schedule(napEnd, node.clock.afterUs(node.world.events.nowUs(), durationUs));
        applyWakefulness();
    }

    void endNap() {
        if (napEnd.isScheduled()) {
            napEnd.cancel();
            applyWakefulness();
        }
    }

    /** Follows a change in which attacks eavesdrop. */
    void applyEavesdropping() {
        radio.reportFrameStarts(Arrays.stream(seams.attacks).anyMatch(attack -> attack.eavesdrops));
        applyWakefulness();
    }

    @Override
    public void frameBegins() {
        for (AttackInstance attack : seams.attacks) {
            if (attack.eavesdrops) {
                attack.run(Attack::frameBegins);
            }
        }
    }

    void applyWakefulness() {
        boolean awake = macAwake && !napEnd.isScheduled();
        for (AttackInstance attack : seams.attacks) {
            awake |= attack.staysAwake || attack.eavesdrops;
        }
        if (awake) {
            radio.listen();
        } else {
            radio.sleep();
        }
    }

    Frame.Builder frame(LinkAddress source, LinkAddress destination) {
        return new Frame.Builder().pan(pan).sequence(sequence++).source(source).destination(destination);
    }

    boolean transmitForAttack(AttackInstance attack, @Nullable Frame frame, long durationUs) {
        if (radio.isTransmitting()) {
            return false;
        }
        plain = frame;
        begin(attack, frame, durationUs, Purpose.ATTACK, 0);
        applyWakefulness();
        return true;
    }

    @Override
    public boolean transmit(Frame frame) {
        return transmitForMac(frame, frame.type() == Frame.Type.ACK ? Purpose.ACK : Purpose.CONTROL, 0);
    }

    @Override
    public boolean transmit(Frame frame, Outgoing carried) {
        Send send = (Send) carried;
        return transmitForMac(frame, send.purpose, send.defenceBytes());
    }

    private boolean transmitForMac(Frame frame, Purpose why, int attachedBytes) {
        if (radio.isTransmitting()) {
            return false;
        }
        Frame onAir = seams.seal(frame);
        plain = frame;
        macAwake = true;
        napEnd.cancel();
        int ofDefences = why == Purpose.DEFENCE ? onAir.length() : attachedBytes + onAir.length() - frame.length();
        begin(node.mac, onAir, Phy.airtimeUs(onAir.length()), why, ofDefences);
        return true;
    }

    private void begin(
            @Nullable Instance<?> owner, @Nullable Frame frame, long durationUs, Purpose why, int ofDefences) {
        sender = owner;
        sealed = frame;
        purpose = why;
        defenceBytes = ofDefences;
        if (frame != null && frame.ackRequest()) {
            awaitedAck = frame.sequence();
        }
        radio.transmit(frame, durationUs, effectivePowerDbm());
        if (frame != null && plain != null) {
            begun(owner, plain, frame, why, ofDefences);
        }
    }

    final double effectivePowerDbm() {
        double dbm = macPowerDbm;
        for (AttackInstance attack : seams.attacks) {
            dbm = attack.txPowerDbm.orElse(dbm);
        }
        return dbm;
    }

    /** For a {@link DevicePort}: the simulated radio has been given a frame. */
    void begun(@Nullable Instance<?> owner, Frame unsealed, Frame onAir, Purpose why, int ofDefences) {}

    /** For a {@link DevicePort}: the node's plug-ins or addresses have changed. */
    void applySetup() {}

    void finish(Send send, SendStatus status, int attempts) {
        node.link.finish(send, status, attempts);
    }

    @Override
    public void sending(Frame frame) {
        record(frame, purpose, defenceBytes);
    }

    final void record(Frame frame, Purpose why, int ofDefences) {
        World world = node.world;
        world.metrics.frame(frame, why, ofDefences);
        for (int i = 0; i < world.taps.size(); i++) {
            world.taps.get(i).frame(world.events.nowUs(), node.address, radio.channel(), frame);
        }
    }

    @Override
    public void sent() {
        Instance<?> owner = sender;
        Frame frame = plain;
        Frame onAir = sealed;
        forgetTransmission();
        ended(owner, frame, onAir);
    }

    void ended(@Nullable Instance<?> owner, @Nullable Frame frame, @Nullable Frame onAir) {
        if (onAir != null) {
            seams.frameSent(onAir);
        }
        if (frame != null && owner instanceof MacInstance mac) {
            mac.run(plugin -> plugin.transmitted(frame));
        }
    }

    /** A frame remembers its decoder, and would keep a replaced bundle's classes alive. */
    private void forgetTransmission() {
        sender = null;
        plain = null;
        sealed = null;
    }

    @Override
    public boolean wants(Frame frame) {
        return overhears() || isForThisNode(frame);
    }

    final boolean overhears() {
        return macPromiscuous || seams.overhearing || routingOverhears();
    }

    private boolean routingOverhears() {
        return node.routing != null && node.routing.overhears;
    }

    private boolean isForThisNode(Frame frame) {
        if (frame.type() == Frame.Type.ACK) {
            return frame.sequence() == awaitedAck;
        }
        int destination = frame.destination();
        return (node.answersTo(destination) || destination == Address.BROADCAST || destination == Address.NONE)
                && (frame.pan() == pan || frame.pan() == Address.BROADCAST);
    }

    @Override
    public void received(Frame onAir, Signal signal) {
        boolean forThisNode = isForThisNode(onAir);
        if (forThisNode && node.features != null) {
            node.features.frameReceived(onAir, signal);
        }
        if (forThisNode && onAir.type() == Frame.Type.ACK) {
            awaitedAck = NO_ACK;
        }
        Frame frame = seams.watchers.length == 0 ? onAir : show(onAir, signal, forThisNode);
        if (frame != null && !forThisNode && routingOverhears()) {
            overhear(frame, signal);
        }
        if (frame != null && node.mac != null && (forThisNode || macPromiscuous)) {
            node.mac.feed(mac -> mac.received(frame, signal));
        }
    }

    private void overhear(Frame frame, Signal signal) {
        Datagram start = frame.pan() == pan ? startOfDatagram(frame) : null;
        if (start != null && node.routing != null) {
            node.routing.feed(routing -> routing.overheard(start, signal));
        }
    }

    private @Nullable Datagram startOfDatagram(Frame frame) {
        if (frame.type() == Frame.Type.ACK || node.mac == null) {
            return null;
        }
        Datagram datagram = node.mac.decode(mac -> mac.unwrap(frame));
        return datagram == null ? null : Fragments.startOf(datagram);
    }

    private @Nullable Frame show(Frame onAir, Signal signal, boolean forThisNode) {
        seams.frameHeard(onAir, signal, forThisNode);
        Frame frame = seams.admit(onAir, signal);
        Datagram start = frame == null ? null : startOfDatagram(frame);
        if (start == null || node.routing == null) {
            return frame;
        }
        Packet packet = node.routing.decode(routing -> routing.peek(start));
        if (packet != null) {
            seams.packetHeard(packet, start.source(), start.destination(), forThisNode);
        }
        return frame;
    }

    @Override
    public void listen() {
        macAwake = true;
        applyWakefulness();
    }

    @Override
    public void sleep() {
        macAwake = false;
        applyWakefulness();
    }

    @Override
    public boolean isAwake() {
        return radio.isAwake();
    }

    @Override
    public boolean isReceiving() {
        return radio.isReceiving();
    }

    @Override
    public boolean isTransmitting() {
        return radio.isTransmitting();
    }

    @Override
    public boolean isChannelClear() {
        return radio.isChannelClear();
    }

    @Override
    public long quietUs(long atMostUs) {
        return radio.quietUs(atMostUs);
    }

    @Override
    public long airtimeUs(Frame frame) {
        return Phy.airtimeUs(frame.length() + (frame.type() == Frame.Type.ACK ? 0 : seams.frameOverheadBytes));
    }

    @Override
    public void setPromiscuous(boolean on) {
        macPromiscuous = on;
    }

    @Override
    public void setChannel(int channel) {
        if (channel < FIRST_CHANNEL || channel > LAST_CHANNEL) {
            throw new IllegalArgumentException("the channels are 11 to 26, not " + channel);
        }
        radio.tune(channel);
    }

    @Override
    public int channel() {
        return radio.channel();
    }

    @Override
    public void setTxPowerDbm(double dbm) {
        macPowerDbm = checkedPower(dbm);
    }

    @Override
    public double txPowerDbm() {
        return macPowerDbm;
    }
}
