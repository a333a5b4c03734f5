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

/** Declares {@code slip}. */
@Component(service = RadioDriver.class)
public final class SlipDriver extends SerialDriver {
    private static final Param<Integer> FIRMWARE_PAN_ID = Param.integer(
                    "firmware-pan-id", 0xABCD, "The PAN that the firmware was built for")
            .range(0, 0xFFFE);

    public SlipDriver() {
        super(Firmware.SLIP);
    }

    @Override
    public Descriptor descriptor() {
        return Descriptor.of(Firmware.SLIP.driver, "Contiki-NG slip-radio")
                .with(PORT, BAUD, FLOW_CONTROL, FIRMWARE_PAN_ID);
    }

    @Override
    public Abilities abilities(Settings settings) {
        String filter = "its firmware drops unicasts for any address but its own";
        return Abilities.of(Capability.TIMELY_ACKS, Capability.CARRIER_SENSE)
                .lacking(Capability.PROMISCUOUS_RADIO, filter)
                .lacking(Capability.MANY_ADDRESSES, filter)
                .lacking(Capability.RSSI, "its firmware hands frames over without their strength");
    }

    @Override
    RadioLink link(SerialLine line, Settings settings, RadioListener listener) throws IOException {
        SlipLink link = new SlipLink(line, settings.get(FIRMWARE_PAN_ID), listener);
        link.identify();
        return link;
    }

    @Override
    Identity identify(SerialLine line, RadioListener listener) throws IOException {
        return new SlipLink(line, 0, listener).identify();
    }
}
