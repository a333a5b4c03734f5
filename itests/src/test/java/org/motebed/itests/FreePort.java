package org.motebed.itests;

import java.io.IOException;
import java.net.BindException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;

/** Ports on loopback for a process that must be told its own before it starts. */
final class FreePort {
    /** From here up the system hands ports to any socket, so one that is free now may be gone a second later. */
    private static final int FIRST_EPHEMERAL = 32_768;

    /** Test processes run side by side, so each begins somewhere else. */
    private static final AtomicInteger NEXT =
            new AtomicInteger(ThreadLocalRandom.current().nextInt(20_000, 32_000));

    private FreePort() {}

    /** Free for both TCP and UDP, and never the same twice. */
    static int next() throws IOException {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        for (int port = NEXT.getAndIncrement(); port < FIRST_EPHEMERAL; port = NEXT.getAndIncrement()) {
            try {
                new ServerSocket(port, 1, loopback).close();
                new DatagramSocket(port, loopback).close();
                return port;
            } catch (BindException taken) {
                // Another program has it.
            }
        }
        throw new BindException("no free port below " + FIRST_EPHEMERAL);
    }
}
