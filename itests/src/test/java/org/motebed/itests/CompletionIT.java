package org.motebed.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.motebed.testkit.Outside;

class CompletionIT {
    /** Types a line and a tab into an interactive shell, which then prints what the line has become. */
    private static final String TYPIST = """
            zmodload zsh/zpty
            zpty shell ${=1}
            zpty -w shell "$2"
            zpty -w shell 'source ./completion; motebed() { echo "became: $* ."; }; echo "ready"$((1 + 1))'
            zpty -r shell seen '*ready2*'
            zpty -w shell "motebed $3"$'\\t'
            zpty -r shell seen '*became: * .*'
            zpty -d shell
            print -r -- "$seen"
            """;

    @TempDir
    static Path work;

    @BeforeAll
    static void print() throws IOException {
        Files.writeString(
                work.resolve("completion"),
                Product.motebed(work, "completion").run().quietSuccess());
        Files.writeString(work.resolve("my-network.yaml"), "");
    }

    @ParameterizedTest
    @CsvSource({
        "matr, matrix",
        "matrix --attack-a, matrix --attack-at",
        "run my-n, run my-network.yaml",
        "describe black, describe blackhole",
        "ctl swap mint, ctl swap mintroute"
    })
    void aTabCompletes(String typed, String completed) throws IOException {
        assertThat(type("bash --norc --noprofile -i", ":", typed)).contains("became: " + completed + " .");
        assertThat(type("zsh -f -i", "autoload -U compinit; compinit -u -D", typed))
                .contains("became: " + completed + " .");
    }

    private static String type(String shell, String setUp, String typed) throws IOException {
        return new Command(work, Outside.program("zsh").toString(), "-f", "-c", TYPIST, "typist", shell, setUp, typed)
                .with("HOME", work.toString())
                .with("TERM", "xterm")
                .run()
                .out();
    }
}
