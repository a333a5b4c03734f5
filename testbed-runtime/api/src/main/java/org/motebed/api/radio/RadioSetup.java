package org.motebed.api.radio;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The state that a radio should be in. Only the last four change during a run.
 *
 * @param longAddress an EUI-64 with its first byte highest
 * @param listening whether it receives and acknowledges
 * @param promiscuous whether frames for other nodes are wanted; only if it offers that
 * @param aliases further short addresses to acknowledge; only if it offers that
 * @param txPowerDbm what a variant has asked for, if it offers that; otherwise the driver's own setting holds
 */
public record RadioSetup(
        int channel,
        int panId,
        int shortAddress,
        long longAddress,
        boolean listening,
        boolean promiscuous,
        List<Integer> aliases,
        OptionalDouble txPowerDbm) {}
