package org.motebed.radios;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.motebed.api.frame.Bytes;

/** Cuts a stream of bytes into packets, however it is split into reads. */
abstract class Deframer {
    private final int delimiter;
    private final int escape;
    private final byte[] packet;
    private final Consumer<Bytes> packets;
    private final IntConsumer garbage;
    private int length;
    private int wireBytes;
    private boolean escaped;
    private boolean spoilt;

    Deframer(int delimiter, int escape, int maxBytes, Consumer<Bytes> packets, IntConsumer garbage) {
        this.delimiter = delimiter;
        this.escape = escape;
        this.packets = packets;
        this.garbage = garbage;
        packet = new byte[maxBytes];
    }

    /** What a byte after the escape stands for, or a negative number if it may not be there. */
    abstract int unescape(int value);

    /** The content of a whole packet, or null if it fails its check. */
    abstract @Nullable Bytes content(Bytes unescaped);

    final void feed(Bytes read) {
        for (int i = 0; i < read.length(); i++) {
            int value = read.u8(i);
            if (value == delimiter) {
                end();
            } else {
                add(value);
            }
        }
        if (spoilt) {
            // At once, because a line that carries nothing but noise may never bring a delimiter.
            skip();
        }
    }

    private void add(int value) {
        wireBytes++;
        if (value == escape && !escaped) {
            escaped = true;
            return;
        }
        int plain = escaped ? unescape(value) : value;
        escaped = false;
        spoilt |= plain < 0 || length == packet.length;
        if (!spoilt) {
            packet[length++] = (byte) plain;
        }
    }

    private void end() {
        Bytes content = spoilt || escaped || length == 0 ? null : content(Bytes.of(Arrays.copyOf(packet, length)));
        if (content == null) {
            skip();
        } else {
            packets.accept(content);
        }
        length = 0;
        wireBytes = 0;
        escaped = false;
        spoilt = false;
    }

    private void skip() {
        if (wireBytes > 0) {
            garbage.accept(wireBytes);
            wireBytes = 0;
        }
    }
}
