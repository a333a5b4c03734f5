package org.motebed.launcher.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.motebed.api.radio.RadioDriver;
import org.motebed.launcher.framework.Container;
import org.motebed.launcher.text.RadiosText;
import org.motebed.launcher.text.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "radios", description = "List serial ports and radio drivers, or probe the ports that you name.")
public final class RadiosCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PORT", description = "A port to ask what radio it has. No other port is opened.")
    private List<String> named = new ArrayList<>();

    @Mixin
    private BundleOptions bundles;

    @Override
    public Integer call() throws IOException {
        try (Container container = bundles.folders().isEmpty() ? Container.startFor(Set.of()) : bundles.start()) {
            Map<String, RadioDriver> drivers = container.testbed().drivers();
            if (named.isEmpty()) {
                spec.commandLine().getOut().print(RadiosText.overview(drivers.values()));
            }
            int status = ExitStatus.DONE;
            for (String port : named) {
                try {
                    spec.commandLine().getOut().println(probe(port, drivers));
                } catch (IOException e) {
                    spec.commandLine()
                            .getErr()
                            .println("motebed: " + TextTable.printable(String.valueOf(e.getMessage())));
                    status = ExitStatus.FAILURE;
                }
            }
            return status;
        }
    }

    /** One driver's failure does not keep the next from trying: it may be no serial port, but another kind. */
    private static String probe(String port, Map<String, RadioDriver> drivers) throws IOException {
        IOException failure = null;
        for (Map.Entry<String, RadioDriver> driver : drivers.entrySet()) {
            try {
                Optional<RadioDriver.Probed> found = driver.getValue().probe(port);
                if (found.isPresent()) {
                    return RadiosText.probed(port, driver.getKey(), found.get());
                }
            } catch (IOException e) {
                failure = e;
            }
        }
        throw failure != null
                ? failure
                : new IOException(port + " answers no driver at the usual baud rates: it probably has other firmware,"
                        + " or waits in its bootloader");
    }
}
