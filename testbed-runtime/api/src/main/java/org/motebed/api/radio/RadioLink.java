package org.motebed.api.radio;

import java.io.IOException;
import org.motebed.api.frame.Frame;
import org.osgi.annotation.versioning.ConsumerType;

/** An open connection to one radio. After an {@link IOException} it is closed, and never used again. */
@ConsumerType
public interface RadioLink extends AutoCloseable {
    /** What the radio said of itself when it was opened. */
    Identity identity();

    /** Called before anything is sent, and whenever the wanted state changes. */
    void setUp(RadioSetup setup) throws IOException;

    /**
     * Sends a frame, and waits for the outcome. The MAC repeats what fails, so the firmware should try only once.
     *
     * @param awaitAck whether the acknowledgement matters; false also for a unicast to a simulated node
     */
    Outcome transmit(Frame frame, boolean awaitAck) throws IOException;

    /** Throws unless the radio still answers and has kept its state. Called after about a second without use. */
    void check() throws IOException;

    /** Frees the port. Any thread may call this, more than once; a call in progress should then fail. */
    @Override
    void close();
}
