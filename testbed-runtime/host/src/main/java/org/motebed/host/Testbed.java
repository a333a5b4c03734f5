package org.motebed.host;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.motebed.api.radio.RadioDriver;
import org.motebed.engine.catalogue.Catalogue;
import org.motebed.engine.result.RunResult;
import org.motebed.engine.result.Tree;
import org.motebed.engine.spec.Scenario;
import org.motebed.host.output.ResultsFolder;
import org.osgi.annotation.versioning.ProviderType;

/** The service that knows the installed variants and runs scenarios with them. Any thread may call it. */
@ProviderType
public interface Testbed {
    /** The variants of the bundles that are active now. */
    Catalogue catalogue();

    /** The variants of active bundles that cannot be used. */
    List<Refusal> refusals();

    /**
     * Runs a scenario at full speed, and writes its results, even if a plug-in never returns. The run follows the bundles: a
     * variant whose bundle stops is taken off its nodes, and can be used again once the bundle has started.
     *
     * @throws IOException with a message for the user, if the results cannot be written
     */
    RunResult run(Scenario scenario, ResultsFolder folder, RunOptions options) throws IOException;

    /** Runs a scenario under the same watchdog, but with the variants that are active now, and writes nothing. */
    Tree summarise(Scenario scenario) throws IOException;

    /** The drivers of real radios, by id. The built-in ones are loaded at the first call. */
    Map<String, RadioDriver> drivers();

    /** Begins a run that brings bundles of its own, or a live run. A framework has room for one such at a time. */
    Workbench workbench();
}
