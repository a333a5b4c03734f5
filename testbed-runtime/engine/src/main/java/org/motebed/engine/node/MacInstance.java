package org.motebed.engine.node;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.motebed.api.Capability;
import org.motebed.api.Settings;
import org.motebed.api.frame.Datagram;
import org.motebed.api.frame.Frame;
import org.motebed.api.frame.Signal;
import org.motebed.api.mac.Mac;
import org.motebed.api.mac.MacContext;
import org.motebed.api.mac.MacVariant;
import org.motebed.api.mac.Outgoing;
import org.motebed.api.mac.Radio;
import org.motebed.api.mac.SendStatus;
import org.motebed.engine.catalogue.Entry;

/** A MAC, and its view of the node. */
final class MacInstance extends Instance<Mac> implements MacContext {
    int queueCapacity;
    int headerBytes;

    MacInstance(Node node, Entry entry, Settings settings) {
        super(node, entry, settings);
    }

    @Override
    Mac create() {
        if (entry.descriptor().offers().contains(Capability.ALERTS)) {
            node.world.metrics.detection.deployed(entry.id(), node.account);
        }
        Mac mac = ((MacVariant) entry.variant()).create(this);
        queueCapacity = mac.queueCapacity();
        headerBytes = LinkQueue.checkedOverhead(mac.headerBytes());
        return mac;
    }

    @Override
    public Radio radio() {
        return node.port;
    }

    @Override
    public int parent() {
        return node.parent();
    }

    @Override
    public void alert(int suspect, String reason) {
        node.world.metrics.detection.alert(entry.id(), node.account, suspect, reason);
    }

    @Override
    public List<Outgoing> waiting() {
        return node.link.waiting();
    }

    @Override
    public @Nullable Outgoing take() {
        return node.link.take();
    }

    @Override
    public @Nullable Outgoing take(Predicate<Outgoing> wanted) {
        return node.link.take(wanted);
    }

    @Override
    public void finish(Outgoing outgoing, SendStatus status, int attempts) {
        node.port.finish((Send) outgoing, status, attempts);
    }

    @Override
    public void deliver(Datagram datagram, Signal signal) {
        node.link.deliver(datagram, signal);
    }

    @Override
    public Frame.Builder frame(int destination) {
        return node.port.frame(node.linkAddress, node.linkAddress(destination));
    }

    @Override
    public Frame.Builder frame(Outgoing outgoing) {
        Datagram datagram = outgoing.datagram();
        return node.port
                .frame(datagram.sourceAddress(), datagram.destinationAddress())
                .payload(datagram.payload());
    }
}
