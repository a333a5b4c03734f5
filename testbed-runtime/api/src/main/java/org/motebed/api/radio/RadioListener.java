package org.motebed.api.radio;

import org.motebed.api.frame.Frame;
import org.motebed.api.frame.Signal;
import org.osgi.annotation.versioning.ProviderType;

/** Takes what a radio says unasked. Any thread may call it, and it never blocks. */
@ProviderType
public interface RadioListener {
    /** A frame has arrived. The radio or its driver has already acknowledged it, if that was asked for. */
    void received(Frame frame, Signal signal);

    /** So many bytes from the radio made no sense, and were skipped. */
    void garbage(int bytes);

    /** The link is of no more use, as after a reset. The reason is a phrase such as "it has reset". */
    void lost(String reason);
}
