package org.motebed.routing.support;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.motebed.api.frame.ByteReader;
import org.motebed.api.frame.ByteWriter;
import org.motebed.api.frame.Bytes;
import org.motebed.api.frame.Datagram;
import org.motebed.api.frame.Dispatch;
import org.motebed.api.routing.Packet;

/**
 * How a protocol's data frames are told from other datagrams, and read. Keep it in a static constant, so that a
 * transmission is decoded once for all its receivers.
 *
 * @param <F> a decoded frame, which is immutable
 */
public final class DataFormat<F> {
    private final Dispatch mark;
    private final Function<Datagram, F> decoder;
    private final Function<F, Packet> packetOf;

    /** A format whose {@code reader} begins after the mark. */
    public DataFormat(Dispatch mark, Function<ByteReader, F> reader, Function<F, Packet> packetOf) {
        this.mark = mark;
        this.packetOf = packetOf;
        decoder = datagram -> reader.apply(mark.reader(datagram.payload()));
    }

    /** The mark, one byte that becomes the packet's routing state, and the packet. */
    public static DataFormat<Packet> withStateByte(Dispatch mark) {
        Function<ByteReader, Packet> reader = in -> {
            Bytes state = in.bytes(1);
            return PacketFormat.read(in).withHeader(state);
        };
        return new DataFormat<>(mark, reader, packet -> packet);
    }

    /** A writer that holds the mark. */
    public ByteWriter writer() {
        return mark.writer();
    }

    /** The frame in a datagram, or null if it bears another mark. */
    public @Nullable F read(Datagram datagram) {
        return mark.marks(datagram.payload()) ? datagram.decode(decoder) : null;
    }

    /** The packet in a datagram, or null if it bears another mark. */
    public @Nullable Packet peek(Datagram datagram) {
        F frame = read(datagram);
        return frame == null ? null : packetOf.apply(frame);
    }
}
