package org.motebed.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What makes a command start quickly must not show in what it does. */
class StartUpIT {
    @TempDir
    Path work;

    @BeforeEach
    void writeScenario() throws IOException {
        Files.writeString(work.resolve("s.yaml"), """
                duration: 3m
                topology: {type: grid, columns: 3, rows: 3, spacing: 30}
                timeline:
                  - {at: 1m, start: blackhole, nodes: {busiest: 1}}
                  - {at: 2m, start: watchdog}
                """);
    }

    @Test
    void aRunLoadsOnlyTheVariantsThatItNamesAndGivesTheSameResults() throws IOException {
        Files.createDirectory(work.resolve("empty"));
        String few = classesLoadedBy("run", "s.yaml", "--set", "stack.routing=ctp", "--out", "few");
        String all =
                classesLoadedBy("run", "s.yaml", "--set", "stack.routing=ctp", "--out", "all", "--bundles", "empty");

        assertThat(all).contains("org.motebed.routing.mintroute.");
        assertThat(few).contains("org.motebed.routing.ctp.").doesNotContain("org.motebed.routing.mintroute.");
        assertThat(work.resolve("few/summary.json")).hasSameBinaryContentAs(work.resolve("all/summary.json"));
    }

    @Test
    void anErrorKnowsTheVariantsThatWereNotNamed() throws IOException {
        Product.motebed(work, "check", "s.yaml", "--set", "stack.mac=tmac")
                .run()
                .assertBadInput("'t-mac'");
    }

    @Test
    void classesComeFromOurOwnArchiveAlsoThroughALink() throws IOException {
        Product.motebed(work, "check", "s.yaml").run().quietSuccess();
        Path link = Files.createSymbolicLink(work.resolve("link"), Product.HOME.resolve("bin/motebed"));
        new Command(work, link.toString(), "check", "s.yaml")
                .with("JAVA_HOME", System.getProperty("java.home"))
                .with("JAVA_OPTS", "-Xlog:class+load:file=classes.log")
                .run()
                .quietSuccess();

        assertThat(Files.readString(work.resolve("classes.log"))).contains("source: shared objects file (top)");
    }

    private String classesLoadedBy(String... arguments) throws IOException {
        Product.motebed(work, arguments)
                .plusJavaOption("-Xlog:class+load:file=classes.log")
                .run()
                .quietSuccess();
        return Files.readString(work.resolve("classes.log"));
    }
}
