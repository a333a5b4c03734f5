package org.motebed.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.motebed.reports.Browser;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The dashboard as a person works it: with real clicks and keys, and by what it shows. */
record DashboardPage(Browser browser) {
    private static final int MAX_TAB_STOPS = 60;

    void open(URI address) {
        browser.driver.get(address.toString());
        awaitText("#timeline", "0:00");
        awaitText("#variant", "blackhole");
    }

    /** Leaves before the server does, so that the page logs no lost connection. */
    void leave() {
        browser.driver.get("about:blank");
    }

    /** Read in one step, since the page may replace an element at any time. */
    String text(String selector) {
        return (String) script("return document.querySelector(arguments[0])?.textContent ?? ''", selector);
    }

    void awaitText(String selector, String part) {
        await(selector, text -> text.contains(part));
    }

    void awaitPercent(String selector, DoublePredicate wanted) {
        await(selector, text -> text.endsWith("%") && wanted.test(Double.parseDouble(text.replaceAll("[<>%]", ""))));
    }

    void await(String selector, Predicate<String> wanted) {
        try {
            Browser.await(() -> wanted.test(text(selector)));
        } catch (AssertionError late) {
            throw new AssertionError(selector + " still says '" + text(selector) + "'; log: " + log(), late);
        }
    }

    void click(String selector) {
        browser.find(selector).click();
    }

    void choose(String select, String value) {
        click(select + " option[value='" + value + "']");
    }

    void fill(String selector, String text) {
        browser.find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    /** Moves the mouse to where the map has drawn a node. */
    Actions pointAt(int node) {
        List<?> at = (List<?>) browser.driver.executeAsyncScript("""
                const [id, done] = arguments;
                Promise.all([import('/state.js'), import('/viewport.js')]).then(([{state}, {screenX, screenY}]) => {
                  const {left, top} = document.getElementById('map').getBoundingClientRect();
                  requestAnimationFrame(() => done([left + screenX(state.nodes.get(id)), top + screenY(state.nodes.get(id))]));
                });
                """, node);
        return new Actions(browser.driver)
                .moveToLocation(((Number) at.get(0)).intValue(), ((Number) at.get(1)).intValue());
    }

    /** The map's top and height at many widths of the page, since the fonts decide at which of them a line wraps. */
    List<?> mapPlacesByPageWidth() {
        return (List<?>) script("""
                const places = [];
                for (let width = 1100; width <= 1500; width += 5) {
                  document.body.style.width = `${width}px`;
                  const {top, height} = document.getElementById('map').getBoundingClientRect();
                  places.push(`${width}: ${top} ${height}`);
                }
                document.body.style.width = '';
                return places;
                """);
    }

    void press(CharSequence... keys) {
        new Actions(browser.driver).sendKeys(keys).perform();
    }

    /** Presses Tab until an element has the focus, which must then be seen. */
    void tabTo(String selector) {
        for (int stop = 0; !hasFocus(selector); stop++) {
            assertThat(stop).as("Tab reaches %s", selector).isLessThan(MAX_TAB_STOPS);
            press(Keys.TAB);
        }
        assertThat(script("return getComputedStyle(document.activeElement).outlineStyle"))
                .isEqualTo("solid");
    }

    boolean hasFocus(String selector) {
        return Boolean.TRUE.equals(script("return document.activeElement.matches(arguments[0])", selector));
    }

    /** The values of a chart's first curve, without its gaps. */
    List<Double> curve(String chart) {
        return ofChart(chart, "series[0].data.map((point) => point.value[1]).filter((value) => value !== null)");
    }

    /** The times in seconds that a chart marks. */
    List<Double> marks(String chart) {
        return ofChart(chart, "series.find(({id}) => id === 'marks').markLine.data.map((mark) => mark.xAxis)");
    }

    /** How many of the map's pixels have exactly this colour. */
    long pixels(int rgb) {
        return (Long) script("""
                const map = document.getElementById('map');
                const copy = new OffscreenCanvas(map.width, map.height).getContext('2d');
                copy.drawImage(map, 0, 0);
                const pixels = new DataView(copy.getImageData(0, 0, map.width, map.height).data.buffer);
                let count = 0;
                for (let at = 0; at < pixels.byteLength; at += 4) count += pixels.getUint32(at) === arguments[0] * 256 + 255;
                return count;
                """, rgb);
    }

    /** Takes what the console has logged since it was last looked at. */
    List<String> log() {
        return browser.driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    Object script(String code, Object... arguments) {
        return browser.driver.executeScript(code, arguments);
    }

    private List<Double> ofChart(String chart, String path) {
        String option = "return echarts.getInstanceByDom(document.querySelector(arguments[0] + ' .plot')).getOption().";
        return ((List<?>) script(option + path, chart))
                .stream().map(value -> ((Number) value).doubleValue()).toList();
    }
}
