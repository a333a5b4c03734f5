package org.motebed.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A temporary folder in which other programs are run and timed. */
final class Scratch implements AutoCloseable {
    private static final Pattern TIME = Pattern.compile("(\\d+)m([\\d.]+)s");

    record Outcome(String out, double cpuSeconds) {}

    final Path folder;

    Scratch() throws IOException {
        folder = Files.createTempDirectory("motebed-benchmark");
    }

    /** Runs a command that must end well. Its CPU time includes that of the processes which it starts. */
    Outcome run(List<String> command) throws IOException, InterruptedException {
        List<String> timed = new ArrayList<>(List.of("bash", "-c", "\"$@\" >out 2>err && LC_ALL=C && times", "-"));
        timed.addAll(command);
        ProcessBuilder builder = new ProcessBuilder(timed).directory(folder.toFile());
        builder.environment().remove("JAVA_OPTS");
        builder.redirectOutput(folder.resolve("times").toFile());
        if (builder.start().waitFor() != 0) {
            throw new IOException(command.get(0) + " failed: " + Files.readString(folder.resolve("err")));
        }
        double cpuSeconds = 0;
        Matcher time = TIME.matcher(Files.readAllLines(folder.resolve("times")).get(1));
        while (time.find()) {
            cpuSeconds += 60 * Integer.parseInt(time.group(1)) + Double.parseDouble(time.group(2));
        }
        return new Outcome(Files.readString(folder.resolve("out")).strip(), cpuSeconds);
    }

    @Override
    public void close() throws IOException {
        delete(folder);
    }

    static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }
}
