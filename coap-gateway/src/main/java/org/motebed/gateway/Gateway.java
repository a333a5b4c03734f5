package org.motebed.gateway;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.util.Optional;
import org.motebed.host.live.LiveRun;
import org.osgi.annotation.versioning.ProviderType;

/** The service that puts a live run on the network. */
@ProviderType
public interface Gateway {
    int COAP_PORT = 5683;
    int COAPS_PORT = 5684;

    /** Observations at once, of all clients together. */
    int MAX_OBSERVERS = 1_000;

    /** Reads that may wait for their answers at once. More would only delay the writes behind them. */
    int MAX_WAITING_READS = 1_000;

    /** The body of any request but an upload. */
    int MAX_BODY_BYTES = 64 << 10;

    /** Where to listen. A port of 0 is any free one; plain CoAP is offered on loopback alone. */
    record Options(InetAddress address, int coapPort, int coapsPort, PreSharedKey key) {}

    interface Listening extends AutoCloseable {
        Optional<URI> plain();

        URI secure();

        @Override
        void close();
    }

    /**
     * Serves a run until the result is closed.
     *
     * @throws IOException with one line for the user, if a port cannot be had
     */
    Listening listen(LiveRun run, Options options) throws IOException;
}
