package org.motebed.launcher.text;

import java.util.Collection;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.motebed.api.Capability;
import org.motebed.api.Descriptor;
import org.motebed.api.Param;
import org.motebed.api.Settings;
import org.motebed.api.frame.LinkAddress;
import org.motebed.api.radio.RadioDriver;
import org.motebed.engine.result.Tree;
import org.motebed.engine.spec.Devices;
import org.motebed.scenario.yaml.YamlText;

/** What is said of real radios: before a run by {@code motebed radios}, and after one. */
public final class RadiosText {
    private RadiosText() {}

    public static String overview(Collection<RadioDriver> drivers) {
        Map<String, String> ports = new TreeMap<>();
        drivers.forEach(driver -> ports.putAll(driver.ports()));
        TextTable table = new TextTable("PORT", "DESCRIPTION");
        ports.forEach(table::add);
        String head = ports.isEmpty()
                ? "No serial port was found.\n"
                : table + "\n'motebed radios PORT' asks a port what radio it has.\n";
        return head + drivers.stream().map(RadiosText::driver).collect(Collectors.joining());
    }

    /** With the entry of {@code devices} that would use it. */
    public static String probed(String port, String driver, RadioDriver.Probed radio) {
        OptionalLong address = radio.identity().fixedAddress();
        YamlText.Flow entry = YamlText.mapping()
                .put(
                        "node",
                        address.isEmpty() ? "ID" : String.valueOf(new LinkAddress(address.getAsLong(), true).node()))
                .put("driver", driver)
                .put("port", YamlText.text(port));
        radio.settings().given().forEach((key, value) -> entry.put(key, value.toString()));
        String fixed = address.isEmpty() ? "" : ", with the fixed address " + Devices.text(address.getAsLong());
        return TextTable.printable(port + ": " + radio.identity().firmware() + fixed) + "\n  - " + entry;
    }

    /** How the radios and the clock fared; empty for a run without devices. */
    static String afterRun(Tree summary) {
        if (!summary.fields().containsKey("devices")) {
            return "";
        }
        TextTable table = new TextTable(
                        "node", "driver", "frames sent", "received", "garbage bytes", "outages", "down s")
                .numbersFrom(2);
        for (Tree device : summary.list("devices")) {
            table.add(
                    Stream.of("node", "driver", "frames_sent", "frames_received", "garbage_bytes", "outages", "down_s")
                            .map(device::text)
                            .toArray(String[]::new));
        }
        StringBuilder text = new StringBuilder("\n" + table + "\n");
        text.append("Behind real time: " + RunText.fixed(summary.get("real_time.mean_lag_ms"), 1) + " ms on average, "
                + RunText.fixed(summary.get("real_time.max_lag_ms"), 0) + " ms at most.\n");
        if (summary.number("lost.unknown") > 0) {
            text.append("Packets that left for a destination outside this process, whose delivery is unknown: "
                    + summary.text("lost.unknown") + ".\n");
        }
        if (summary.number("outside.packets") > 0) {
            text.append("Packets that arrived from outside this process: " + summary.text("outside.packets") + ".\n");
        }
        return text.toString();
    }

    private static String driver(RadioDriver driver) {
        Descriptor descriptor = driver.descriptor();
        TextTable keys = new TextTable("KEY", "DEFAULT", "VALUES", "DESCRIPTION");
        for (Param<?> param : descriptor.params()) {
            keys.add(param.name(), VariantText.defaultOf(param), VariantText.valuesOf(param), param.description());
        }
        String offers = driver.abilities(Settings.DEFAULTS).offers().stream()
                .map(Capability::name)
                .collect(Collectors.joining(", "));
        return "\n" + TextTable.printable("Driver " + descriptor.id() + ": " + descriptor.description()) + "\n"
                + (TextTable.printable("Offers: " + offers) + "\n"
                                + (descriptor.params().isEmpty() ? "" : keys))
                        .indent(2);
    }
}
