package org.motebed.host;

import java.util.function.Consumer;

/**
 * How a run treats its real radios, if it has any.
 *
 * @param allowsAttacks whether attacks may run on nodes whose frames reach a device
 * @param log is told, in one line each, what happens to the radios
 */
public record AirOptions(boolean allowsAttacks, Consumer<String> log) {
    public static final AirOptions DEFAULT = new AirOptions(false, line -> {});
}
