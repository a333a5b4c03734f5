package org.motebed.api.mac;

import org.motebed.api.frame.Frame;
import org.osgi.annotation.versioning.ProviderType;

/** A half-duplex transceiver. It hears a frame only if it listens from the frame's first bit to its last. */
@ProviderType
public interface Radio {
    /** Turns the receiver on. From sleep that takes {@link Phy#WAKE_US}. */
    void listen();

    /** Turns the radio off, after the transmission in progress if there is one. */
    void sleep();

    /** Whether it is on: listening, waking or sending. */
    boolean isAwake();

    /** Whether it is in the middle of a frame from another node. */
    boolean isReceiving();

    /** Whether it is sending, or turning round to send. */
    boolean isTransmitting();

    /** Whether it listens and found no energy on the channel during the last {@link Phy#CCA_US}. */
    boolean isChannelClear();

    /**
     * How long ago it last found energy on the channel, as a mote learns by timing its radio's CCA pin. It knows only of
     * the time since it last began to listen, and gives {@code atMostUs} if it found none as recently as that.
     */
    long quietUs(long atMostUs);

    /**
     * Sends a control frame or acknowledgement after {@link Phy#TURNAROUND_US}, without assessing the channel. A
     * sleeping radio wakes first. Afterwards it listens.
     *
     * @return false if the radio is already sending, in which case nothing happens
     */
    boolean transmit(Frame frame);

    /** As {@link #transmit(Frame)}, for the frame that carries a queued datagram. */
    boolean transmit(Frame frame, Outgoing carried);

    /** A frame's time on the air, with whatever the node's defences will add to it. */
    long airtimeUs(Frame frame);

    /** Whether frames for other nodes reach the MAC too. */
    void setPromiscuous(boolean on);

    /** Tunes to a channel from 11 to 26. A frame being received is lost. */
    void setChannel(int channel);

    /** The channel. */
    int channel();

    /** Sets the power of later transmissions. */
    void setTxPowerDbm(double dbm);

    /** The power of transmissions. */
    double txPowerDbm();
}
