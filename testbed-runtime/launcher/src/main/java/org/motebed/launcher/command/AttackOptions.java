package org.motebed.launcher.command;

import java.io.PrintWriter;
import org.motebed.host.AirOptions;
import org.motebed.launcher.text.TextTable;
import picocli.CommandLine.Option;

/** The user's consent to attacks over real radios. No scenario file can give it. */
final class AttackOptions {
    @Option(
            names = "--attack-on-air",
            description = "Allow attacks on nodes whose frames reach a real radio. For your own test network alone.")
    private boolean allowed;

    AirOptions air(PrintWriter err) {
        return new AirOptions(allowed, line -> err.println("motebed: " + TextTable.printable(line)));
    }
}
