package org.motebed.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.motebed.itests.Product.motebed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UsersFilesIT {
    @TempDir
    private Path work;

    private void succeed(String... arguments) throws IOException {
        Command.Outcome outcome = motebed(work, arguments).run();
        assertThat(outcome.status()).as(outcome.err()).isZero();
    }

    private void assertReplaysWithout(String... files) throws IOException {
        for (String file : files) {
            Files.delete(work.resolve(file));
        }
        Files.move(work.resolve("first"), work.resolve("moved"));
        succeed("run", "moved/replay.yaml", "--out", "again");
        for (String file : List.of("summary.json", "nodes.csv", "replay.yaml")) {
            assertThat(work.resolve("again").resolve(file))
                    .hasSameBinaryContentAs(work.resolve("moved").resolve(file));
        }
    }

    @Test
    void anImportedTraceRunsAndReplaysWithoutTheOriginals() throws IOException {
        Files.writeString(work.resolve("my links.txt"), "gain 4 9 -70\ngain 9 4 -72\ngain 9 5 -88\ngain 5 9 -88\n");
        Files.writeString(work.resolve("noise"), "-98\n".repeat(40) + "-60\n");
        Command.Outcome imported = motebed(work, "import", "my links.txt").run();
        assertThat(imported.err()).startsWith("motebed: my links.txt: it has no positions");
        Files.writeString(work.resolve("s.yaml"), imported.out());

        succeed("run", "s.yaml", "--set", "radio.noise=noise", "--out", "first");
        assertThat(work.resolve("first/summary.json")).content().contains("\"positions\": \"schematic\"");
        assertReplaysWithout("my links.txt", "noise");
    }

    @Test
    void movingNodesEndWhereTheirFileSaysAndReplay() throws IOException {
        Files.writeString(work.resolve("s.yaml"), Scenarios.LINE + "mobility: {type: file, file: moves}");
        Files.writeString(work.resolve("moves"), "0 0 0\n0 40 0 300 10 30\n");

        succeed("run", "s.yaml", "--out", "first");
        assertThat(work.resolve("first/nodes.csv")).content().contains("\n1,10.0,30.0,");
        assertReplaysWithout("moves");
        motebed(work, "import", "s.yaml").run().assertBadInput("s.yaml:1:", "found no table");
    }

    @Test
    void namesStayTextInEveryTableAndReport() throws IOException {
        String markup = "<script>alert(1)</script>";
        Files.writeString(
                work.resolve("s.yaml"),
                Scenarios.LINE.replace("name: line", "name: '=1+1'")
                        + "timeline: [{at: 1m, mark: '=1+1'}, {at: 2m, mark: '" + markup + "'}]");
        Files.writeString(work.resolve("e.yaml"), """
                name: '%1$s'
                scenario: s.yaml
                seeds: 2
                vary: {'=1+1': {'=1+1': {}, '%1$s': {name: '%1$s'}}}
                """.formatted(markup));
        succeed("run", "s.yaml", "--dataset", "--out", "out/run");
        succeed("sweep", "e.yaml", "--out", "out/sweep");

        assertThat(work.resolve("out/sweep/runs.csv"))
                .content()
                .startsWith("'=1+1,")
                .contains("\n'=1+1,", markup);
        try (Stream<Path> files = Files.walk(work.resolve("out"))) {
            List<Path> all = files.toList();
            assertThat(all)
                    .filteredOn(file -> file.toString().endsWith(".csv"))
                    .hasSizeGreaterThan(5)
                    .allSatisfy(file -> assertThat(file).content().doesNotContainPattern("(?m)(^|,)\"?="));
            assertThat(all)
                    .filteredOn(file -> file.endsWith("report.html"))
                    .hasSize(2)
                    .allSatisfy(file -> assertThat(file)
                            .content()
                            .contains("alert(1)")
                            .doesNotContain("<script>alert", "(1)</script>"));
        }
    }
}
