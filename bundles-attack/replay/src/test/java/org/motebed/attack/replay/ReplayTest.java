package org.motebed.attack.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.motebed.api.Time;
import org.motebed.api.frame.Bytes;
import org.motebed.api.frame.Frame;
import org.motebed.engine.Simulation;
import org.motebed.testkit.TestNetwork;

class ReplayTest {
    @Test
    void sendsOnlyOldFramesOfOthers() {
        Map<Bytes, Long> firstSentUs = new HashMap<>();
        List<Long> agesUs = new ArrayList<>();
        Simulation run = TestNetwork.star(3, 10).start(100, "replay", 1).simulation();
        run.tap((timeUs, node, channel, frame) -> {
            if (node != 1) {
                firstSentUs.putIfAbsent(frame.bytes(), timeUs);
            } else if (frame.type() != Frame.Type.ACK && frame.source() != 1) {
                agesUs.add(timeUs - firstSentUs.get(frame.bytes()));
            }
        });
        run.runUntil(Long.MAX_VALUE);

        assertThat(agesUs).hasSizeGreaterThan(3_000).allMatch(ageUs -> ageUs > Time.seconds(9.99));
    }

    @Test
    void theControlHasTheSameAirtimeAndNothingToSay() {
        List<Frame> replayed = framesOfAttacker(false);
        List<Frame> control = framesOfAttacker(true);

        assertThat(control).hasSizeGreaterThan(3_000).allMatch(frame -> frame.destination() == 1);
        // Later the runs part, since the victims answer real frames.
        assertThat(control.stream().limit(50).map(Frame::length))
                .containsExactlyElementsOf(
                        replayed.stream().limit(50).map(Frame::length).toList());
    }

    private static List<Frame> framesOfAttacker(boolean meaningless) {
        List<Frame> frames = new ArrayList<>();
        Simulation run = TestNetwork.star(3, 10)
                .start(100, TestNetwork.use("replay", Map.of("meaningless", meaningless)), 1)
                .simulation();
        run.tap((timeUs, node, channel, frame) -> {
            boolean ofItsOwnStack = frame.type() == Frame.Type.ACK || (frame.source() == 1 && frame.destination() != 1);
            if (node == 1 && !ofItsOwnStack) {
                frames.add(frame);
            }
        });
        run.runUntil(Long.MAX_VALUE);
        return frames;
    }
}
