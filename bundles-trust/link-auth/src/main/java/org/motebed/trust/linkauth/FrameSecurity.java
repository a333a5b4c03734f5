package org.motebed.trust.linkauth;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.motebed.api.defence.Defence;
import org.motebed.api.defence.DefenceContext;
import org.motebed.api.frame.ByteWriter;
import org.motebed.api.frame.Bytes;
import org.motebed.api.frame.Frame;
import org.motebed.api.frame.LinkAddress;
import org.motebed.api.frame.Signal;

/** The standard's outgoing and incoming frame security procedures, with an implicit key. */
final class FrameSecurity implements Defence {
    /** Security control and frame counter. */
    private static final int AUXILIARY_BYTES = 5;

    private static final int FCS_BYTES = 2;
    private static final int ENCRYPTED = 4;

    /** The EUI-64 of a node with a short address is this with that address at its end. */
    private static final long EUI_BASE = 0x0200_00FF_FE00_0000L;

    private final DefenceContext node;
    private final boolean member;
    private final CcmStar ccm;
    private final int dataLevel;
    private final FrameCounters counters;

    FrameSecurity(DefenceContext node) {
        this.node = node;
        member = node.keys().isMember();
        String given = node.get(LinkAuth.KEY);
        ccm = new CcmStar(
                given.isEmpty() || !member ? node.keys().network().slice(0, CcmStar.KEY_BYTES) : Bytes.fromHex(given));
        dataLevel = LinkAuth.MIC.choices().indexOf(node.get(LinkAuth.MIC))
                + 1
                + (node.get(LinkAuth.ENCRYPT) ? ENCRYPTED : 0);
        counters = new FrameCounters(node.get(LinkAuth.MAX_DELAY));
    }

    @Override
    public int frameOverheadBytes() {
        return AUXILIARY_BYTES + CcmStar.micBytes(dataLevel);
    }

    @Override
    public Frame seal(Frame frame) {
        if (frame.type() == Frame.Type.ACK || frame.secured()) {
            return frame;
        }
        CcmStar.Nonce nonce = new CcmStar.Nonce(eui(frame), counters.next(node.nowUs()), level(frame));
        Bytes clear = nonce.level() < ENCRYPTED ? frame.payload() : Bytes.EMPTY;
        Bytes secret = frame.payload().from(clear.length());
        ByteWriter payload = new ByteWriter()
                .u8(nonce.level())
                .i32(Integer.reverseBytes(nonce.counter()))
                .bytes(clear);
        Frame.Builder secured = frame.toBuilder().secured(true);
        Bytes open = secured.payload(payload.toBytes()).build().bytes();
        return secured.payload(payload.bytes(ccm.seal(nonce, open.slice(0, open.length() - FCS_BYTES), secret))
                        .toBytes())
                .build();
    }

    @Override
    public @Nullable Frame admit(Frame frame, Signal signal) {
        if (frame.type() == Frame.Type.ACK) {
            return frame;
        }
        Bytes payload = frame.payload();
        if (!frame.secured() || payload.length() < frameOverheadBytes() || payload.u8(0) != level(frame)) {
            return refuse("unsecured");
        }
        Bytes clear =
                payload.slice(AUXILIARY_BYTES, level(frame) < ENCRYPTED ? payload.length() - frameOverheadBytes() : 0);
        // An outsider can check nothing, but needs no key to read when its victims wake.
        if (!member && frame.type() != Frame.Type.DATA) {
            return opened(frame, clear);
        }
        CcmStar.Nonce nonce = new CcmStar.Nonce(eui(frame), Integer.reverseBytes(payload.i32(1)), level(frame));
        FrameCounters.Age age = counters.age(nonce.source(), nonce.counter(), node.nowUs());
        // A node keeps no counter for itself, so its own frames would pass when they are played back to it.
        boolean own = frame.source() == node.address();
        if (own || age == FrameCounters.Age.REPLAYED) {
            return refuse("replayed");
        }
        Bytes sealed = payload.from(AUXILIARY_BYTES + clear.length());
        Optional<Bytes> secret =
                ccm.unseal(nonce, frame.bytes().slice(0, frame.length() - FCS_BYTES - sealed.length()), sealed);
        if (secret.isEmpty()) {
            return refuse("forged");
        }
        if (age == FrameCounters.Age.STALE) {
            return refuse("stale");
        }
        counters.heard(nonce.source(), nonce.counter(), node.nowUs());
        return opened(frame, nonce.level() < ENCRYPTED ? clear : secret.get());
    }

    private static Frame opened(Frame frame, Bytes payload) {
        return frame.toBuilder().secured(false).payload(payload).build();
    }

    /** A refused frame's source may be anyone's, so it is counted and nobody is accused. */
    private @Nullable Frame refuse(String why) {
        node.count(why, 1);
        return null;
    }

    /** The standard keeps some fields of beacons and commands readable, so those frames are not encrypted at all. */
    private int level(Frame frame) {
        return frame.type() == Frame.Type.DATA ? dataLevel : dataLevel % ENCRYPTED;
    }

    private static long eui(Frame frame) {
        LinkAddress source = frame.datagram().sourceAddress();
        return source.extended() ? source.value() : EUI_BASE | source.value();
    }
}
