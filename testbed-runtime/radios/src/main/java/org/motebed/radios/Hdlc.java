package org.motebed.radios;

import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.motebed.api.frame.ByteWriter;
import org.motebed.api.frame.Bytes;

/** OpenThread's HDLC-lite framing. */
final class Hdlc extends Deframer {
    private static final int FLAG = 0x7E;
    private static final int ESCAPE = 0x7D;
    private static final int FLIPPED_BIT = 0x20;
    private static final Set<Integer> ESCAPED = Set.of(FLAG, ESCAPE, 0x11, 0x13, 0xF8);
    private static final int MAX_PAYLOAD_BYTES = 1300;
    private static final int GOOD_REGISTER = 0xF0B8;

    Hdlc(Consumer<Bytes> payloads, IntConsumer garbage) {
        super(FLAG, ESCAPE, MAX_PAYLOAD_BYTES + Frames.FCS_BYTES, payloads, garbage);
    }

    static Bytes frame(Bytes payload) {
        int fcs = ~register(payload);
        Bytes checked = new ByteWriter().bytes(payload).u8(fcs).u8(fcs >> 8).toBytes();
        ByteWriter out = new ByteWriter().u8(FLAG);
        for (int i = 0; i < checked.length(); i++) {
            int value = checked.u8(i);
            if (ESCAPED.contains(value)) {
                out.u8(ESCAPE).u8(value ^ FLIPPED_BIT);
            } else {
                out.u8(value);
            }
        }
        return out.u8(FLAG).toBytes();
    }

    @Override
    int unescape(int value) {
        return value ^ FLIPPED_BIT;
    }

    @Override
    @Nullable
    Bytes content(Bytes unescaped) {
        return unescaped.length() > Frames.FCS_BYTES && register(unescaped) == GOOD_REGISTER
                ? Frames.withoutFcs(unescaped)
                : null;
    }

    /** CRC-16/X-25, before its final inversion. */
    private static int register(Bytes bytes) {
        int crc = 0xFFFF;
        for (int i = 0; i < bytes.length(); i++) {
            crc ^= bytes.u8(i);
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = (crc & 1) == 0 ? crc >> 1 : (crc >> 1) ^ 0x8408;
            }
        }
        return crc;
    }
}
