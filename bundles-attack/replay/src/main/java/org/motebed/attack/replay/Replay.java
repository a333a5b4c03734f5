package org.motebed.attack.replay;

import java.util.ArrayList;
import java.util.List;
import org.motebed.api.Capability;
import org.motebed.api.Descriptor;
import org.motebed.api.Param;
import org.motebed.api.Time;
import org.motebed.api.attack.Attack;
import org.motebed.api.attack.AttackContext;
import org.motebed.api.attack.AttackVariant;
import org.motebed.api.frame.Frame;
import org.motebed.api.frame.Signal;
import org.motebed.attack.support.Intruder;
import org.osgi.service.component.annotations.Component;

/** It needs no key and no knowledge of any format, because every frame that it sends was once genuine. */
@Component
public final class Replay implements AttackVariant {
    private static final Param<Long> INTERVAL = Param.duration(
                    "interval", Time.millis(50), "The mean time between replayed frames")
            .range(1_000, 1e12);
    private static final Param<Long> AGE =
            Param.duration("age", Time.seconds(10), "How old a frame is before it is first replayed");
    private static final Param<Integer> MEMORY =
            Param.integer("memory", 32, "How many frames it picks among").range(1, 4096);

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("replay", "Records frames and sends them again, unchanged")
                .from(Intruder.SOURCE)
                .with(INTERVAL, AGE, MEMORY, Intruder.OUTSIDER, Intruder.MEANINGLESS)
                .needing(Capability.PROMISCUOUS_RADIO);
    }

    @Override
    public Attack create(AttackContext node) {
        return new Recorder(node);
    }

    private static final class Recorder extends Intruder {
        private final List<Frame> recorded = new ArrayList<>();

        Recorder(AttackContext node) {
            super(node);
        }

        @Override
        protected void begin() {
            node.eavesdrop();
            repeat(node.get(INTERVAL), () -> {
                if (!recorded.isEmpty()) {
                    node.transmit(recorded.get(node.random("choice").nextInt(recorded.size())));
                }
            });
        }

        @Override
        public void frameHeard(Frame frame, Signal signal) {
            if (frame.type() != Frame.Type.ACK) {
                node.after(node.get(AGE), () -> {
                    recorded.add(orMeaningless(frame));
                    if (recorded.size() > node.get(MEMORY)) {
                        recorded.remove(0);
                    }
                });
            }
        }
    }
}
