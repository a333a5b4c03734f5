package org.motebed.attack.sybil;

import org.motebed.api.Capability;
import org.motebed.api.Descriptor;
import org.motebed.api.Param;
import org.motebed.api.Time;
import org.motebed.api.attack.Attack;
import org.motebed.api.attack.AttackContext;
import org.motebed.api.attack.AttackVariant;
import org.motebed.attack.support.Lure;
import org.osgi.service.component.annotations.Component;

/** Start a dropping attack on the same node to abuse the traffic that the identities draw. */
@Component
public final class Sybil implements AttackVariant {
    static final Param<Integer> IDENTITIES = Param.integer("identities", 3, "How many nodes it poses as, beside itself")
            .range(1, 1000);
    static final Param<Long> INTERVAL = Param.duration(
                    "interval", Time.seconds(10), "The time between the advertisements of one identity")
            .range(100e3, 86_400e6);
    static final Param<Long> LIFETIME =
            Param.duration("lifetime", 0, "How long an identity is advertised before a new one follows; 0 is for ever");
    static final Param<Boolean> LURE =
            Param.flag("lure", true, "Whether the identities advertise a false route, or the node's true one");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("sybil", "Poses as several nodes, so that avoiding one of them does not avoid it")
                .from("Karlof and Wagner, Secure routing in wireless sensor networks, 2003")
                .with(IDENTITIES, INTERVAL, LIFETIME, LURE, Lure.COST)
                .needing(Capability.ADVERTS, Capability.MANY_ADDRESSES);
    }

    @Override
    public Attack create(AttackContext node) {
        return new Identities(node);
    }
}
