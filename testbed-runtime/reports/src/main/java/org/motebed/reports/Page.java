package org.motebed.reports;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.motebed.engine.result.Tree;

/** The frame of both reports: one file, which its own policy forbids to load anything. */
final class Page {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
            script-src 'unsafe-inline'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Motebed</title>
            """;
    private static final String BODY = """
            <main><noscript>This report needs JavaScript. Its figures are in the CSV files beside it.</noscript></main>
            <script type="application/json" id="data">""";
    private static final List<String> SHARED_SCRIPTS =
            List.of("echarts/echarts.common.min.js", "text.js", "page.js", "figure.js");

    private Page() {}

    /** What every report states about its origin. Seeds are text, since JavaScript would round a large one. */
    static Tree.Builder origin(String name, String scenario, List<Long> seeds, Map<String, String> bundles) {
        return Tree.builder()
                .put("name", name)
                .put("scenario", scenario)
                .put("seeds", seeds.stream().map(String::valueOf).toList())
                .put(
                        "bundles",
                        new TreeMap<>(bundles)
                                .entrySet().stream()
                                        .map(bundle -> List.of(bundle.getKey(), bundle.getValue()))
                                        .toList());
    }

    /** Users' text reaches the page inside the data alone, and the scripts never read it as markup. */
    static String html(Tree data, String... scripts) {
        StringBuilder page = new StringBuilder(HEAD);
        page.append("<style>\n").append(Assets.text("report.css")).append("</style>\n");
        page.append(BODY).append(ScriptData.of(data)).append("</script>\n");
        for (List<String> names : List.of(SHARED_SCRIPTS, List.of(scripts))) {
            for (String name : names) {
                page.append("<script>\n").append(Assets.text(name)).append("</script>\n");
            }
        }
        return page.append("</html>\n").toString();
    }
}
