package org.motebed.launcher.command;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.motebed.engine.device.RadioFit;
import org.motebed.engine.spec.Scenario;
import org.motebed.launcher.framework.Container;
import org.motebed.launcher.text.RunText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Validate a scenario without running it.")
public final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioOptions source;

    @Mixin
    private BundleOptions bundles;

    @Override
    public Integer call() throws IOException {
        try (Container container = source.start(bundles)) {
            Scenario scenario = source.read(container, spec.commandLine().getErr());
            if (!scenario.devices().isEmpty()) {
                RadioFit.of(scenario, container.testbed().catalogue(), false)
                        .ifPresent(problem ->
                                spec.commandLine().getErr().println("motebed: warning: " + problem.reason()));
            }
            spec.commandLine().getOut().println(RunText.heading(scenario) + "\nThe scenario is valid.");
            return ExitStatus.DONE;
        }
    }
}
