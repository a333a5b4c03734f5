package org.motebed.reports;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.motebed.engine.result.Table;

/** The alerts, reduced to a row for each defence and suspect. As in the detection rates, attackers' alerts do not count. */
public final class Suspects {
    private static final List<String> COLUMNS = List.of("defence", "suspect", "first_s", "observers");

    private record Charge(@Nullable Object firstSeconds, Set<@Nullable Object> observers) {}

    private Suspects() {}

    static Table of(Table alerts, Table nodes) {
        Set<@Nullable Object> honest = new HashSet<>();
        for (int row = 0; row < nodes.rows().size(); row++) {
            if ("".equals(nodes.cell(row, "attacks"))) {
                honest.add(nodes.cell(row, "id"));
            }
        }
        return of(alerts, honest);
    }

    /** Takes the ids, as {@link Long}, of the nodes that have never attacked. */
    public static Table of(Table alerts, Set<?> honest) {
        Map<List<@Nullable Object>, Charge> charges = new LinkedHashMap<>();
        for (int row = 0; row < alerts.rows().size(); row++) {
            Object observer = alerts.cell(row, "observer");
            Object seconds = alerts.cell(row, "time_s");
            if (honest.contains(observer)) {
                charges.computeIfAbsent(
                                Table.row(alerts.cell(row, "defence"), alerts.cell(row, "suspect")),
                                key -> new Charge(seconds, new HashSet<>()))
                        .observers()
                        .add(observer);
            }
        }
        List<List<@Nullable Object>> rows = new ArrayList<>();
        charges.forEach((key, charge) -> rows.add(Table.row(
                key.get(0),
                key.get(1),
                charge.firstSeconds(),
                charge.observers().size())));
        return new Table(COLUMNS, rows);
    }
}
