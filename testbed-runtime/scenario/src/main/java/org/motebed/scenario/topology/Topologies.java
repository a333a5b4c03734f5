package org.motebed.scenario.topology;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.motebed.api.Address;
import org.motebed.scenario.yaml.Fields;
import org.motebed.scenario.yaml.Value;

/** Reads the {@code topology} of a scenario. */
public final class Topologies {
    /** As many as there are addresses. */
    public static final int MAX_NODES = Address.MAX + 1;

    /** Every pair of them is looked up whenever a link changes. */
    public static final int MAX_TRACE_NODES = 5_000;

    /** The bound of coordinates and lengths. It leaves room for a map projection's coordinates. */
    public static final double MAX_METRES = 1e8;

    private static final List<TopologyType> TYPES = List.of(
            new RandomTopology(), new GridTopology(), new BridgeTopology(), new FileTopology(), new InlineTopology());

    private Topologies() {}

    public static TopologySection open(Value section) {
        Map<String, List<String>> keys = new LinkedHashMap<>();
        for (TopologyType type : TYPES) {
            keys.put(
                    type.name(),
                    Stream.concat(type.keys().stream(), Stream.of("sink")).toList());
        }
        Fields given = section.fieldsOrShort("type");
        String name = given.get("type", value -> value.choice(keys.keySet()), impliedType(given));
        TopologyType type = TYPES.stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow();
        return new TopologySection(type, given.onlyThoseOf("type", name, keys));
    }

    /** The first type that takes one of the keys given. */
    private static String impliedType(Fields given) {
        return TYPES.stream()
                .filter(type -> type.keys().stream().anyMatch(given::has))
                .findFirst()
                .orElse(TYPES.get(0))
                .name();
    }
}
