package org.motebed.mac.support.sleep;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.motebed.api.Address;
import org.motebed.api.RandomStream;
import org.motebed.api.Timer;
import org.motebed.api.frame.ByteReader;
import org.motebed.api.frame.Frame;
import org.motebed.api.mac.MacContext;
import org.motebed.api.mac.Phy;

/**
 * A time in which neighbours are awake together and contend for the channel, each with a fresh random wait before
 * every send. It has a fixed length, or ends when nothing has happened for that long.
 */
public final class ListenPeriod {
    /** Left free at each end of the period, for neighbours whose clocks differ. */
    public static final long GUARD_US = 1_000;

    /** T-MAC repeats an unanswered RTS twice before it waits for the next frame. */
    private static final int REQUESTS_PER_FRAME = 3;

    /** What makes the period last longer. */
    public enum Extension {
        NEVER,
        /** Each frame that the MAC sends or accepts. */
        ON_FRAMES,
        /** Also energy on the channel. */
        ON_ANY_SIGNAL
    }

    /** How a unicast is sent. */
    public enum Access {
        DIRECT,
        RTS_CTS,
        FUTURE_RTS
    }

    /** How a MAC uses its listen periods. */
    public record Rules(long lengthUs, Extension extension, Access access) {}

    private final MacContext node;
    private final Link link;
    private final Outbox outbox;
    private final Wakefulness power;
    private final Rules rules;
    private final Handshake handshake;
    private final RandomStream random;
    private final long contentionUs;
    private final Timer backoff;
    private final Timer end;
    private final Set<Integer> unreachable = new HashSet<>();
    private Outbox.Choice choice = Outbox.Choice.NONE;
    private Announcement sync = Announcement.NONE;
    private long endUs;
    /** Until when every neighbour is awake. Activity that only this node heard keeps the others up no longer. */
    private long audienceUntilUs;

    private boolean sending;
    private int unanswered;
    private boolean askedWhileAwake;

    ListenPeriod(MacContext node, Link link, Outbox outbox, Wakefulness power, Rules rules) {
        this.node = node;
        this.link = link;
        this.outbox = outbox;
        this.power = power;
        this.rules = rules;
        handshake = new Handshake(node, link, power, this, rules.access == Access.FUTURE_RTS);
        random = node.random("contention");
        contentionUs = node.get(SleepParams.CONTENTION);
        backoff = node.timer(this::attempt);
        end = node.timer(this::timeOut);
    }

    /** Begins a period, in which the node may send a SYNC and some of its datagrams. */
    public void open(Announcement announcement, Outbox.Choice allowed) {
        sync = announcement;
        choice = allowed;
        unreachable.clear();
        unanswered = 0;
        askedWhileAwake = false;
        audienceUntilUs = node.nowUs() + rules.lengthUs;
        extendTo(audienceUntilUs);
        backoff.stop();
        contend();
    }

    /** Begins a period of a neighbour's schedule. One that is open carries on, for longer. */
    public void attend(Announcement announcement) {
        if (isOpen() && !announcement.isDue()) {
            extendTo(node.nowUs() + rules.lengthUs);
        } else {
            open(announcement, Outbox.Choice.NONE);
        }
    }

    /** Sends nothing more until the next period, even if frames that are heard keep the radio on. */
    public void close() {
        sync = Announcement.NONE;
        choice = Outbox.Choice.NONE;
    }

    public boolean isOpen() {
        return end.isRunning();
    }

    /** Competes for the channel, if there is something to send and the node does not already. */
    public void contend() {
        if (!sending && !backoff.isRunning() && canSend() && (isSyncDue() || next() != null)) {
            backoff.start(handshake.reservedUs() + GUARD_US + random.nextLong(contentionUs));
        }
    }

    /** The channel is in use, and will be for some time more. */
    void activity(long forUs) {
        if (rules.extension != Extension.NEVER) {
            extendTo(node.nowUs() + forUs + rules.lengthUs);
            contend();
        }
    }

    void receivedCommand(Frame frame, ByteReader command) {
        if (rules.access != Access.DIRECT) {
            handshake.received(frame, command);
        }
    }

    @Nullable
    Job nextUnicast() {
        return outbox.next((destination, tries) -> destination != Address.BROADCAST && allows(destination, tries));
    }

    private @Nullable Job next() {
        return outbox.next(this::allows);
    }

    private boolean allows(int destination, int failedTries) {
        return choice.allows(destination, failedTries)
                && (destination == Address.BROADCAST ? hasAudience() : !unreachable.contains(destination));
    }

    private boolean isSyncDue() {
        return sync.isDue() && hasAudience();
    }

    private boolean hasAudience() {
        return node.nowUs() < audienceUntilUs - GUARD_US;
    }

    private boolean canSend() {
        return node.nowUs() < endUs - GUARD_US;
    }

    private void attempt() {
        if (!canSend() || sending) {
            return;
        }
        if (handshake.reservedUs() > 0 || link.isBusy() || !node.radio().isChannelClear()) {
            if (rules.extension == Extension.ON_ANY_SIGNAL) {
                activity(0);
            }
            contend();
            return;
        }
        boolean heardByAll = hasAudience();
        if (isSyncDue()) {
            sending = link.send(sync.take(), () -> sent(true));
            return;
        }
        Job job = next();
        if (job != null) {
            sending = true;
            Link.Outcome outcome = succeeded -> ended(job, succeeded, heardByAll);
            if (job.isBroadcast() || rules.access == Access.DIRECT) {
                link.send(job, outcome);
            } else {
                handshake.send(job, outcome);
            }
        }
    }

    private void ended(Job job, boolean succeeded, boolean heardByAll) {
        askedWhileAwake |= heardByAll;
        // A fixed period may end before all requests are made, and a try must still be counted then.
        boolean lastRequest = ++unanswered >= REQUESTS_PER_FRAME
                || (rules.extension == Extension.NEVER && node.nowUs() + contentionUs + 2 * GUARD_US >= endUs);
        if (succeeded) {
            outbox.sent(job);
        } else if (lastRequest) {
            unreachable.add(job.destination());
            // Otherwise the receiver may just have gone to sleep early, which is no fault of the link.
            if (askedWhileAwake) {
                outbox.failed(job);
            }
        }
        if (succeeded || lastRequest) {
            unanswered = 0;
            askedWhileAwake = false;
        }
        sent(heardByAll && succeeded);
    }

    private void sent(boolean heardByAll) {
        sending = false;
        if (heardByAll && rules.extension != Extension.NEVER) {
            audienceUntilUs = node.nowUs() + rules.lengthUs - Link.ACK_SLOT_US;
        }
        activity(0);
        contend();
    }

    private void extendTo(long atUs) {
        if (atUs > endUs) {
            endUs = atUs;
            end.start(atUs - node.nowUs());
            // A moment longer, so that the radio can still sense the channel when the time is up.
            power.stayAwake(atUs - node.nowUs() + Phy.SYMBOL_US);
        }
    }

    private void timeOut() {
        if (rules.extension == Extension.ON_ANY_SIGNAL) {
            // Noise, a collision and a frame that a defence refused reach the MAC as energy alone.
            long quietUs = node.radio().isChannelClear() ? node.radio().quietUs(rules.lengthUs) : 0;
            if (quietUs < rules.lengthUs) {
                extendTo(node.nowUs() + rules.lengthUs - quietUs);
                contend();
            }
        }
    }
}
