package org.motebed.radios;

import java.util.List;
import java.util.function.Consumer;
import org.motebed.api.frame.Bytes;
import org.motebed.api.frame.MalformedException;

/** What can be at the other end of a serial line, and a harmless question by which to tell. */
enum Firmware {
    SPINEL(
            "spinel",
            "an OpenThread RCP",
            List.of(115_200, 460_800, 921_600, 1_000_000),
            Hdlc.frame(new Spinel(1, Spinel.GET, Spinel.PROTOCOL_VERSION, Bytes.EMPTY).toBytes())),
    SLIP("slip", "Contiki-NG's slip-radio", List.of(115_200), Slip.frame(SlipRadio.askAddress()));

    final String driver;
    final String inWords;

    @SuppressWarnings("ImmutableEnumChecker")
    final List<Integer> usualBauds;

    @SuppressWarnings("ImmutableEnumChecker")
    final Bytes question;

    Firmware(String driver, String inWords, List<Integer> usualBauds, Bytes question) {
        this.driver = driver;
        this.inWords = inWords;
        this.usualBauds = usualBauds;
        this.question = question;
    }

    /** Calls back when the stream holds the answer to the question. Other messages may be old ones, left in a buffer. */
    Deframer recogniser(Runnable recognised) {
        Consumer<Bytes> packets = packet -> {
            try {
                if (this == SPINEL
                        ? isVersion(Spinel.read(packet))
                        : SlipRadio.read(packet) instanceof SlipRadio.OwnAddress) {
                    recognised.run();
                }
            } catch (MalformedException otherFirmware) {
                // Then it is not recognised.
            }
        };
        return this == SPINEL ? new Hdlc(packets, bytes -> {}) : new Slip(packets, bytes -> {});
    }

    private static boolean isVersion(Spinel message) {
        return message.command() == Spinel.IS && message.property() == Spinel.PROTOCOL_VERSION;
    }
}
