package org.motebed.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * {@code DashboardLoad SCENARIO}: what the dashboard costs its browser, from the run's 15th minute on, at ten times real
 * speed. The page is first left alone, and then its map is zoomed in every frame.
 */
public final class DashboardLoad {
    private static final int SECONDS = 10;

    private static final String PREPARE = """
            const {state} = await import('/state.js');
            const {write} = await import('/server.js');
            window.sleep = (ms) => new Promise((done) => setTimeout(done, ms));
            await write('PUT', 'run', {state: 'running', speed: 1000000});
            while (!(state.status?.time_s >= 900)) await sleep(100);
            await write('PUT', 'run', {speed: 10});
            await sleep(5000);
            const map = document.getElementById('map');
            const pen = map.getContext('2d');
            const clear = pen.clearRect.bind(pen);
            pen.clearRect = (...area) => { window.pictures++; clear(...area); };
            const {left, top} = map.getBoundingClientRect();
            window.zoom = (step) => map.dispatchEvent(new WheelEvent('wheel',
                {deltaY: step % 20 < 10 ? -8 : 8, clientX: left + 300, clientY: top + 200, ctrlKey: true, cancelable: true}));
            performance.setResourceTimingBufferSize(100000);
            """;

    private static final String MEASURE = """
            performance.clearResourceTimings();
            window.pictures = 0;
            const began = performance.now();
            const due = () => performance.now() - began < %d000;
            for (let step = 0; due(); step++) {
              if (%b) await new Promise(requestAnimationFrame).then(() => zoom(step));
              else await sleep(100);
            }
            const seconds = (performance.now() - began) / 1000;
            const traffic = (path) => {
              const sizes = performance.getEntriesByType('resource').filter(({name}) => name.includes(path)).map((one) => one.encodedBodySize);
              return `${(sizes.length / seconds).toFixed(1)} a second of ${(Math.max(...sizes) / 1000).toFixed(0)} kB`;
            };
            return {seconds, pictures, traffic: `maps ${traffic('api/map')}; figures ${traffic('api/figures')}`};
            """;

    private DashboardLoad() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path work = Files.createTempDirectory("motebed-dashboard");
        Files.copy(Path.of(arguments[0]), work.resolve("scenario.yaml"));
        Process server = GatewayLoad.motebed(
                work,
                "serve scenario.yaml --out live --paused --coap-port 0 --coaps-port 0 --http-port 0 --psk-file key");
        try (Chromium browser = new Chromium()) {
            browser.open(Chromium.find(server.inputReader(), "(http://\\S+)"));
            browser.run(PREPARE);
            // The thread's CPU time, which other work on the machine does not stretch.
            browser.devTools("Performance.enable", "{\"timeDomain\": \"threadTicks\"}");
            measure(browser, false);
            measure(browser, true);
        } finally {
            server.toHandle().destroy();
            server.waitFor();
            Scratch.delete(work);
        }
    }

    private static void measure(Chromium browser, boolean zooming) throws IOException, InterruptedException {
        String before = browser.devTools("Performance.getMetrics", "{}");
        String seen = browser.run(MEASURE.formatted(SECONDS, zooming));
        String after = browser.devTools("Performance.getMetrics", "{}");
        double seconds = Double.parseDouble(Chromium.find(seen, "\"seconds\":([0-9.]+)"));
        int pictures = Integer.parseInt(Chromium.find(seen, "\"pictures\":(\\d+)"));
        double scriptMs = milliseconds(after, "ScriptDuration") - milliseconds(before, "ScriptDuration");
        double threadMs = milliseconds(after, "TaskDuration") - milliseconds(before, "TaskDuration");
        System.out.printf(
                Locale.ROOT,
                "%s: %.1f pictures a second; for each, %.1f ms of script and %.1f ms of the page's thread; %s%n",
                zooming ? "zooming" : "watching",
                pictures / seconds,
                scriptMs / pictures,
                threadMs / pictures,
                Chromium.find(seen, "\"traffic\":\"([^\"]+)"));
    }

    private static double milliseconds(String metrics, String name) throws IOException {
        return 1e3 * Double.parseDouble(Chromium.find(metrics, "\"" + name + "\",\"value\":([-0-9.eE]+)"));
    }
}
