package org.motebed.launcher.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.motebed.experiments.plan.Hash;

/**
 * A project's jars, laid out as a Maven repository, in which an IDE finds their sources by itself. Maven copies them to
 * the user's own repository and never looks again, so each version names the jar's content.
 *
 * @param jars by file name
 */
record CarriedRepository(Map<String, byte[]> jars, String release) {
    private static final String SOURCES = "-sources.jar";
    private static final int HASH_DIGITS = 12;
    private static final String POM = """
            <project xmlns="http://maven.apache.org/POM/4.0.0">
              <modelVersion>4.0.0</modelVersion>
              <groupId>org.motebed.carried</groupId>
              <artifactId>%s</artifactId>
              <version>%s</version>
            </project>
            """;

    /** By path within the project. */
    Map<String, byte[]> files() {
        Map<String, byte[]> files = new TreeMap<>();
        for (String artifact : artifacts()) {
            String version = version(artifact);
            String stem = "lib/org/motebed/carried/" + artifact + "/" + version + "/" + artifact + "-" + version;
            files.put(stem + ".pom", POM.formatted(artifact, version).getBytes(UTF_8));
            for (String ending : List.of(".jar", SOURCES)) {
                byte[] jar = jars.get(artifact + ending);
                if (jar != null) {
                    files.put(stem + ending, jar);
                }
            }
        }
        return files;
    }

    /** A template, filled for each artifact. */
    String dependencies(String template) {
        return artifacts().stream()
                .map(artifact -> template.replace("@JAR@", artifact)
                        .replace("@JAR_VERSION@", version(artifact))
                        .replace("@SCOPE@", artifact.endsWith("-testkit") ? "test" : "provided"))
                .collect(Collectors.joining());
    }

    private List<String> artifacts() {
        return jars.keySet().stream()
                .filter(jar -> !jar.endsWith(SOURCES))
                .map(jar -> jar.replaceFirst("\\.jar$", ""))
                .toList();
    }

    private String version(String artifact) {
        return release + "-"
                + Hash.of(Objects.requireNonNull(jars.get(artifact + ".jar"))).substring(0, HASH_DIGITS);
    }
}
