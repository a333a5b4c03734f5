package org.motebed.engine.spec;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.motebed.api.Settings;
import org.motebed.api.radio.Abilities;

/** The nodes that have real radios, and those that run elsewhere and are reached through them. */
public record Devices(List<Radio> radios, List<External> external) {
    public static final Devices NONE = new Devices(List.of(), List.of());

    /**
     * A node's real radio.
     *
     * @param alsoSimulated whether the node is in the simulated medium too
     * @param address its EUI-64, if the scenario gives one
     */
    public record Radio(
            int node,
            String driver,
            Settings settings,
            Abilities abilities,
            boolean alsoSimulated,
            OptionalLong address) {}

    /** A node of the topology that another process or a mote runs. */
    public record External(int node, OptionalLong address) {}

    public boolean isEmpty() {
        return radios.isEmpty();
    }

    public Optional<Radio> radioOf(int node) {
        return radios.stream().filter(radio -> radio.node == node).findFirst();
    }

    public boolean isExternal(int node) {
        return external.stream().anyMatch(other -> other.node == node);
    }

    /** Whether a node of this process is in the simulated medium. */
    public boolean isSimulated(int node) {
        return radioOf(node).map(Radio::alsoSimulated).orElse(true);
    }

    /** The EUI-64 of a node that is given none. It yields the same IPv6 address as its short one (RFC 6282, 3.2.2). */
    public static long defaultAddress(int node) {
        return 0x0200_00FF_FE00_0000L | node;
    }

    /** An EUI-64 as users write it. */
    public static String text(long address) {
        return HexFormat.ofDelimiter(":")
                .formatHex(ByteBuffer.allocate(Long.BYTES).putLong(address).array());
    }
}
