package org.motebed.radios;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.motebed.api.radio.RadioListener;

/** Hands what a link's reading thread has decoded to the caller that waits for it, and ends the link when it fails. */
final class Replies<T> {
    /** So much garbage with nothing sound in between is no passing noise. */
    private static final int MAX_GARBAGE_BYTES = 512;

    private static final int MAX_UNCLAIMED = 64;

    private final RadioListener listener;
    private final Deque<T> unclaimed = new ArrayDeque<>();
    private @Nullable String failure;
    private int garbageBytes;

    Replies(RadioListener listener) {
        this.listener = listener;
    }

    synchronized void add(T reply) {
        if (unclaimed.size() == MAX_UNCLAIMED) {
            unclaimed.removeFirst();
        }
        unclaimed.add(reply);
        notifyAll();
    }

    /** Forgets what came before a request, which cannot be its answer. */
    synchronized void clear() {
        unclaimed.clear();
    }

    /** The first reply that passes a test, or empty if none comes in time. Those before it are dropped. */
    synchronized Optional<T> await(Predicate<T> wanted, long timeoutMs) throws IOException {
        long endNs = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(timeoutMs);
        while (true) {
            for (T reply = unclaimed.poll(); reply != null; reply = unclaimed.poll()) {
                if (wanted.test(reply)) {
                    return Optional.of(reply);
                }
            }
            requireSound();
            long leftNs = endNs - System.nanoTime();
            if (leftNs <= 0) {
                return Optional.empty();
            }
            try {
                TimeUnit.NANOSECONDS.timedWait(this, leftNs);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IOException("interrupted", e);
            }
        }
    }

    /** As {@link #await}, for a reply that must come. */
    T require(Predicate<T> wanted, long timeoutMs) throws IOException {
        return await(wanted, timeoutMs)
                .orElseThrow(() -> new IOException("it has stalled, with no answer for " + timeoutMs / 1000 + " s"));
    }

    synchronized void requireSound() throws IOException {
        if (failure != null) {
            throw new IOException(failure);
        }
    }

    synchronized void understood() {
        garbageBytes = 0;
    }

    synchronized void garbage(int bytes) {
        listener.garbage(bytes);
        garbageBytes += bytes;
        if (garbageBytes > MAX_GARBAGE_BYTES) {
            fail("it sends nothing but garbage");
        }
    }

    synchronized void fail(String reason) {
        if (failure == null) {
            listener.lost(reason);
            close(reason);
        }
    }

    /** Fails the caller that waits, and all later ones. */
    synchronized void close(String reason) {
        failure = Objects.requireNonNullElse(failure, reason);
        notifyAll();
    }
}
