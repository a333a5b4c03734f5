package org.motebed.trust.antilizer;

import org.motebed.api.frame.ByteWriter;
import org.motebed.api.frame.Bytes;
import org.motebed.api.frame.MalformedException;
import org.motebed.api.seam.Message;
import org.motebed.api.seam.Opinion;

/**
 * Antilizer's messages. A ticket and a notice are the sender's {@link Opinion} of the suspect, and differ in where they
 * go. A verdict is a byte for its kind, then the 16-bit address of its subject.
 *
 * @param kind what it says
 * @param subject of whom
 */
record Wire(Kind kind, int subject) {
    private static final int REAPPROVAL_CODE = 3;
    private static final int REVOCATION_CODE = 4;

    enum Kind {
        /** An ANT, on its way to the sink. It counts once, whatever evidence it claims. */
        TICKET,
        /** Tells the neighbours that a ticket has passed the sender, whose traffic may therefore change. */
        NOTICE,
        /** An opinion that accuses nobody, which only an attacker sends. */
        PRAISE,
        /** From the sink. */
        REAPPROVAL,
        /** From the sink. */
        REVOCATION
    }

    static Wire read(Message message) {
        Bytes body = message.body();
        Opinion opinion = Opinion.read(body).orElse(null);
        if (opinion != null) {
            Kind accusation = message.scope() == Message.Scope.SINK ? Kind.TICKET : Kind.NOTICE;
            return new Wire(opinion.bad() > opinion.good() ? accusation : Kind.PRAISE, opinion.subject());
        }
        return switch (body.u8(0)) {
            case REAPPROVAL_CODE -> new Wire(Kind.REAPPROVAL, body.u16(1));
            case REVOCATION_CODE -> new Wire(Kind.REVOCATION, body.u16(1));
            default -> throw new MalformedException("not one of Antilizer's messages");
        };
    }

    Bytes toBytes(int sender) {
        return switch (kind) {
            case TICKET, NOTICE -> new Opinion(sender, subject, 0, 1).toBytes();
            case PRAISE -> new Opinion(sender, subject, 1, 0).toBytes();
            case REAPPROVAL -> verdict(REAPPROVAL_CODE);
            case REVOCATION -> verdict(REVOCATION_CODE);
        };
    }

    private Bytes verdict(int code) {
        return new ByteWriter().u8(code).u16(subject).toBytes();
    }
}
