package org.motebed.host.internal;

import java.util.OptionalLong;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;
import org.motebed.engine.Simulation;
import org.motebed.engine.result.Tree;

/** Keeps a simulation to the wall clock, hands it what the radios' threads post, and measures how late it is. */
final class RealTime {
    /** How long the run's thread rests when it has caught up. */
    static final long TICK_MS = 1;

    /** A run that is behind still stops this often for requests. */
    private static final long MAX_SLICE_US = 20_000;

    private static final int MAX_WAITING = 4096;
    private static final long US_PER_MS = 1_000;

    private record Post(long wallNs, Runnable action) {}

    private final LongSupplier clockNs;
    private final Queue<Post> posts = new ConcurrentLinkedQueue<>();
    private final AtomicInteger waiting = new AtomicInteger();
    private OptionalLong startNs = OptionalLong.empty();
    private long nowUs;
    private long maxLagUs;
    private double lagIntegral;

    RealTime(LongSupplier clockNs) {
        this.clockNs = clockNs;
    }

    /** Has the run's thread do something at the instant that it is now. Any thread may call this. */
    void post(Runnable action) {
        waiting.incrementAndGet();
        posts.add(new Post(clockNs.getAsLong(), action));
    }

    /** Whether what can be dropped should be, because the run does not keep up with it. */
    boolean isFlooded() {
        return waiting.get() >= MAX_WAITING;
    }

    /** The run's time, for its own thread. */
    long nowUs() {
        return nowUs;
    }

    /** Works out what is due, or a slice of it, and tells whether more is. Nothing is skipped to catch up. */
    boolean advance(Simulation simulation) {
        if (startNs.isEmpty()) {
            startNs = OptionalLong.of(clockNs.getAsLong());
        }
        long fromUs = simulation.nowUs();
        long dueUs = runUs(clockNs.getAsLong());
        long targetUs = Math.min(dueUs, fromUs + MAX_SLICE_US);
        for (int left = waiting.get(); left > 0; left--) {
            Post post = posts.peek();
            if (post == null || runUs(post.wallNs) > targetUs) {
                break;
            }
            posts.remove();
            waiting.decrementAndGet();
            runUntil(simulation, runUs(post.wallNs));
            post.action.run();
        }
        runUntil(simulation, targetUs);
        maxLagUs = Math.max(maxLagUs, dueUs - fromUs);
        lagIntegral += (dueUs - (fromUs + nowUs) / 2.0) * (double) (nowUs - fromUs);
        return targetUs < dueUs;
    }

    /** By how much the run's instants were worked out after the wall clock had passed them. */
    Tree describe() {
        return Tree.builder()
                .put("mean_lag_ms", lagIntegral / (double) nowUs / US_PER_MS)
                .put("max_lag_ms", (double) maxLagUs / US_PER_MS)
                .build();
    }

    private void runUntil(Simulation simulation, long timeUs) {
        simulation.runUntil(timeUs);
        nowUs = simulation.nowUs();
    }

    /** In whole milliseconds, so that the journal's times are short. */
    private long runUs(long wallNs) {
        return TimeUnit.NANOSECONDS.toMillis(wallNs - startNs.orElseThrow()) * US_PER_MS;
    }
}
