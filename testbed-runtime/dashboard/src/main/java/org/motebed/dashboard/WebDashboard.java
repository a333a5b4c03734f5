package org.motebed.dashboard;

import java.io.IOException;
import java.net.URI;
import java.util.OptionalInt;
import org.motebed.host.live.Dashboard;
import org.motebed.host.live.LiveRun;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Puts a run's servlet on the web server. */
@Component
public final class WebDashboard implements Dashboard {
    private final BundleContext context;

    private record Page(URI address, FelixHttp server) implements Listening {
        @Override
        public void close() {
            server.stop();
        }
    }

    @Activate
    public WebDashboard(BundleContext context) {
        this.context = context;
    }

    @Override
    public Listening listen(LiveRun run, OptionalInt port) throws IOException {
        Guard guard = new Guard();
        FelixHttp server = new FelixHttp(context, new DashboardServlet(run, guard));
        URI root;
        try {
            root = server.start(port.orElse(DEFAULT_PORT));
        } catch (IOException taken) {
            if (port.isPresent()) {
                throw taken;
            }
            root = server.start(0);
        }
        // A browser sends a fragment to nobody.
        return new Page(root.resolve("#token=" + guard.token()), server);
    }
}
