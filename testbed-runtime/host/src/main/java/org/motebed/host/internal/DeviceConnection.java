package org.motebed.host.internal;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.motebed.api.frame.Frame;
import org.motebed.api.frame.Signal;
import org.motebed.api.radio.RadioLink;
import org.motebed.api.radio.RadioListener;
import org.motebed.api.radio.RadioSetup;

/** One link to a radio, with a listener of its own, so that an old link's last words cannot end a new one. */
final class DeviceConnection implements RadioListener {
    volatile @Nullable RadioLink link;
    volatile @Nullable String failure;

    private final DeviceInbox inbox;
    private final Runnable failed;
    private @Nullable RadioSetup applied;

    DeviceConnection(DeviceInbox inbox, Runnable failed) {
        this.inbox = inbox;
        this.failed = failed;
    }

    /** The link, once it is in this state. */
    RadioLink apply(RadioSetup setup) throws IOException {
        RadioLink open = link;
        if (failure != null || open == null) {
            throw new IOException(failure);
        }
        if (!setup.equals(applied)) {
            open.setUp(setup);
            applied = setup;
        }
        return open;
    }

    void close() {
        RadioLink open = link;
        link = null;
        try {
            if (open != null) {
                open.close();
            }
        } catch (RuntimeException | LinkageError | AssertionError ignored) {
            // The link is given up either way, and opening another will say whether the port is free.
        }
    }

    @Override
    public void received(Frame frame, Signal signal) {
        inbox.received(Objects.requireNonNull(frame), Objects.requireNonNull(signal));
    }

    @Override
    public void garbage(int bytes) {
        inbox.garbage(bytes);
    }

    @Override
    public void lost(String reason) {
        if (failure == null) {
            failure = reason;
            failed.run();
        }
    }
}
