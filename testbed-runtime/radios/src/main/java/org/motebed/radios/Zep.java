package org.motebed.radios;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.motebed.api.frame.ByteReader;
import org.motebed.api.frame.ByteWriter;
import org.motebed.api.frame.Bytes;
import org.motebed.api.frame.Frame;
import org.motebed.api.frame.MalformedException;
import org.motebed.api.frame.Signal;

/**
 * A datagram of the ZigBee Encapsulation Protocol, version 2, with its 32-byte header.
 *
 * @param withFcs whether the frame ends in its check sequence, or in two bytes of signal strength and validity
 * @param ntpTime seconds since 1900, and their fraction
 */
record Zep(
        int type,
        int channel,
        int deviceId,
        boolean withFcs,
        int lqi,
        long ntpTime,
        int sequence,
        Bytes reserved,
        Bytes content) {
    static final int DATA = 1;

    /** RIOT's own type, by which a node names itself to a dispatcher. */
    static final int HELLO = 0xFF;

    private static final int ACK = 2;
    private static final int PREAMBLE = 0x4558;
    private static final int VERSION = 2;
    private static final int RESERVED_BYTES = 10;
    private static final int BEST_LQI = 255;
    private static final int VALID = 0x80;
    private static final long SECONDS_FROM_1900_TO_1970 = 2_208_988_800L;

    static Zep data(int channel, int deviceId, long ntpTime, int sequence, Bytes frame) {
        return new Zep(
                DATA, channel, deviceId, true, BEST_LQI, ntpTime, sequence, Bytes.of(new byte[RESERVED_BYTES]), frame);
    }

    static Zep hello(long eui) {
        Bytes word = Bytes.of(Arrays.copyOf("HELLO".getBytes(US_ASCII), RESERVED_BYTES));
        return new Zep(
                HELLO, 0, 0, false, 0, 0, 0, word, new ByteWriter().i64(eui).toBytes());
    }

    static long ntpTime(Instant time) {
        return (time.getEpochSecond() + SECONDS_FROM_1900_TO_1970) << Integer.SIZE
                | ((long) time.getNano() << Integer.SIZE) / TimeUnit.SECONDS.toNanos(1);
    }

    /** Empty for ZEP's own acknowledgement, which has nothing to do with a frame's. Throws {@link MalformedException}. */
    static Optional<Zep> read(Bytes datagram) {
        ByteReader in = datagram.reader();
        if (in.u16() != PREAMBLE || in.u8() != VERSION) {
            throw new MalformedException("not ZEP version 2");
        }
        int type = in.u8();
        if (type == ACK) {
            return Optional.empty();
        }
        return Optional.of(new Zep(
                type,
                in.u8(),
                in.u16(),
                in.u8() != 0,
                in.u8(),
                in.i64(),
                in.i32(),
                in.bytes(RESERVED_BYTES),
                in.bytes(in.u8() & 0x7F)));
    }

    Bytes toBytes() {
        return new ByteWriter()
                .u16(PREAMBLE)
                .u8(VERSION)
                .u8(type)
                .u8(channel)
                .u16(deviceId)
                .u8(withFcs ? 1 : 0)
                .u8(lqi)
                .i64(ntpTime)
                .i32(sequence)
                .bytes(reserved)
                .u8(content.length())
                .bytes(content)
                .toBytes();
    }

    /** Throws {@link MalformedException} if it was damaged on its way. */
    Frame frame() {
        if (withFcs) {
            return Frame.parse(content);
        }
        if ((content.u8(content.length() - 1) & VALID) == 0) {
            throw new MalformedException("the sniffer found its check sequence wrong");
        }
        return Frames.parseChecked(Frames.withoutFcs(content));
    }

    Signal signal() {
        return new Signal(withFcs ? Double.NaN : (byte) content.u8(content.length() - 2), lqi);
    }
}
