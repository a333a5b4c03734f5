package org.motebed.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.motebed.scenario.yaml.Node;
import org.motebed.scenario.yaml.Value;
import org.motebed.scenario.yaml.YamlParser;

/** The {@code summary.json} of a results folder. */
final class Summary {
    private final Value root;

    Summary(Path folder) {
        root = Value.root(YamlParser.read(folder.resolve("summary.json")));
    }

    /** The number at a dotted path; NaN for null. */
    double number(String path) {
        Value value = root;
        for (String step : path.split("\\.")) {
            if (value.isList()) {
                value = value.list().get(Integer.parseInt(step));
            } else {
                assertThat(((Node.Mapping) value.node()).members()).containsKey(step);
                value = value.fields().section(step);
            }
        }
        return value.isScalar() ? Double.parseDouble(value.text()) : Double.NaN;
    }

    void assertBalanced() {
        double lost = root.fields().section("lost").fields().keys().stream()
                .mapToDouble(cause -> number("lost." + cause))
                .sum();
        assertThat(number("delivery.sent")).isEqualTo(number("delivery.delivered") + lost);
    }
}
