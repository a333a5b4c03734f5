package org.motebed.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process as a user would start it, with its output kept. */
final class Command {
    /** Options for a JVM that ends too soon to repay the optimising compiler. */
    static final String LIGHT_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    private static final long TIMEOUT_MINUTES = 3;

    record Outcome(int status, String out, String err) {
        /** Standard output, of a command that must have ended well and without a word on standard error. */
        String quietSuccess() {
            assertThat(err).isEmpty();
            assertThat(status).isZero();
            return out;
        }

        void assertBadInput(String... mentioned) {
            assertThat(err).startsWith("motebed: ").contains(mentioned).doesNotContain("\tat ");
            assertThat(out).isEmpty();
            assertThat(status).isEqualTo(2);
        }
    }

    record Started(Process process, Path out, Path err) {
        Outcome await() throws IOException {
            try {
                int status = process.onExit()
                        .orTimeout(TIMEOUT_MINUTES, TimeUnit.MINUTES)
                        .join()
                        .exitValue();
                return new Outcome(status, Files.readString(out), Files.readString(err));
            } finally {
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        }
    }

    private final ProcessBuilder builder;

    Command(Path folder, String program, String... arguments) {
        builder = new ProcessBuilder(
                Stream.concat(Stream.of(program), Stream.of(arguments)).toList());
        builder.directory(folder.toFile());
        // The JVM would announce the first two on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "MOTEBED_DEBUG"));
    }

    Command with(String variable, String value) {
        builder.environment().put(variable, value);
        return this;
    }

    Command plusJavaOption(String option) {
        builder.environment().merge("JAVA_OPTS", option, (present, added) -> present + " " + added);
        return this;
    }

    Started start() throws IOException {
        Path out = Files.createTempFile("motebed", ".out");
        Path err = Files.createTempFile("motebed", ".err");
        return new Started(
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
    }

    Outcome run() throws IOException {
        return start().await();
    }
}
