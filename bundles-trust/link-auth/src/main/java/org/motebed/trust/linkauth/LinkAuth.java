package org.motebed.trust.linkauth;

import java.util.List;
import java.util.Optional;
import org.motebed.api.Descriptor;
import org.motebed.api.Param;
import org.motebed.api.Settings;
import org.motebed.api.Time;
import org.motebed.api.Validating;
import org.motebed.api.defence.Defence;
import org.motebed.api.defence.DefenceContext;
import org.motebed.api.defence.DefenceVariant;
import org.osgi.service.component.annotations.Component;

/**
 * One key for the whole network, so it stops outsiders and does nothing against a captured node. The standard leaves
 * acknowledgements unprotected. A CC2420 does AES while the radio is on anyway, so the cost is the added bytes alone.
 */
@Component(service = DefenceVariant.class)
public final class LinkAuth implements DefenceVariant, Validating {
    static final Param<String> KEY = Param.text(
            "key", "", "32 hexadecimal digits, to give to Wireshark too; without, the key follows from the seed");
    static final Param<String> MIC = Param.choice(
                    "mic", List.of("32", "64", "128"), "The length of the message integrity code")
            .in("bits");
    static final Param<Boolean> ENCRYPT =
            Param.flag("encrypt", true, "Whether data frames are encrypted as well as authenticated");
    static final Param<Long> MAX_DELAY = Param.duration(
                    "max-delay",
                    Time.millis(100),
                    "How late a frame may be by its counter; with 0, as in the standard, any higher counter passes")
            .range(0, 86_400e6);

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("link-auth", "Secures frames with AES-CCM* and refuses forged and replayed ones")
                .from("IEEE 802.15.4-2006, 7.5.8, 7.6 and annex B")
                .with(KEY, MIC, ENCRYPT, MAX_DELAY);
    }

    @Override
    public Optional<String> problem(Settings settings) {
        return settings.get(KEY).matches("(\\p{XDigit}{32})?")
                ? Optional.empty()
                : Optional.of("key must be 32 hexadecimal digits");
    }

    @Override
    public Defence create(DefenceContext node) {
        return new FrameSecurity(node);
    }
}
