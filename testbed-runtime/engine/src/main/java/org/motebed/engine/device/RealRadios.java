package org.motebed.engine.device;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.motebed.api.frame.Frame;
import org.motebed.api.frame.Signal;
import org.motebed.api.radio.Identity;
import org.motebed.api.radio.Outcome;
import org.motebed.api.radio.RadioSetup;
import org.motebed.engine.result.Tree;

/**
 * The open radios of one run. No method blocks, and every callback comes on the run's thread, between calls of
 * {@code runUntil}.
 */
public interface RealRadios {
    /** One node's radio, whether or not it works at the moment. */
    interface Device {
        Identity identity();

        /** Says where its frames go from now on. */
        void onReceive(BiConsumer<Frame, Signal> receiver);

        void setUp(RadioSetup setup);

        /** Answers once. A radio that fails in the middle gives {@code FAILED} with one transmission. */
        void transmit(Frame frame, boolean awaitAck, Consumer<Outcome> done);
    }

    Device of(int node);

    /** Whether the user has allowed attacks whose frames reach a device. */
    boolean allowsAttacks();

    /** Tells the user something, in one line. */
    void warn(String line);

    /** Adds to the summary how the radios and the clock have fared. */
    void describe(Tree.Builder summary);
}
