package org.motebed.routing.sarp;

import org.motebed.api.Address;
import org.motebed.api.frame.ByteReader;
import org.motebed.api.frame.ByteWriter;
import org.motebed.api.frame.Bytes;
import org.motebed.api.frame.Datagram;
import org.motebed.api.routing.Packet;
import org.motebed.routing.support.PacketFormat;

/**
 * What travels with each packet (3.3.4, 3.3.5).
 *
 * @param transaction its initiator's address (16 bits) and serial number (16)
 * @param stamp the node that last tried to break a loop, or {@link Address#NONE}
 * @param otherChoice that node has tried all its neighbours, and asks the receiver to try its own
 * @param turns how often a loop has made the packet change its way; it shares a byte with {@code otherChoice}
 * @param from the neighbour that brought it, or {@link Address#NONE}; not sent
 */
record Header(int transaction, int stamp, boolean otherChoice, int turns, int hopsLeft, int from) {
    static final int MAX_TURNS = 127;

    /** The length of {@link Packet#header} on a packet that has arrived. */
    static final int KEPT_BYTES = 10;

    static Header of(Packet packet) {
        return read(packet.header().reader(), packet.header().u16(KEPT_BYTES - 2));
    }

    /** The packet in a datagram, with its header. */
    static Packet read(Datagram datagram) {
        ByteReader in = Wire.body(datagram);
        Header header = read(in, datagram.source());
        return PacketFormat.read(in)
                .withHeader(header.write(new ByteWriter()).u16(header.from).toBytes());
    }

    Header stamped(int node, boolean exhausted) {
        return new Header(transaction, node, exhausted, Math.min(turns + 1, MAX_TURNS), hopsLeft, from);
    }

    /** Whether the sender has handed over the task of breaking a loop. */
    boolean asksForOtherChoice() {
        return otherChoice && stamp == from;
    }

    /** The payload of the datagram for the next hop. */
    Bytes carrying(Packet packet) {
        Header next = new Header(transaction, stamp, otherChoice, turns, hopsLeft - 1, from);
        return PacketFormat.write(next.write(Wire.DATA.writer()), packet).toBytes();
    }

    private static Header read(ByteReader in, int from) {
        int transaction = in.i32();
        int stamp = in.u16();
        int search = in.u8();
        return new Header(transaction, stamp, (search & 1) != 0, search >> 1, in.u8(), from);
    }

    private ByteWriter write(ByteWriter out) {
        return out.i32(transaction)
                .u16(stamp)
                .u8(turns << 1 | (otherChoice ? 1 : 0))
                .u8(hopsLeft);
    }
}
