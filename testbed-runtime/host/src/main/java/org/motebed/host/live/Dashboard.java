package org.motebed.host.live;

import java.io.IOException;
import java.net.URI;
import java.util.OptionalInt;
import org.osgi.annotation.versioning.ProviderType;

/** The service that shows a live run in a browser. It is declared here because its bundle is off the class path. */
@ProviderType
public interface Dashboard {
    int DEFAULT_PORT = 8154;

    interface Listening extends AutoCloseable {
        /** The page, with the token that allows writes. */
        URI address();

        @Override
        void close();
    }

    /**
     * Serves one run on loopback until the result is closed.
     *
     * @param port 0 for any free one; if empty, the default, or any free one if that is taken
     * @throws IOException with one line for the user, if the port cannot be had
     */
    Listening listen(LiveRun run, OptionalInt port) throws IOException;
}
