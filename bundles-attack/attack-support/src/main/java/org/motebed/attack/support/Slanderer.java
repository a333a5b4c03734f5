package org.motebed.attack.support;

import java.util.List;
import org.motebed.api.Address;
import org.motebed.api.Capability;
import org.motebed.api.Param;
import org.motebed.api.Time;
import org.motebed.api.Timer;
import org.motebed.api.attack.AttackContext;
import org.motebed.api.frame.Bytes;
import org.motebed.api.routing.Neighbour;
import org.motebed.api.routing.Topic;
import org.motebed.api.seam.Message;
import org.motebed.api.seam.Opinion;

/** Now and then accuses each honest neighbour, to every defence on the node that shares opinions. */
public class Slanderer extends Conspirator {
    /** Declare this in a variant that slanders. */
    public static final Param<Long> INTERVAL = Param.duration(
                    "interval", Time.seconds(60), "The mean time between rounds of accusations")
            .range((double) Time.millis(10), Double.POSITIVE_INFINITY);

    /** Declare this too. */
    public static final Param<Integer> EVIDENCE = Param.integer(
                    "evidence", 100, "How many misdeeds an accusation claims")
            .range(1, Opinion.MAX_COUNT);

    /** And this. */
    public static final Param<Integer> VICTIM = Param.integer(
                    "victim", -1, "The one node to accuse; -1 for every honest neighbour")
            .range(-1, Address.MAX);

    private final AttackContext node;
    private final boolean toSink;
    private final Timer round;

    /** The accusations go to the sink, or else to the neighbours. */
    public Slanderer(AttackContext node, boolean toSink) {
        super(node);
        this.node = node;
        this.toSink = toSink;
        round = node.timer(this::accuse);
    }

    @Override
    public void start() {
        super.start();
        node.count("lies", 0);
        round.start(node.random("round").nextLong(node.get(INTERVAL)));
    }

    /** Whether this attack speaks ill of a node. */
    protected final boolean isTarget(int address) {
        return node.get(VICTIM) < 0 ? !isAlly(address) : address == node.get(VICTIM);
    }

    /** The nodes in whose names an accusation goes out. */
    protected List<Integer> accusersOf(int subject) {
        return List.of(node.address());
    }

    private void accuse() {
        List<Integer> subjects = node.get(VICTIM) < 0
                ? victims().stream().map(Neighbour::address).toList()
                : List.of(node.get(VICTIM));
        for (Topic topic : node.defencesOffering(Capability.OPINIONS)) {
            for (int subject : subjects) {
                accusersOf(subject).forEach(accuser -> send(topic, accuser, subject));
            }
        }
        round.start(node.get(INTERVAL) / 2 + node.random("round").nextLong(node.get(INTERVAL)));
    }

    private void send(Topic topic, int accuser, int subject) {
        Bytes body = new Opinion(accuser, subject, 0, node.get(EVIDENCE)).toBytes();
        node.count("lies", 1);
        node.send(
                toSink
                        ? new Message(topic, Message.Scope.SINK, accuser, node.sink(), body)
                        : new Message(topic, Message.Scope.NEIGHBOUR, accuser, Address.BROADCAST, body));
    }
}
