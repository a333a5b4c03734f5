package org.motebed.trust.sentinel;

import org.motebed.api.Capability;
import org.motebed.api.Descriptor;
import org.motebed.api.Param;
import org.motebed.api.Time;
import org.motebed.api.defence.Defence;
import org.motebed.api.defence.DefenceContext;
import org.motebed.api.defence.DefenceVariant;
import org.osgi.service.component.annotations.Component;

/** Declares {@code sentinel}. */
@Component
public final class Sentinel implements DefenceVariant {
    private static final double DAY_US = 86_400e6;

    static final Param<Long> TIMEOUT = Param.duration(
                    "timeout", Time.seconds(3), "How long a neighbour may take to forward a packet")
            .range(1e3, DAY_US);
    static final Param<Double> HONEST_LOSS = Param.number(
                    "honest-loss", 0.01, "The share of packets that an honest neighbour drops on a quiet channel")
            .range(1e-6, 0.5);
    static final Param<Double> ATTACK_LOSS = Param.number(
                    "attack-loss", 0.15, "The share of drops beyond that which the test is built to find")
            .range(0.01, 0.99);
    static final Param<Double> THRESHOLD = Param.number(
                    "threshold", 9, "The log-likelihood ratio at which a test of forwarding decides")
            .range(0.1, 1000);
    static final Param<Double> ADVERT_RATE = Param.number(
                    "advert-rate", 4, "The lasting rate of advertisements that a neighbour is allowed")
            .range(0.001, 10_000)
            .in("1/s");
    static final Param<Double> SURCHARGE = Param.number("surcharge", 32, "What the link to a suspect costs extra")
            .range(0, 400)
            .in("hops");
    static final Param<Long> BAN = Param.duration(
                    "ban", Time.minutes(5), "How long a suspect is avoided; it doubles with each relapse")
            .range(1e6, DAY_US);
    static final Param<Double> COLLISION_ALLOWANCE = Param.number(
                    "collision-allowance", 3, "How much of a clear link's cost beyond 1.5 is ignored as collisions")
            .range(0, 100)
            .in("hops");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of(
                        "sentinel", "Avoids neighbours that drop, lie about their cost or flood, from a cold start")
                .from("Motebed's own design, with the cumulative sums of Page, Continuous inspection schemes, 1954")
                .with(TIMEOUT, HONEST_LOSS, ATTACK_LOSS, THRESHOLD, ADVERT_RATE, SURCHARGE, BAN, COLLISION_ALLOWANCE)
                .needing(Capability.OVERHEARING, Capability.ACKNOWLEDGEMENTS, Capability.PARENT_CHOICE);
    }

    @Override
    public Defence create(DefenceContext node) {
        return new Sentry(node);
    }
}
