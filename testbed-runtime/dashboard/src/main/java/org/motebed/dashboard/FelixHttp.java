package org.motebed.dashboard;

import jakarta.servlet.Servlet;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.service.servlet.runtime.HttpServiceRuntime;
import org.osgi.service.servlet.runtime.HttpServiceRuntimeConstants;
import org.osgi.service.servlet.whiteboard.HttpWhiteboardConstants;

/** Felix's Jetty on loopback, with one servlet for all paths. */
final class FelixHttp {
    private static final String LOOPBACK = "127.0.0.1";

    /** Without Configuration Admin, Felix HTTP reads its settings from properties as it starts. */
    private static final Map<String, String> SETTINGS = Map.of(
            "org.apache.felix.http.host", LOOPBACK,
            "org.apache.felix.http.jetty.acceptors", "1",
            "org.apache.felix.http.jetty.selectors", "1",
            "org.apache.felix.http.jetty.threadpool.max", "24",
            "org.apache.felix.http.jetty.sendServerHeader", "false");

    private final BundleContext context;
    private final Bundle jetty = FrameworkUtil.getBundle(HttpServiceRuntime.class);

    FelixHttp(BundleContext context, Servlet servlet) {
        this.context = context;
        context.registerService(
                Servlet.class,
                servlet,
                FrameworkUtil.asDictionary(Map.of(HttpWhiteboardConstants.HTTP_WHITEBOARD_SERVLET_PATTERN, "/*")));
    }

    /** Listens, and gives the address of the root. */
    URI start(int port) throws IOException {
        String failure = "cannot listen on http://" + LOOPBACK + ":" + port + " for the dashboard: ";
        // Felix would only log why it has no port.
        try (ServerSocket trial = new ServerSocket()) {
            trial.bind(new InetSocketAddress(InetAddress.getAllByName(LOOPBACK)[0], port));
        } catch (IOException e) {
            throw new IOException(
                    failure + String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT) + "; give another --http-port",
                    e);
        }
        SETTINGS.forEach(System::setProperty);
        System.setProperty("org.osgi.service.http.port", Integer.toString(port));
        try {
            jetty.start(Bundle.START_TRANSIENT);
        } catch (BundleException e) {
            throw new IOException(failure + e.getMessage(), e);
        }
        ServiceReference<HttpServiceRuntime> runtime = context.getServiceReference(HttpServiceRuntime.class);
        if (runtime != null
                && runtime.getProperty(HttpServiceRuntimeConstants.HTTP_SERVICE_ENDPOINT) instanceof String[] roots
                && roots.length > 0) {
            return URI.create(roots[0]);
        }
        stop();
        throw new IOException(failure + "the web server did not get the port");
    }

    void stop() {
        try {
            jetty.stop(Bundle.STOP_TRANSIENT);
        } catch (BundleException ignored) {
            // It goes with the framework.
        }
    }
}
