package org.motebed.radios;

import java.util.stream.IntStream;
import org.motebed.api.frame.ByteWriter;
import org.motebed.api.frame.Bytes;
import org.motebed.api.frame.Frame;
import org.motebed.api.frame.MalformedException;

/** The packets of Contiki-NG's slip-radio. Their integers are big-endian. */
sealed interface SlipRadio {
    int POWER_MODE = 0;
    int CHANNEL = 1;

    int MAX_TRANSMISSIONS_ATTRIBUTE = 5;
    int SEQUENCE_ATTRIBUTE = 6;
    int DEBUG_LINE = 0x0D;

    record OwnAddress(long eui) implements SlipRadio {}

    record Parameter(int id, int value) implements SlipRadio {}

    record Result(int id, int status, int transmissions) implements SlipRadio {}

    record Heard(Frame frame) implements SlipRadio {}

    /** Debug output, or the complaint that also follows every answer to {@link #get}. */
    record Text() implements SlipRadio {}

    /** Throws {@link MalformedException}. A frame may begin as a command does, so the length must tell too. */
    static SlipRadio read(Bytes packet) {
        if (is(packet, 'M', 10)) {
            return new OwnAddress(packet.from(2).reader().i64());
        }
        if (is(packet, 'V', 6)) {
            return new Parameter(packet.u16(2), packet.u16(4));
        }
        if (is(packet, 'R', 5)) {
            return new Result(packet.u8(2), packet.u8(3), packet.u8(4));
        }
        boolean printable = IntStream.range(0, packet.length())
                .map(packet::u8)
                .allMatch(value -> (value >= ' ' && value <= '~') || Character.isWhitespace(value));
        return printable || packet.u8(0) == DEBUG_LINE ? new Text() : new Heard(Frames.parseChecked(packet));
    }

    static Bytes askAddress() {
        return command('?', 'M').toBytes();
    }

    static Bytes get(int parameter) {
        return command('?', 'V').u16(parameter).toBytes();
    }

    static Bytes set(int parameter, int value) {
        return command('!', 'V').u16(parameter).u16(value).toBytes();
    }

    /** Asks for one transmission, where the firmware would make eight. */
    static Bytes send(int id, Frame frame) {
        return command('!', 'S')
                .u8(id)
                .u8(2)
                .u8(MAX_TRANSMISSIONS_ATTRIBUTE)
                .u16(1)
                .u8(SEQUENCE_ATTRIBUTE)
                .u16(frame.sequence())
                .bytes(Frames.withoutFcs(frame.bytes()))
                .toBytes();
    }

    private static boolean is(Bytes packet, char letter, int length) {
        return packet.length() == length && packet.u8(0) == '!' && packet.u8(1) == letter;
    }

    private static ByteWriter command(char mark, char letter) {
        return new ByteWriter().u8(mark).u8(letter);
    }
}
