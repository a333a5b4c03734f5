package org.motebed.engine.node;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.motebed.api.Address;
import org.motebed.api.Capability;
import org.motebed.api.Settings;
import org.motebed.api.attack.Attack;
import org.motebed.api.attack.AttackContext;
import org.motebed.api.attack.AttackVariant;
import org.motebed.api.frame.Bytes;
import org.motebed.api.frame.Datagram;
import org.motebed.api.frame.Frame;
import org.motebed.api.mac.Phy;
import org.motebed.api.routing.Packet;
import org.motebed.api.routing.Routing;
import org.motebed.api.routing.Topic;
import org.motebed.api.seam.Message;
import org.motebed.engine.catalogue.Entry;
import org.motebed.engine.metrics.Purpose;

/** An attack, and its view of the node. What it has changed is kept here, and so ends with it. */
final class AttackInstance extends WatcherInstance<Attack> implements AttackContext {
    final BitSet aliases = new BitSet(0);
    OptionalDouble txPowerDbm = OptionalDouble.empty();
    boolean staysAwake;
    boolean eavesdrops;
    boolean outsider;

    AttackInstance(Node node, Entry entry, Settings settings) {
        super(node, entry, settings);
    }

    @Override
    Attack create() {
        return ((AttackVariant) entry.variant()).create(this);
    }

    @Override
    void command(RoutingInstance routing, Consumer<Routing> call) {
        routing.runForAttack(call);
    }

    @Override
    void dispatch(Message message) {
        node.messenger.send(message, Purpose.ATTACK);
    }

    @Override
    public void inject(Packet packet, int via) {
        later(() -> node.forwarder.inject(packet, via));
    }

    @Override
    public void inject(Datagram datagram) {
        Send send = Send.of(datagram, Purpose.ATTACK);
        later(() -> node.link.offer(send));
    }

    @Override
    public Frame.Builder frame(int destination) {
        return node.port.frame(node.linkAddress, node.linkAddress(destination));
    }

    @Override
    public boolean transmit(Frame frame) {
        return node.port.transmitForAttack(this, frame, Phy.airtimeUs(frame.length()));
    }

    @Override
    public boolean transmitSealed(Frame frame) {
        Frame resealed = node.mac == null ? frame : node.mac.ask(mac -> mac.reseal(frame), frame);
        return transmit(node.seams.seal(resealed));
    }

    @Override
    public boolean jam(long durationUs) {
        if (durationUs <= 0) {
            throw new IllegalArgumentException("cannot jam for " + durationUs + " us");
        }
        return node.port.transmitForAttack(this, null, Math.min(durationUs, node.world.scenario.durationUs()));
    }

    @Override
    public void setTxPowerDbm(double dbm) {
        txPowerDbm = OptionalDouble.of(RadioPort.checkedPower(dbm));
    }

    @Override
    public void stayAwake(boolean on) {
        staysAwake = on;
        node.port.applyWakefulness();
    }

    @Override
    public void eavesdrop() {
        eavesdrops = true;
        overhears = true;
        later(() -> {
            node.seams.refresh();
            node.port.applyEavesdropping();
        });
    }

    @Override
    public void becomeOutsider() {
        outsider = true;
        node.loadout.rekeyLater();
    }

    @Override
    public void assume(int address) {
        if (address < 0 || address > Address.MAX) {
            throw new IllegalArgumentException(address + " is no node's address");
        }
        aliases.set(address);
        node.port.applySetup();
        node.world.metrics.census.assumed(node.account, address);
    }

    @Override
    public void tunnel(Bytes bytes) {
        later(() -> {
            for (Node other : node.world.nodes) {
                for (AttackInstance colluder : other.seams.attacks) {
                    if (other != node && colluder.entry.id().equals(entry.id())) {
                        colluder.feed(attack -> attack.tunnelled(node.address, bytes));
                    }
                }
            }
        });
    }

    @Override
    public List<Topic> defencesOffering(Capability capability) {
        return Arrays.stream(node.seams.defences)
                .filter(defence -> defence.entry.descriptor().offers().contains(capability))
                .map(DefenceInstance::topic)
                .toList();
    }
}
