package org.motebed.attack.collision;

import org.motebed.api.Capability;
import org.motebed.api.Descriptor;
import org.motebed.api.Param;
import org.motebed.api.attack.Attack;
import org.motebed.api.attack.AttackContext;
import org.motebed.api.attack.AttackVariant;
import org.motebed.attack.support.Intruder;
import org.osgi.service.component.annotations.Component;

/** A reactive jammer. Its radio takes so long to turn round that an acknowledgement is over before it can strike. */
@Component
public final class Collision implements AttackVariant {
    private static final Param<Double> PROBABILITY =
            Param.fraction("probability", 1, "The share of frames that it strikes");
    private static final Param<Long> BURST = Param.duration("burst", 320, "The length of each burst of noise");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("collision", "Sends a burst of noise into each frame that it hears begin")
                .from(Intruder.SOURCE)
                .with(PROBABILITY, BURST, Intruder.OUTSIDER)
                .needing(Capability.NOISE);
    }

    @Override
    public Attack create(AttackContext context) {
        return new Intruder(context) {
            @Override
            protected void begin() {
                node.eavesdrop();
            }

            @Override
            public void frameBegins() {
                if (node.random("strike").chance(node.get(PROBABILITY))) {
                    node.jam(node.get(BURST));
                }
            }
        };
    }
}
