package org.motebed.radios;

import java.io.IOException;
import org.motebed.api.Capability;
import org.motebed.api.Descriptor;
import org.motebed.api.Param;
import org.motebed.api.Settings;
import org.motebed.api.radio.Abilities;
import org.motebed.api.radio.Identity;
import org.motebed.api.radio.RadioDriver;
import org.motebed.api.radio.RadioLink;
import org.motebed.api.radio.RadioListener;
import org.osgi.service.component.annotations.Component;

/** Declares {@code spinel}. */
@Component(service = RadioDriver.class)
public final class SpinelDriver extends SerialDriver {
    private static final Param<Integer> TX_POWER = Param.integer("tx-power", 0, "The power of its frames")
            .range(-40, 20)
            .in("dBm");
    private static final Param<Boolean> OVERHEARING =
            Param.flag("overhearing", false, "Whether it still acknowledges in promiscuous mode, as an nRF52840 does");

    public SpinelDriver() {
        super(Firmware.SPINEL);
    }

    @Override
    public Descriptor descriptor() {
        return Descriptor.of(Firmware.SPINEL.driver, "OpenThread RCP: nRF52840, ESP32-H2, EFR32, CC2652")
                .with(PORT, BAUD, FLOW_CONTROL, TX_POWER, OVERHEARING);
    }

    @Override
    public Abilities abilities(Settings settings) {
        Abilities all = Abilities.of(
                        Capability.PROMISCUOUS_RADIO,
                        Capability.TIMELY_ACKS,
                        Capability.CARRIER_SENSE,
                        Capability.RSSI,
                        Capability.POWER_CONTROL)
                .lacking(Capability.MANY_ADDRESSES, "its firmware acknowledges one short and one long address");
        return settings.get(OVERHEARING)
                ? all
                : all.lacking(
                        Capability.PROMISCUOUS_RADIO,
                        "some chips, such as the ESP32-H2, stop acknowledging while they overhear; for one that does"
                                + " not, such as the nRF52840, give the device 'overhearing: true'");
    }

    @Override
    RadioLink link(SerialLine line, Settings settings, RadioListener listener) throws IOException {
        SpinelLink link = new SpinelLink(line, settings.get(TX_POWER), listener);
        link.identify();
        link.reset();
        return link;
    }

    @Override
    Identity identify(SerialLine line, RadioListener listener) throws IOException {
        return new SpinelLink(line, 0, listener).identify();
    }
}
