package org.motebed.trust.support.resist;

import java.util.HashMap;
import java.util.Map;
import org.motebed.api.RandomStream;
import org.motebed.api.Time;
import org.motebed.api.Timer;
import org.motebed.api.defence.DefenceContext;
import org.motebed.api.frame.ByteReader;
import org.motebed.api.frame.ByteWriter;
import org.motebed.api.frame.Bytes;
import org.motebed.api.seam.Message;

/**
 * RESIST-0's Challenge and ChallengeReply (section III-B). Each is a type (1 byte), the chain's stamp (6) and a level
 * (1); a reply adds a signature. That covers both nodes' addresses, so a liar cannot have its parent answer for it.
 */
final class Challenges {
    private static final int CHALLENGE = 0;
    private static final int REPLY = 1;
    private static final int TRIES = 3;

    /** All who hear one Hello would otherwise challenge it at once. */
    private static final long SPREAD_US = Time.millis(100);

    private static final long PATIENCE_US = Time.millis(500);

    /** A neighbour that is heard but cannot hear would otherwise be challenged anew at each of its advertisements. */
    private static final long FIRST_PAUSE_US = Time.seconds(2);

    /** Bounds how long a link that has healed stays unused. */
    private static final long LONGEST_PAUSE_US = Time.seconds(128);

    interface Listener {
        void answered(int neighbour, int level, boolean correctly);
    }

    private record Claim(int neighbour, int level) {}

    private record Pause(long lengthUs, long endUs) {}

    private final DefenceContext node;
    private final Wallet wallet;
    private final Processor processor;
    private final Listener listener;
    private final RandomStream random;

    /** An answered challenge stays, with its timer stopped, so that it is not repeated for this chain. */
    private final Map<Claim, Timer> posed = new HashMap<>();

    /** Of each neighbour that has let its last challenge go unanswered, whatever it claims next. */
    private final Map<Integer, Pause> pauses = new HashMap<>();

    Challenges(DefenceContext node, Wallet wallet, Processor processor, Listener listener) {
        this.node = node;
        this.wallet = wallet;
        this.processor = processor;
        this.listener = listener;
        random = node.random("challenge");
    }

    void pose(int neighbour, int level) {
        Pause pause = pauses.get(neighbour);
        long waitUs = pause == null ? 0 : Math.max(0, pause.endUs - node.nowUs());
        posed.computeIfAbsent(
                new Claim(neighbour, level),
                claim -> node.after(waitUs + random.nextLong(SPREAD_US), () -> send(claim, TRIES)));
    }

    void clear() {
        posed.values().forEach(Timer::stop);
        posed.clear();
        pauses.clear();
    }

    void received(Message message) {
        ByteReader in = message.body().reader();
        int type = in.u8();
        long stampMs = Proof.readStamp(in);
        Claim claim = new Claim(message.origin(), in.u8());
        if (stampMs != wallet.stampMs() || claim.level >= wallet.diameter || !node.answersTo(message.destination())) {
            return;
        }
        if (type == CHALLENGE && wallet.holdsAny()) {
            Bytes signature = wallet.signAs(claim.level, signed(node.address(), claim.neighbour));
            node.sendToNeighbour(
                    claim.neighbour, header(REPLY, claim).bytes(signature).toBytes());
        } else if (type == REPLY) {
            judge(claim, in.bytes(Primitives.SIGNATURE_BYTES));
        }
    }

    private void send(Claim claim, int triesLeft) {
        if (triesLeft == 0) {
            posed.remove(claim);
            node.count("unanswered", 1);
            Pause last = pauses.get(claim.neighbour);
            long lengthUs = last == null ? FIRST_PAUSE_US : Math.min(2 * last.lengthUs, LONGEST_PAUSE_US);
            pauses.put(claim.neighbour, new Pause(lengthUs, node.nowUs() + lengthUs));
            return;
        }
        node.count("challenges", 1);
        node.sendToNeighbour(claim.neighbour, header(CHALLENGE, claim).toBytes());
        posed.put(claim, node.after(PATIENCE_US + random.nextLong(PATIENCE_US), () -> send(claim, triesLeft - 1)));
    }

    private void judge(Claim claim, Bytes signature) {
        Timer retry = posed.get(claim);
        if (retry != null && retry.isRunning()) {
            retry.stop();
            pauses.remove(claim.neighbour);
            Bytes message = signed(claim.neighbour, node.address());
            listener.answered(
                    claim.neighbour, claim.level, processor.verify(wallet.token(claim.level), message, signature));
        }
    }

    private ByteWriter header(int type, Claim claim) {
        return Proof.writeStamp(new ByteWriter().u8(type), wallet.stampMs()).u8(claim.level);
    }

    /** The key belongs to one level of one chain, so neither needs to be signed. */
    private static Bytes signed(int prover, int challenger) {
        return new ByteWriter().u16(prover).u16(challenger).toBytes();
    }
}
