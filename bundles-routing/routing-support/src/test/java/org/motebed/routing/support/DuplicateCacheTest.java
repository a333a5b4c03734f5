package org.motebed.routing.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.motebed.api.frame.ByteWriter;
import org.motebed.api.routing.Packet;

class DuplicateCacheTest {
    private static Packet packet(int origin, int serial) {
        return new Packet(
                Packet.Kind.DATA, origin, 0, new ByteWriter().i32(serial).toBytes());
    }

    @Test
    void remembersTheLatestPacketsAlone() {
        DuplicateCache cache = new DuplicateCache(2);
        assertThat(cache.add(packet(1, 2))).isTrue();
        assertThat(cache.add(packet(2, 1))).isTrue();
        assertThat(cache.add(packet(1, 2))).isFalse();
        assertThat(cache.add(packet(1, 3))).isTrue();
        assertThat(cache.add(packet(2, 1))).isFalse();
        assertThat(cache.add(packet(1, 2))).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 16, 64, 65, 300})
    void agreesWithAListOfTheLatest(int capacity) {
        DuplicateCache cache = new DuplicateCache(capacity);
        Deque<Integer> latest = new ArrayDeque<>();
        Random random = new Random(capacity);
        for (int step = 0; step < 5000; step++) {
            int serial = random.nextInt(2 * capacity);
            boolean fresh = !latest.contains(serial);
            assertThat(cache.add(packet(1, serial))).isEqualTo(fresh);
            if (fresh && latest.add(serial) && latest.size() > capacity) {
                latest.remove();
            }
        }
    }
}
