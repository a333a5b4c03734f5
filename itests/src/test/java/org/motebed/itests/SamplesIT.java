package org.motebed.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.motebed.api.Time;
import org.motebed.engine.Simulation;
import org.motebed.engine.result.Tree;
import org.motebed.engine.spec.LinkTrace;
import org.motebed.engine.spec.Mobility;
import org.motebed.engine.spec.Movements;
import org.motebed.engine.spec.RadioModel;
import org.motebed.engine.spec.Scenario;
import org.motebed.engine.spec.Site;
import org.motebed.scenario.Importer;
import org.motebed.scenario.ScenarioReader;
import org.motebed.scenario.yaml.YamlText;
import org.motebed.testkit.Outside;

/** Files from other tools, with what stands in them. */
class SamplesIT {
    private static final RadioModel DEFAULT = new RadioModel.UnitDisk(50, 100, 1, 1);

    /** The last node and the radio are null where the file has no positions. */
    record Sample(String file, int nodes, int sink, Site last, RadioModel radio) {}

    static List<Sample> samples() {
        return List.of(
                new Sample("mote_locs.txt", 54, 1, new Site(54, 26.5, 2), DEFAULT),
                new Sample("iotlab-grenoble.csv", 250, 45774, new Site(47110, 5.7, 32.68, 1.04), DEFAULT),
                new Sample("iotlab-strasbourg.json", 311, 1, new Site(2040, 10.0, 4.0, 2.1), DEFAULT),
                new Sample(
                        "new-2022.csc",
                        8,
                        2,
                        new Site(8, 5.913151722912886, 73.55199660828417, 0),
                        new RadioModel.UnitDisk(50, 50, 1, 1)),
                new Sample(
                        "old-generated-seed.csc",
                        31,
                        1,
                        new Site(31, 90.59867707439, 67.97632874312737, 0.0),
                        new RadioModel.UnitDisk(50, 50, 1, 1)),
                new Sample(
                        "old-se-sics.csc",
                        2,
                        1,
                        new Site(2, 110.0, 100.0, 0.0),
                        new RadioModel.UnitDisk(50, 100, 1, 1)),
                new Sample(
                        "old-sky-lossy.csc",
                        25,
                        1,
                        new Site(25, 204.16615143137156, 106.18844760692684, 0.0),
                        new RadioModel.UnitDisk(70, 90, 1, 0)),
                new Sample("positions.dat", 4, 0, new Site(3, 90, 0), DEFAULT),
                new Sample("rwp_10.movements.gz", 10, 0, new Site(9, 343.5462822616441, 209.11549953531858), DEFAULT),
                new Sample("grenoble.k7.gz", 50, 0, null, null),
                new Sample("tossim-15-15-tight.txt", 225, 0, null, null));
    }

    private static Scenario read(String text, String... overrides) {
        return ScenarioReader.readText(text, List.of(overrides), BuiltIn.VARIANTS)
                .scenario();
    }

    private static String path(String file) {
        return YamlText.text(Outside.shared("samples/" + file).toString());
    }

    private static Scenario asTopology(String file) {
        return read("topology: {type: file, file: " + path(file) + "}");
    }

    private static Scenario imported(String file) {
        return read(
                Importer.read(Outside.shared("samples/" + file)).scenario(),
                "duration=30s",
                "traffic={start: 20s, interval: 10s}");
    }

    @ParameterizedTest
    @MethodSource("samples")
    void loadsAsATopologyAndRunsWhenImported(Sample sample) {
        Scenario scenario = asTopology(sample.file);
        Scenario imported = imported(sample.file);
        Tree summary = Simulation.run(imported, BuiltIn.VARIANTS).summary();

        assertThat(scenario.topology().sites()).hasSize(sample.nodes);
        assertThat(scenario.topology().sink()).isEqualTo(sample.sink);
        assertThat(scenario.topology().schematic()).isEqualTo(sample.last == null);
        if (sample.last != null) {
            assertThat(scenario.topology().sites()).endsWith(sample.last);
            assertThat(scenario.radio()).isEqualTo(sample.radio);
        }
        assertThat(imported.topology()).isEqualTo(scenario.topology());
        assertThat(imported.radio()).isEqualTo(scenario.radio());
        assertThat((List<?>) summary.get("faults")).isEmpty();
        // BonnMotion's ten nodes are too far apart for the default range.
        assertThat(summary.number(sample.file.startsWith("rwp") ? "delivery.sent" : "delivery.delivered"))
                .isPositive();
    }

    @Test
    void noSampleIsLeftOut() throws IOException {
        try (Stream<Path> files = Files.list(Outside.shared("samples"))) {
            assertThat(files.map(file -> file.getFileName().toString()))
                    .filteredOn(name -> samples().stream().noneMatch(sample -> sample.file.equals(name)))
                    .containsExactlyInAnyOrder("README.md", "SOURCES.txt", "meyer-short.txt");
        }
    }

    @Test
    void tracesHoldTheirFilesFigures() {
        LinkTrace k7 = ((RadioModel.Trace) asTopology("grenoble.k7.gz").radio()).links();
        LinkTrace gains =
                ((RadioModel.Trace) asTopology("tossim-15-15-tight.txt").radio()).links();

        assertThat(k7.channels()).hasSize(16);
        assertThat(k7.from(0, 26, 0)).extracting(LinkTrace.Link::to).containsExactly(7, 12, 18, 20, 28, 35, 42, 48);
        assertThat(k7.link(0, 20, 26, 0).orElseThrow().ratio()).isCloseTo(0.14, within(1e-6));
        assertThat(k7.link(0, 20, 26, Time.minutes(48 * 60)).orElseThrow().ratio())
                .isCloseTo(0.71, within(1e-6));
        assertThat(gains.from(0, 26, 0)).hasSize(224);
        assertThat(gains.link(1, 0, 26, 0).orElseThrow().rssiDbm()).isCloseTo(-66.06, within(1e-4));
        assertThat(gains.floor(224)).contains(new LinkTrace.Floor(-102.76, 4));
    }

    @Test
    void movementsHoldTheirFilesPoints() {
        Site home = new Site(0, 0, 0);

        assertThat(movements("positions.dat").at(3, home, Time.seconds(179))).isEqualTo(new Site(0, 90, 0));
        assertThat(movements("positions.dat").at(3, home, Time.seconds(3_600 + 180)))
                .isEqualTo(new Site(0, 30, 20));
        assertThat(movements("rwp_10.movements.gz").at(0, home, Time.seconds(300)))
                .isEqualTo(new Site(0, 343.664, 161.851));
    }

    private static Movements movements(String file) {
        return ((Mobility.Recorded) asTopology(file).topology().mobility()).movements();
    }

    @Test
    void theNoiseRunsWhenImportedAndCostsTheGainsFrames() {
        Scenario noisy = imported("meyer-short.txt");
        assertThat(((RadioModel.Noisy) noisy.radio()).noise().readings()).isEqualTo(998);
        assertThat(Simulation.run(noisy, BuiltIn.VARIANTS).summary().number("delivery.delivered"))
                .isPositive();

        String pair = "topology: {columns: 2, rows: 1}\nstack: {routing: direct}\nradio: {file: "
                + path("tossim-15-15-tight.txt") + "}";
        assertThat(frames(read(pair, "radio.noise=" + path("meyer-short.txt")))).isGreaterThan(frames(read(pair)));
    }

    private static double frames(Scenario scenario) {
        return Simulation.run(scenario, BuiltIn.VARIANTS).summary().number("frames.data");
    }
}
