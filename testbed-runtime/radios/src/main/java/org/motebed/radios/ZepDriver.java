package org.motebed.radios;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.motebed.api.Capability;
import org.motebed.api.Descriptor;
import org.motebed.api.Param;
import org.motebed.api.Settings;
import org.motebed.api.Time;
import org.motebed.api.Validating;
import org.motebed.api.radio.Abilities;
import org.motebed.api.radio.RadioDriver;
import org.motebed.api.radio.RadioLink;
import org.motebed.api.radio.RadioListener;
import org.osgi.service.component.annotations.Component;

/** Declares {@code zep}. */
@Component(service = RadioDriver.class)
public final class ZepDriver implements RadioDriver, Validating {
    private static final Param<String> LISTEN =
            Param.text("listen", "127.0.0.1:17754", "The UDP address to receive on");
    private static final Param<String> PEER =
            Param.text("peer", "", "The UDP address to send to, or several with commas between them");
    private static final Param<Long> ACK_WAIT = Param.duration(
                    "ack-wait", Time.millis(100), "How long an acknowledgement may take")
            .range(1e3, 5e6);
    private static final Param<Boolean> HELLO =
            Param.flag("hello", false, "Whether to name itself to RIOT's zep_dispatch at the start");

    private static final Pattern ENDPOINT = Pattern.compile("\\s*(\\[[0-9a-fA-F:.%\\w]+]|[\\w.-]+):(\\d{1,5})\\s*");
    private static final int MAX_PORT = 65_535;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("zep", "Frames in UDP datagrams: RIOT's socket_zep, sniffers, other Motebed processes")
                .with(LISTEN, PEER, ACK_WAIT, HELLO);
    }

    @Override
    public Optional<String> problem(Settings settings) {
        if (settings.get(PEER).isEmpty()) {
            return Optional.of("'peer' is missing");
        }
        if (peers(settings).contains(settings.get(LISTEN).strip())) {
            return Optional.of("'peer' is its own 'listen'");
        }
        return Stream.concat(Stream.of(settings.get(LISTEN)), peers(settings).stream())
                .filter(text -> unresolved(text).isEmpty())
                .findFirst()
                .map(text -> "'" + text + "' is no UDP address such as 127.0.0.1:17754 or [::1]:17754");
    }

    @Override
    public Abilities abilities(Settings settings) {
        return Abilities.of(Capability.PROMISCUOUS_RADIO, Capability.TIMELY_ACKS, Capability.MANY_ADDRESSES)
                .lacking(Capability.RSSI, "most senders of ZEP put no signal strength in it")
                .lacking(Capability.CARRIER_SENSE, "UDP has no channel to sense");
    }

    @Override
    public RadioLink open(Settings settings, RadioListener listener) throws IOException {
        List<InetSocketAddress> peers = new ArrayList<>();
        for (String peer : peers(settings)) {
            peers.add(resolve(peer));
        }
        InetSocketAddress local = resolve(settings.get(LISTEN));
        try {
            long ackWaitMs = TimeUnit.MICROSECONDS.toMillis(settings.get(ACK_WAIT));
            return ZepLink.start(new DatagramSocket(local), peers, ackWaitMs, settings.get(HELLO), listener);
        } catch (SocketException e) {
            throw new IOException(
                    "cannot listen on " + settings.get(LISTEN) + " (" + e.getMessage()
                            + "): another program or node probably has that port, or the address is not this machine's",
                    e);
        }
    }

    private static List<String> peers(Settings settings) {
        return Arrays.stream(settings.get(PEER).split(",", -1))
                .map(String::strip)
                .toList();
    }

    private static Optional<InetSocketAddress> unresolved(String text) {
        Matcher parts = ENDPOINT.matcher(text);
        int port = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
        return port < 1 || port > MAX_PORT
                ? Optional.empty()
                : Optional.of(InetSocketAddress.createUnresolved(parts.group(1), port));
    }

    private static InetSocketAddress resolve(String text) throws IOException {
        InetSocketAddress written = unresolved(text).orElseThrow();
        InetSocketAddress address = new InetSocketAddress(written.getHostString(), written.getPort());
        if (address.isUnresolved()) {
            throw new IOException("no host is called " + written.getHostString());
        }
        return address;
    }
}
