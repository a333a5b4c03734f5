package org.motebed.radios;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.channels.UnsupportedAddressTypeException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.motebed.api.Address;
import org.motebed.api.frame.Bytes;
import org.motebed.api.frame.Frame;
import org.motebed.api.frame.LinkAddress;
import org.motebed.api.frame.MalformedException;
import org.motebed.api.radio.Identity;
import org.motebed.api.radio.Outcome;
import org.motebed.api.radio.RadioLink;
import org.motebed.api.radio.RadioListener;
import org.motebed.api.radio.RadioSetup;

/** A radio made of a UDP socket. It does what firmware would: RIOT expects its acknowledgement within a millisecond. */
final class ZepLink implements RadioLink {
    private static final int MAX_DATAGRAM_BYTES = 256;

    private final DatagramSocket socket;
    private final List<InetSocketAddress> peers;
    private final long ackWaitMs;
    private final RadioListener listener;
    private final Replies<Frame> acks;
    private final AtomicInteger sequence = new AtomicInteger();
    private boolean owesHello;
    private volatile @Nullable RadioSetup setup;

    private ZepLink(
            DatagramSocket socket,
            List<InetSocketAddress> peers,
            long ackWaitMs,
            boolean hello,
            RadioListener listener) {
        this.socket = socket;
        this.peers = peers;
        this.ackWaitMs = ackWaitMs;
        this.listener = listener;
        owesHello = hello;
        acks = new Replies<>(listener);
    }

    static ZepLink start(
            DatagramSocket socket,
            List<InetSocketAddress> peers,
            long ackWaitMs,
            boolean hello,
            RadioListener listener) {
        ZepLink link = new ZepLink(socket, peers, ackWaitMs, hello, listener);
        Thread thread = new Thread(link::read, "motebed-zep");
        thread.setDaemon(true);
        thread.start();
        return link;
    }

    @Override
    public Identity identity() {
        return new Identity("ZEP version 2", OptionalLong.empty());
    }

    @Override
    public void setUp(RadioSetup next) throws IOException {
        setup = next;
        if (owesHello) {
            owesHello = false;
            send(Zep.hello(next.longAddress()));
        }
    }

    @Override
    public Outcome transmit(Frame frame, boolean awaitAck) throws IOException {
        acks.clear();
        send(frame, Objects.requireNonNull(setup));
        return !awaitAck
                        || acks.await(ack -> ack.sequence() == frame.sequence(), ackWaitMs)
                                .isPresent()
                ? Outcome.SENT
                : Outcome.NO_ACK;
    }

    /** A peer that is silent may simply have nothing to say. */
    @Override
    public void check() throws IOException {
        acks.requireSound();
    }

    @Override
    public void close() {
        acks.close("it has been closed");
        socket.close();
    }

    private void send(Frame frame, RadioSetup own) throws IOException {
        send(Zep.data(
                own.channel(),
                own.shortAddress(),
                Zep.ntpTime(Instant.now()),
                sequence.getAndIncrement(),
                frame.bytes()));
    }

    private void send(Zep datagram) throws IOException {
        byte[] bytes = datagram.toBytes().toArray();
        for (InetSocketAddress peer : peers) {
            try {
                socket.send(new DatagramPacket(bytes, bytes.length, peer));
            } catch (IOException | UnsupportedAddressTypeException e) {
                throw new IOException(
                        "cannot send to " + peer.getHostString() + " (" + e.getMessage()
                                + "): 'listen' is probably not on its network",
                        e);
            }
        }
    }

    private void read() {
        byte[] buffer = new byte[MAX_DATAGRAM_BYTES];
        try {
            while (true) {
                DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
                socket.receive(packet);
                RadioSetup own = setup;
                // By host alone, because a sniffer sends from any port.
                if (own != null
                        && peers.stream().anyMatch(peer -> peer.getAddress().equals(packet.getAddress()))) {
                    arrived(Bytes.of(Arrays.copyOf(buffer, packet.getLength())), own);
                }
            }
        } catch (IOException e) {
            acks.fail("its socket has failed: " + e.getMessage());
        }
    }

    private void arrived(Bytes bytes, RadioSetup own) throws IOException {
        try {
            Zep datagram = Zep.read(bytes).orElse(null);
            if (datagram == null || datagram.type() != Zep.DATA || datagram.channel() != own.channel()) {
                return;
            }
            Frame frame = datagram.frame();
            if (frame.type() == Frame.Type.ACK) {
                acks.add(frame);
            } else if (own.listening()) {
                if (frame.ackRequest() && isFor(frame, own)) {
                    send(Frame.ack(frame.sequence()), own);
                }
                listener.received(frame, datagram.signal());
            }
        } catch (MalformedException e) {
            // Datagrams cannot lose step with each other, so reopening would mend nothing.
            listener.garbage(bytes.length());
        }
    }

    private static boolean isFor(Frame frame, RadioSetup own) {
        LinkAddress destination = frame.datagram().destinationAddress();
        boolean isOwn = destination.value() == (destination.extended() ? own.longAddress() : own.shortAddress());
        return (frame.pan() == own.panId() || frame.pan() == Address.BROADCAST)
                && (isOwn || own.aliases().contains(destination.node()));
    }
}
