package org.motebed.routing.ctp;

import org.motebed.api.frame.ByteReader;
import org.motebed.api.frame.ByteWriter;
import org.motebed.api.frame.Bytes;
import org.motebed.api.frame.Dispatch;
import org.motebed.api.routing.Packet;
import org.motebed.routing.support.DataFormat;
import org.motebed.routing.support.PacketFormat;

/**
 * A data frame (TEP 123, 4): options, time has lived (1 byte each), the sender's cost (2), the packet. The packet's own
 * serial number stands for CTP's origin sequence number.
 *
 * @param packet with its time has lived as its routing state
 */
record DataFrame(Packet packet, int cost, boolean congested) {
    static final DataFormat<DataFrame> FORMAT =
            new DataFormat<>(new Dispatch(0x14), DataFrame::read, DataFrame::packet);
    static final int MAX_TIME_HAS_LIVED = 255;

    /** The hops that a packet has made. */
    static int timeHasLived(Packet packet) {
        return packet.header().length() == 1 ? packet.header().u8(0) : 0;
    }

    Bytes toBytes() {
        ByteWriter out = FORMAT.writer()
                .u8(congested ? Beacon.CONGESTED : 0)
                .u8(timeHasLived(packet))
                .u16(cost);
        return PacketFormat.write(out, packet).toBytes();
    }

    private static DataFrame read(ByteReader in) {
        int options = in.u8();
        Bytes lived =
                new ByteWriter(1).u8(Math.min(MAX_TIME_HAS_LIVED, in.u8() + 1)).toBytes();
        int cost = in.u16();
        return new DataFrame(PacketFormat.read(in).withHeader(lived), cost, (options & Beacon.CONGESTED) != 0);
    }
}
