package org.motebed.launcher.framework;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.motebed.host.bundle.JarFiles;
import org.motebed.host.bundle.JarProblem;
import org.motebed.host.live.Dashboard;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** The dashboard and its web server. They have a folder of their own, so that no command but {@code serve} opens them. */
public final class DashboardBundles {
    private DashboardBundles() {}

    /** Starts the dashboard alone, which starts the web server once it knows the port. */
    public static Dashboard start(Container container) throws IOException {
        try {
            List<Bundle> bundles = new ArrayList<>();
            for (Path jar : JarFiles.in(Installation.home().resolve("dashboard"))) {
                bundles.add(container.context().installBundle("reference:" + jar.toUri()));
            }
            for (Bundle bundle : bundles) {
                if (bundle.getHeaders("").get(JarProblem.SERVICE_COMPONENT) != null) {
                    bundle.start(Bundle.START_TRANSIENT);
                }
            }
        } catch (BundleException e) {
            throw new IOException("the dashboard does not start: " + e.getMessage(), e);
        }
        return container.service(Dashboard.class);
    }
}
