package org.motebed.engine.metrics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.motebed.api.Time;
import org.motebed.api.frame.Frame;
import org.motebed.engine.event.EventQueue;
import org.motebed.engine.result.RunResult;
import org.motebed.engine.result.Table;
import org.motebed.engine.result.Tree;
import org.motebed.engine.result.Zones;
import org.motebed.engine.spec.Scenario;

/** All that a run measures. */
public final class Metrics {
    public final Census census;
    public final Periods periods;
    public final Ledger ledger;
    public final Detection detection;

    private final Scenario scenario;
    private final EventQueue events;
    private final FrameDigest digest = new FrameDigest();
    private final Map<String, Map<String, Long>> counters = new HashMap<>();
    private final List<Tree> faults = new ArrayList<>();

    public Metrics(Scenario scenario, EventQueue events) {
        this.scenario = scenario;
        this.events = events;
        census = new Census(events, scenario);
        periods = new Periods(events, census);
        ledger = new Ledger(events, census, periods);
        detection = new Detection(events, census);
    }

    /** Counts a frame that goes on the air, of which some bytes are there for a defence. */
    public void frame(Frame frame, Purpose purpose, int defenceBytes) {
        digest.add(events.nowUs(), frame);
        for (Tally tally : periods.current()) {
            tally.frame(purpose, frame.length(), defenceBytes);
        }
    }

    public void count(String variant, String name, long amount) {
        counters.computeIfAbsent(variant, id -> new HashMap<>()).merge(name, amount, Long::sum);
    }

    /** Records a plug-in's fault, or, without a node and bundle, an action that could not be applied. */
    public void fault(@Nullable Integer node, @Nullable String bundle, String message) {
        faults.add(Tree.builder()
                .put("time_s", Time.toSeconds(events.nowUs()))
                .put("node", node)
                .put("bundle", bundle)
                .put("message", message)
                .build());
    }

    public Tree summary() {
        Tree.Builder out = Tree.builder()
                .put("format", RunResult.FORMAT)
                .put("name", scenario.name())
                .put("seed", scenario.seed())
                .put("duration_s", Time.toSeconds(events.nowUs()))
                .put("nodes", census.accounts().size())
                .put("risk_factor", census.deviceFacts() == null ? census.risk() : null)
                .put("digest", digest.hex());
        if (scenario.topology().schematic()) {
            out.put("positions", "schematic");
        }
        periods.describeRun(out)
                .put("zones", zones())
                .put("detection", detection.rates())
                .put("counters", counters())
                .put("phases", periods.phases())
                .put("faults", faults);
        Optional.ofNullable(census.deviceFacts()).ifPresent(facts -> facts.describe(out));
        return out.build();
    }

    public Table windows() {
        return periods.windows();
    }

    public Table alerts() {
        return detection.alerts();
    }

    private Tree zones() {
        if (scenario.topology().schematic() || census.accounts().stream().anyMatch(Account::hasUnknown)) {
            return Zones.unknown();
        }
        return Zones.describe(Zones.of(
                column(node -> node.site.x()),
                column(node -> node.site.y()),
                column(Account::sent),
                column(Account::delivered)));
    }

    private double[] column(ToDoubleFunction<Account> value) {
        return census.accounts().stream().mapToDouble(value).toArray();
    }

    private Tree counters() {
        Tree.Builder out = Tree.builder();
        new TreeMap<>(counters).forEach((variant, counts) -> {
            Tree.Builder ofVariant = Tree.builder();
            new TreeMap<>(counts).forEach(ofVariant::put);
            out.put(variant, ofVariant.build());
        });
        return out.build();
    }
}
