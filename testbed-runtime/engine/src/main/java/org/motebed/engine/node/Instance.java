package org.motebed.engine.node;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.motebed.api.Keys;
import org.motebed.api.Mote;
import org.motebed.api.Param;
import org.motebed.api.Plugin;
import org.motebed.api.RandomStream;
import org.motebed.api.Settings;
import org.motebed.api.Timer;
import org.motebed.api.frame.LinkAddress;
import org.motebed.api.frame.MalformedException;
import org.motebed.engine.catalogue.Entry;
import org.motebed.engine.event.Event;
import org.motebed.engine.event.EventQueue;

/**
 * One plug-in on one node. Every call into the plug-in goes through here, so that whatever it throws is put down to
 * it, and nothing reaches it once it has stopped.
 */
abstract class Instance<P extends Plugin> implements Mote {
    final Node node;
    final Entry entry;
    private final Settings settings;
    private final EventQueue events;
    private @Nullable P plugin;
    private boolean stopped;

    Instance(Node node, Entry entry, Settings settings) {
        this.node = node;
        this.entry = entry;
        this.settings = settings;
        events = node.world.events;
    }

    abstract P create();

    /** Makes the plug-in, which may ask its context but is not yet started. */
    final void construct() {
        node.world.hangs.progressed();
        guard(() -> {
            // The last line of defence: a fall-back or a changed bundle has passed no other check.
            node.world.radioProblem(entry, node).ifPresent(problem -> {
                throw new IllegalStateException(problem);
            });
            plugin = Objects.requireNonNull(create(), "create gave null");
        });
    }

    final void start() {
        run(Plugin::start);
        node.port.applySetup();
    }

    final void stop() {
        run(Plugin::stop);
        retire();
    }

    final boolean isStopped() {
        return stopped;
    }

    final void run(Consumer<? super P> call) {
        P target = plugin;
        if (target != null) {
            try {
                call.accept(target);
            } catch (Throwable thrown) {
                fault(thrown);
            }
        }
    }

    /** Asks the plug-in something; the fallback stands in if it has stopped or throws. Null is a fault. */
    final <T> T ask(Function<? super P, T> question, T fallback) {
        P target = plugin;
        if (target != null) {
            try {
                return Objects.requireNonNull(question.apply(target), "it gave null");
            } catch (Throwable thrown) {
                fault(thrown);
            }
        }
        return fallback;
    }

    /** As {@link #run}, for a call that handles received bytes: garbage is discarded and is no fault. */
    final void feed(Consumer<? super P> call) {
        P target = plugin;
        if (target != null) {
            try {
                call.accept(target);
            } catch (MalformedException garbage) {
                count("malformed", 1);
            } catch (Throwable thrown) {
                fault(thrown);
            }
        }
    }

    /** Has the plug-in read received bytes. Gives null if it does, if they are garbage, and if it faults. */
    final <T> @Nullable T decode(Decoder<P, T> decoder) {
        P target = plugin;
        try {
            return target == null ? null : decoder.apply(target);
        } catch (MalformedException garbage) {
            return null;
        } catch (Throwable thrown) {
            fault(thrown);
            return null;
        }
    }

    interface Decoder<P, T> {
        @Nullable
        T apply(P plugin);
    }

    /** Asks on behalf of an onlooker. A throw is no fault here, because looking must not change the run. */
    final <T> T inspect(Function<? super P, T> question, T fallback) {
        node.world.hangs.progressed();
        try {
            return plugin == null || node.world.hangs.avoids(entry) ? fallback : question.apply(plugin);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            return fallback;
        }
    }

    /** Runs something of the plug-in's, such as a callback, unless it has stopped. */
    final void guard(Runnable call) {
        if (!stopped) {
            try {
                call.run();
            } catch (Throwable thrown) {
                fault(thrown);
            }
        }
    }

    private void fault(Throwable thrown) {
        if (thrown instanceof OutOfMemoryError exhausted) {
            throw exhausted;
        }
        if (!stopped) {
            retire();
            node.world.metrics.fault(node.address, entry.bundle(), FaultText.of(entry, thrown));
            // The stack above this call may be in the middle of anything.
            events.defer(() -> node.loadout.evict(this));
        }
    }

    private void retire() {
        stopped = true;
        plugin = null;
    }

    @Override
    public final int address() {
        return node.address;
    }

    @Override
    public final int sink() {
        return node.world.scenario.topology().sink();
    }

    @Override
    public final boolean isSink() {
        return node.isSink();
    }

    @Override
    public final boolean answersTo(int address) {
        return node.answersTo(address);
    }

    @Override
    public final LinkAddress linkAddress(int address) {
        return node.linkAddress(address);
    }

    @Override
    public final <T> T get(Param<T> param) {
        return settings.get(param);
    }

    @Override
    public final long nowUs() {
        return node.clock.localUs(events.nowUs());
    }

    @Override
    public final Timer timer(Runnable action) {
        return new Alarm(action, 0);
    }

    @Override
    public final Timer after(long delayUs, Runnable action) {
        Timer timer = timer(action);
        timer.start(delayUs);
        return timer;
    }

    @Override
    public final Timer every(long periodUs, Runnable action) {
        if (periodUs <= 0) {
            throw new IllegalArgumentException("a period must be positive, not " + periodUs + " us");
        }
        Timer timer = new Alarm(action, periodUs);
        timer.start(periodUs);
        return timer;
    }

    @Override
    public final RandomStream random(String purpose) {
        return node.random(entry.id(), purpose);
    }

    @Override
    public final Keys keys() {
        return new Provisioning(node.world, node.address);
    }

    @Override
    public final double batteryJoules() {
        return node.battery.remainingJoules();
    }

    @Override
    public final void spend(double joules) {
        node.battery.spend(joules);
    }

    @Override
    public final void count(String name, long amount) {
        node.world.metrics.count(entry.id(), name, amount);
    }

    private final class Alarm extends Event implements Timer {
        private final Runnable action;
        private final long periodUs;

        Alarm(Runnable action, long periodUs) {
            this.action = action;
            this.periodUs = periodUs;
        }

        @Override
        public void start(long delayUs) {
            if (!stopped) {
                events.schedule(this, node.clock.afterUs(events.nowUs(), delayUs));
            }
        }

        @Override
        public void stop() {
            cancel();
        }

        @Override
        public boolean isRunning() {
            return isScheduled();
        }

        @Override
        protected void fire() {
            if (periodUs > 0) {
                start(periodUs);
            }
            guard(action);
        }

        @Override
        protected Object owner() {
            return Instance.this;
        }

        @Override
        protected boolean isStale() {
            return stopped;
        }
    }
}
