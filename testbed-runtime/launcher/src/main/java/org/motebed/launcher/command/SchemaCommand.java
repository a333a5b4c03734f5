package org.motebed.launcher.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.motebed.host.output.Json;
import org.motebed.scenario.schema.ScenarioSchema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "schema", description = "Print a JSON Schema of scenarios, with the installed variants, for editors.")
public final class SchemaCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private BundleOptions bundles;

    @Override
    public Integer call() throws IOException {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        Json.write(ScenarioSchema.of(bundles.catalogue()), json);
        spec.commandLine().getOut().print(json.toString(UTF_8));
        return ExitStatus.DONE;
    }
}
