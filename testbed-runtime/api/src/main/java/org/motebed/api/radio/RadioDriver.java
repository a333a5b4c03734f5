package org.motebed.api.radio;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.motebed.api.Descriptor;
import org.motebed.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The factory of links to one kind of radio: publish it with {@code @Component(service = RadioDriver.class)}. It may
 * also be {@link org.motebed.api.Validating}.
 */
@ConsumerType
public interface RadioDriver {
    /**
     * The name under {@code driver}, and the further keys of a device. A text parameter called {@code port} is a path,
     * which no two devices may share.
     */
    Descriptor descriptor();

    /** What a radio with these settings can do. It is asked before the run, and must not touch the radio. */
    Abilities abilities(Settings settings);

    /**
     * Connects to a radio, which need not listen until it is set up.
     *
     * @throws IOException within a few seconds, with a message that names the likely cause
     */
    RadioLink open(Settings settings, RadioListener listener) throws IOException;

    /** The ports on which such a radio might be, each with a description. Nothing may be sent to them. */
    default Map<String, String> ports() {
        return Map.of();
    }

    /** Asks a port that the user has named whether it has such a radio. Nothing may be sent over the air. */
    default Optional<Probed> probe(String port) throws IOException {
        return Optional.empty();
    }

    /**
     * A radio that answered.
     *
     * @param settings those with which it did, apart from the port
     */
    record Probed(Identity identity, Settings settings) {}
}
