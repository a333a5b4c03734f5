package org.motebed.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    @Test
    void inputPastEachLimitIsRefusedInAHeapOf256Megabytes(@TempDir Path folder)
            throws IOException, InterruptedException {
        Path log = folder.resolve("log");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Excesses.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(java.waitFor(10, TimeUnit.MINUTES)).isTrue();
        } finally {
            java.destroyForcibly();
        }
        List<String> lines = Files.readAllLines(log);
        if (Boolean.getBoolean("limits.print")) {
            lines.forEach(System.out::println);
        }

        assertThat(java.exitValue()).as("%s", lines).isZero();
        for (Excesses.Excess excess : Excesses.ALL) {
            assertThat(lines)
                    .filteredOn(line -> line.startsWith(excess.name() + "\t"))
                    .singleElement()
                    .asString()
                    .contains(excess.refusal());
        }
    }
}
