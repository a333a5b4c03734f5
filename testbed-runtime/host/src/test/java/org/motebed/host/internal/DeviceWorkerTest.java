package org.motebed.host.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.motebed.api.Descriptor;
import org.motebed.api.Settings;
import org.motebed.api.Time;
import org.motebed.api.frame.Frame;
import org.motebed.api.frame.Signal;
import org.motebed.api.radio.Abilities;
import org.motebed.api.radio.Identity;
import org.motebed.api.radio.Outcome;
import org.motebed.api.radio.RadioDriver;
import org.motebed.api.radio.RadioLink;
import org.motebed.api.radio.RadioListener;
import org.motebed.api.radio.RadioSetup;
import org.motebed.engine.Simulation;
import org.motebed.engine.spec.Devices;
import org.motebed.engine.spec.Network;

class DeviceWorkerTest {
    private static final RadioSetup LISTENING =
            new RadioSetup(26, 0xABCD, 1, 1, true, false, List.of(), OptionalDouble.empty());
    private static final Frame FRAME = Frame.ack(1);

    private final List<String> log = new ArrayList<>();
    private final List<Outcome> outcomes = new ArrayList<>();
    private final List<Link> links = new CopyOnWriteArrayList<>();
    private final RealTime clock = new RealTime(System::nanoTime);
    private final Simulation simulation = Quiet.network().seconds(3600).simulation();
    private final DeviceWorker worker = new DeviceWorker(
            new Devices.Radio(1, "sticky", Settings.DEFAULTS, Abilities.of(), false, OptionalLong.empty()),
            Network.DEFAULT,
            new Sticky(),
            clock,
            log::add);

    @BeforeEach
    void open() {
        worker.start();
        worker.awaitOpen();
    }

    @AfterEach
    void close() {
        worker.beginClosing();
        links.forEach(Link::close);
    }

    @Test
    void aDriverThatNeverReturnsIsClosedAndItsSuccessorIsSetUpAsItWas() {
        worker.setUp(LISTENING);
        worker.transmit(FRAME, false, outcomes::add);
        await(() -> links.get(0).sending);

        worker.supervise(System.nanoTime() + TimeUnit.MINUTES.toNanos(1));
        await(() -> log.size() == 2);

        assertThat(log.get(0)).contains("node 1 is lost: its driver does not return");
        assertThat(log.get(1)).contains("is back");
        assertThat(outcomes).containsExactly(new Outcome(Outcome.Status.FAILED, 1));
        assertThat(links.get(1).setup).isEqualTo(LISTENING);
    }

    @Test
    void aRadioThatSleepsIsGivenNoFrame() {
        worker.transmit(FRAME, false, outcomes::add);
        await(() -> !outcomes.isEmpty());

        assertThat(outcomes).containsExactly(Outcome.FAILED);
    }

    @Test
    void aFloodOfFramesIsCutOffAndCounted() {
        AtomicInteger passed = new AtomicInteger();
        worker.onReceive((frame, signal) -> passed.incrementAndGet());

        for (int i = 0; i < 10_000; i++) {
            links.get(0).listener.received(FRAME, new Signal(0, 0));
        }
        await(() -> passed.get() + worker.describe().number("frames_dropped") == 10_000);

        assertThat(passed).hasValue(4096);
    }

    private void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            assertThat(simulation.nowUs()).isLessThan(Time.minutes(2));
            clock.advance(simulation);
            LockSupport.parkNanos(1_000_000);
        }
    }

    private final class Sticky implements RadioDriver {
        @Override
        public Descriptor descriptor() {
            return Descriptor.of("sticky", "Sends until it is closed");
        }

        @Override
        public Abilities abilities(Settings settings) {
            return Abilities.of();
        }

        @Override
        public RadioLink open(Settings settings, RadioListener listener) {
            Link link = new Link(listener);
            links.add(link);
            return link;
        }
    }

    private static final class Link implements RadioLink {
        final RadioListener listener;
        final CompletableFuture<Boolean> closed = new CompletableFuture<>();
        volatile RadioSetup setup;
        volatile boolean sending;

        Link(RadioListener listener) {
            this.listener = listener;
        }

        @Override
        public Identity identity() {
            return new Identity("glue", OptionalLong.empty());
        }

        @Override
        public void setUp(RadioSetup next) {
            setup = next;
        }

        @Override
        public Outcome transmit(Frame frame, boolean awaitAck) throws IOException {
            sending = true;
            closed.join();
            throw new IOException("closed");
        }

        @Override
        public void check() {}

        @Override
        public void close() {
            closed.complete(true);
        }
    }
}
