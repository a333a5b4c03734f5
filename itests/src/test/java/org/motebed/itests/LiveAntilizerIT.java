package org.motebed.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Antilizer's life on a served network, steered and watched over CoAP alone. */
class LiveAntilizerIT {
    /** Node 8, in the far corner, has the neighbours 5 and 7. */
    private static final String GRID = """
            duration: 10h
            topology: {type: grid, columns: 3, spacing: 40}
            radio: {model: unit-disk, range: 50}
            traffic: {type: periodic, interval: 4s, start: 30s}
            stack: {routing: {use: rpl, with: {dio-interval-min: 9, dio-interval-doublings: 1}}}
            """;

    @TempDir
    Path work;

    @Test
    void isStartedObservingArmedDuringAnAttackAndRemoved() throws IOException {
        try (Served run = new Served(work, GRID, "--paused")) {
            post(run, "{start: antilizer, mode: observe}");
            run.advance(200);
            assertThat(run.get("/nodes/8")).contains("\"observing\":[\"antilizer\"]");
            assertThat(trustOf8In5(run)).isGreaterThan(0.9);

            post(run, "{start: blackhole, nodes: [5]}");
            run.advance(60);
            assertThat(run.get("/alerts")).contains("\"defence\":\"antilizer\",\"observer\":8,\"suspect\":5");
            assertThat(run.number("/nodes/8", "parent")).isEqualTo(5);
            assertThat(run.number("/metrics", "defence")).as("its frames").isZero();
            assertThat(droppedIn20Seconds(run)).isPositive();

            post(run, "{enforce: antilizer}");
            run.advance(100);
            assertThat(run.get("/alerts")).contains("\"observer\":0,\"suspect\":5");
            assertThat(trustOf8In5(run)).isZero();
            assertThat(run.number("/nodes/8", "parent")).isEqualTo(7);
            assertThat(droppedIn20Seconds(run)).isZero();

            post(run, "{stop: antilizer}");
            run.advance(30);
            assertThat(run.get("/nodes/8")).contains("\"defences\":[]", "\"parent\":5");
            assertThat(run.get("/nodes/8/trust")).isEqualTo("{}");
            assertThat(droppedIn20Seconds(run)).isPositive();
        }
    }

    private static void post(Served run, String action) throws IOException {
        assertThat(run.client.post("/timeline", action.getBytes(StandardCharsets.UTF_8)))
                .contains("applied_to");
    }

    private static double trustOf8In5(Served run) throws IOException {
        return run.number("/nodes/8/trust", "5");
    }

    private static double droppedIn20Seconds(Served run) throws IOException {
        double before = run.number("/metrics", "attack");
        run.advance(20);
        return run.number("/metrics", "attack") - before;
    }
}
