package org.motebed.itests.plugins;

import java.util.List;
import org.motebed.api.Descriptor;
import org.motebed.api.Param;
import org.motebed.api.Time;
import org.motebed.api.attack.Attack;
import org.motebed.api.attack.AttackContext;
import org.motebed.api.attack.AttackVariant;

/** A third party's attack with markup wherever it may put text: in its declaration, and in the fault that it throws. */
public final class Markup implements AttackVariant {
    public static final String TEXT = "<script>alert(1)</script><img src=x>{a}&amp;";

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("markup", TEXT)
                .with(
                        Param.text("words", TEXT, TEXT).in(TEXT),
                        Param.choice("pick", List.of("=1+1", TEXT), TEXT),
                        Param.duration("wait", Time.seconds(5), "A time"),
                        Param.integer("count", 1, "A whole number"),
                        Param.flag("loud", false, "A switch"));
    }

    @Override
    public Attack create(AttackContext context) {
        return new Attack() {
            @Override
            public void start() {
                context.after(Time.seconds(1), () -> {
                    throw new IllegalStateException(TEXT);
                });
            }
        };
    }
}
