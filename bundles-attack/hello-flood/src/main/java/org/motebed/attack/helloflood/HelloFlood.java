package org.motebed.attack.helloflood;

import org.motebed.api.Capability;
import org.motebed.api.Descriptor;
import org.motebed.api.Param;
import org.motebed.api.Time;
import org.motebed.api.attack.Attack;
import org.motebed.api.attack.AttackContext;
import org.motebed.api.attack.AttackVariant;
import org.osgi.service.component.annotations.Component;

/** The advertisements are true. They harm by their number, and by reaching nodes whose answers cannot reach back. */
@Component
public final class HelloFlood implements AttackVariant {
    private static final Param<Long> INTERVAL = Param.duration(
                    "interval", Time.millis(50), "The time between advertisements")
            .range(1e3, 86_400e6);
    private static final Param<Boolean> LOUD = Param.flag("loud", false, "Whether the node also raises its power");
    private static final Param<Double> TX_POWER = Param.number("tx-power", 10, "The power of a loud node")
            .range(-100, 50)
            .in("dBm");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("hello-flood", "Advertises its route very often, and perhaps very loudly")
                .from("Karlof and Wagner, Secure routing in wireless sensor networks, 2003")
                .with(INTERVAL, LOUD, TX_POWER)
                .needing(Capability.ADVERTS);
    }

    @Override
    public Attack create(AttackContext node) {
        return new Attack() {
            @Override
            public void start() {
                if (node.get(LOUD)) {
                    node.setTxPowerDbm(node.get(TX_POWER));
                }
                long intervalUs = node.get(INTERVAL);
                // At a phase of its own: attackers in step would destroy each other's frames.
                node.after(node.random("phase").nextLong(intervalUs), () -> node.every(intervalUs, node::advertiseNow));
            }
        };
    }
}
