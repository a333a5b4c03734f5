package org.motebed.routing.mintroute;

import org.motebed.api.frame.ByteReader;
import org.motebed.api.frame.ByteWriter;
import org.motebed.api.frame.Bytes;
import org.motebed.api.frame.Dispatch;
import org.motebed.api.routing.Packet;
import org.motebed.routing.support.DataFormat;
import org.motebed.routing.support.PacketFormat;

/**
 * A data frame: the sender's sequence number (2 bytes), the hops that the packet has made (1), the packet.
 *
 * @param packet with its hops as its routing state
 */
record DataFrame(int sequence, Packet packet) {
    static final DataFormat<DataFrame> FORMAT =
            new DataFormat<>(new Dispatch(0x16), DataFrame::read, DataFrame::packet);
    static final int MAX_HOPS = 255;

    static int hopsMade(Packet packet) {
        return packet.header().length() == 1 ? packet.header().u8(0) : 0;
    }

    Bytes toBytes() {
        return PacketFormat.write(FORMAT.writer().u16(sequence).u8(hopsMade(packet)), packet)
                .toBytes();
    }

    private static DataFrame read(ByteReader in) {
        int sequence = in.u16();
        Bytes hops = new ByteWriter(1).u8(Math.min(MAX_HOPS, in.u8() + 1)).toBytes();
        return new DataFrame(sequence, PacketFormat.read(in).withHeader(hops));
    }
}
