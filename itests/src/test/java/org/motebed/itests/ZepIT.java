package org.motebed.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motebed.api.frame.Bytes;
import org.motebed.api.frame.Frame;
import org.motebed.api.frame.LinkAddress;
import org.motebed.testkit.Outside;

/** The product over ZEP on loopback, with another of its kind and with RIOT's recorded frames. */
class ZepIT {
    private static final int HEADER_BYTES = 32;
    private static final LinkAddress RIOT = new LinkAddress(0x0200_0000_0000_0001L, true);

    @TempDir
    Path work;

    @Test
    void twoProcessesFormOneNetworkAndEachReportsOnlyWhatItCanKnow() throws IOException {
        int near = FreePort.next();
        int far = FreePort.next();
        String shared = SerialRadiosIT.BRISK_RPL + "topology: {type: grid, columns: 4, rows: 1}\n";
        String zep = "driver: zep, listen: '127.0.0.1:%d', peer: '127.0.0.1:%d', also-simulated: true";
        Files.writeString(
                work.resolve("far.yaml"),
                shared + "devices: [{node: 0, external: true}, {node: 1, external: true}, {node: 2, "
                        + zep.formatted(far, near) + "}]");
        String withSink = shared + "devices: [{node: 2, external: true}, {node: 3, external: true}, {node: 1, "
                + zep.formatted(near, far) + "}]";

        try (Served sink = new Served(work, withSink)) {
            Command.Started others =
                    Product.motebed(work, "run", "far.yaml", "--out", "far").start();
            try {
                sink.await(
                        "packets of node 3", () -> sink.get("/metrics").matches(".*\"node\":3,\"packets\":\\d\\d.*"));
                assertThatThrownBy(() -> sink.act("{start: sinkhole, nodes: [0]}"))
                        .hasMessageContaining("by way of node 1");
            } finally {
                others.process().destroy();
            }
            assertThat(others.await().quietSuccess()).contains("whose delivery is unknown");
            assertThat(sink.stop().quietSuccess()).contains("arrived from outside");
        }

        Summary here = new Summary(work.resolve("live"));
        Summary there = new Summary(work.resolve("far"));
        here.assertBalanced();
        there.assertBalanced();
        assertThat(here.number("delivery.ratio")).isPositive();
        assertThat(there.number("delivery.ratio")).isNaN();
        assertThat(here.number("outside.packets"))
                .isBetween(10.0, there.number("lost.unknown") + there.number("lost.in_flight"));
        assertThat(work.resolve("far/nodes.csv"))
                .content()
                .containsPattern("(?m)^2,80.0,0.0,1,,\\d+,,")
                .containsPattern("(?m)^3,120.0,0.0,2,,");
    }

    @Test
    void ourNodeJoinsTheDodagOfRiotsRecordedDios() throws IOException {
        List<String> recording = Files.readAllLines(Outside.shared("reference/riot-frames.txt"));
        List<Frame> heard = new ArrayList<>();
        int port = FreePort.next();
        try (DatagramSocket riot = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            // As RIOT does, so that only datagrams from that very port arrive.
            riot.connect(InetAddress.getLoopbackAddress(), port);
            riot.setSoTimeout(120_000);
            Files.writeString(work.resolve("riot.yaml"), """
                    duration: 1h
                    topology: {positions: [[1, 0, 0], [2, 10, 0]]}
                    network: {pan-id: 0x23}
                    traffic: {interval: 300ms}
                    devices:
                      - {node: 1, external: true}
                      - {node: 2, driver: zep, listen: '127.0.0.1:%d', peer: '127.0.0.1:%d', ack-wait: 5s, hello: true,
                         address: '02:00:00:00:00:00:00:02'}
                    """.formatted(port, riot.getLocalPort()));
            Command.Started run =
                    Product.motebed(work, "run", "riot.yaml", "--out", "out").start();
            try {
                assertThat(receive(riot).toString()).contains("48454c4c4f").endsWith("0200000000000002");
                // Its first frame shows that it listens.
                heard.add(Frame.parse(receive(riot).from(HEADER_BYTES)));
                for (String line : recording) {
                    if (line.matches("\\d.*")) {
                        send(riot, line.replaceAll(".*zep=| psdu=", ""));
                    }
                }
                while (heard.stream().noneMatch(ZepIT::isDio)
                        || heard.stream().filter(ZepIT::isData).count() < 2) {
                    Frame frame = Frame.parse(receive(riot).from(HEADER_BYTES));
                    heard.add(frame);
                    if (frame.ackRequest()) {
                        send(
                                riot,
                                "455802011a858001ff" + "00".repeat(22) + "05"
                                        + Frame.ack(frame.sequence()).bytes());
                    }
                }
            } finally {
                run.process().destroy();
            }
            run.await().quietSuccess();
        }

        String dio = heard.stream()
                .filter(ZepIT::isDio)
                .findFirst()
                .orElseThrow()
                .payload()
                .toString();
        // Instance 1, version 240 and rank 512, which is the root's 256 and one step of OF0. Then RIOT's DODAG, and its
        // configuration with the code point 0.
        assertThat(dio).matches(".*9b01....01f00200.{8}20010db8000000000000000000000001.*040e0014030a000001000000.*");
        assertThat(heard)
                .filteredOn(frame -> frame.type() != Frame.Type.ACK)
                .allMatch(frame -> frame.pan() == 0x23)
                .allMatch(frame -> frame.datagram().sourceAddress().equals(new LinkAddress(RIOT.value() + 1, true)));
        assertThat(heard)
                .filteredOn(ZepIT::isData)
                .allMatch(frame -> frame.datagram().destinationAddress().equals(RIOT));
        // RIOT's two unicasts in the recording.
        assertThat(heard)
                .filteredOn(frame -> frame.type() == Frame.Type.ACK)
                .extracting(Frame::sequence)
                .containsOnly(0xFC, 0xFD);
        assertThat(work.resolve("out/nodes.csv")).content().contains("\n2,10.0,0.0,1,1,");
        new Summary(work.resolve("out")).assertBalanced();
    }

    private static boolean isDio(Frame frame) {
        return frame.datagram().isBroadcast() && frame.payload().toString().matches("(..){3,4}9b01.*");
    }

    private static boolean isData(Frame frame) {
        return frame.ackRequest() && !frame.payload().toString().matches("(..){3}9b0.*");
    }

    private static Bytes receive(DatagramSocket socket) throws IOException {
        DatagramPacket packet = new DatagramPacket(new byte[256], 256);
        socket.receive(packet);
        return Bytes.of(packet.getData()).slice(0, packet.getLength());
    }

    private static void send(DatagramSocket socket, String hex) throws IOException {
        byte[] bytes = HexFormat.of().parseHex(hex);
        socket.send(new DatagramPacket(bytes, bytes.length));
    }
}
