package org.motebed.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.motebed.itests.Product.motebed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motebed.itests.plugins.Dropper;
import org.motebed.itests.plugins.Faulty;

class MatrixIT {
    @Test
    void thirdPartiesAttacksMeetTheBuiltInDefences(@TempDir Path work) throws IOException {
        new PluginJar("org.example.dropper", Dropper.class).writeTo(work.resolve("mine/dropper.jar"));
        new PluginJar("org.example.faulty", Faulty.class).writeTo(work.resolve("mine/faulty.jar"));
        Files.writeString(work.resolve("line.yaml"), Scenarios.LINE);
        String command = "matrix line.yaml --bundles mine --seeds 2 --attackers [2]"
                + " --attacks dropper,faulty --defences watchdog,seq-gap";

        Command.Outcome outcome = motebed(work, command.split(" ")).run();

        assertThat(outcome.status()).isEqualTo(3);
        assertThat(outcome.out())
                .containsPattern("dropper +100.0 +100.0 +×")
                .containsPattern("faulty +–\\* +–\\* +×")
                .contains("'seq-gap' needs shared link estimates", "12 runs: 12 done now, 0 reused, 4 faulted");
        assertThat(work.resolve("results/matrix-line/matrix.csv"))
                .content()
                .as("the watchdog behind the attacker accuses it, and the one before it has nothing to see")
                .contains("\ndropper,watchdog,1.0,0.5,0.0,0.0,");
    }
}
