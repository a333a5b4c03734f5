package org.motebed.launcher.command;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.motebed.scenario.Importer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "import", description = "Print a scenario for a Cooja simulation, a topology or a trace.")
public final class ImportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A Cooja .csc, a table of positions, FIT IoT-LAB's JSON, a K7 trace, TOSSIM's gains or noise,"
                    + " or Cooja's or BonnMotion's movements; plain or gzipped.")
    private Path file;

    @Override
    public Integer call() {
        Importer.Imported imported = Importer.read(file);
        imported.notes().forEach(note -> spec.commandLine().getErr().println("motebed: " + note));
        spec.commandLine().getOut().print(imported.scenario());
        return ExitStatus.DONE;
    }
}
