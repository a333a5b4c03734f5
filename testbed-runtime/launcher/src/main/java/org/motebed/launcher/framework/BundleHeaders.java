package org.motebed.launcher.framework;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Attributes;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;

/** Tells from their manifests which bundles need which. It opens a jar only when it must. */
final class BundleHeaders {
    private final List<Path> jars;
    private final Map<Path, Attributes> read = new HashMap<>();

    BundleHeaders(List<Path> jars) {
        // Most searches end at a family's library.
        this.jars = jars.stream()
                .sorted(Comparator.comparing(jar -> !jar.toString().endsWith("-support.jar")))
                .toList();
    }

    Attributes of(Path jar) throws IOException {
        Attributes headers = read.get(jar);
        if (headers == null) {
            headers = Installation.headers(jar);
            read.put(jar, headers);
        }
        return headers;
    }

    /** Some bundles, and all that export a package which they import, directly or not, and which is not provided. */
    List<Path> withImports(Collection<Path> roots, Set<String> provided) throws IOException {
        List<Path> needed = new ArrayList<>(roots);
        Set<String> settled = new HashSet<>(provided);
        for (int at = 0; at < needed.size(); at++) {
            Set<String> open = new HashSet<>(packages(of(needed.get(at)).getValue(Constants.IMPORT_PACKAGE)));
            open.removeAll(settled);
            settled.addAll(open);
            for (int next = 0; next < jars.size() && !open.isEmpty(); next++) {
                Path jar = jars.get(next);
                if (open.removeAll(packages(of(jar).getValue(Constants.EXPORT_PACKAGE))) && !needed.contains(jar)) {
                    needed.add(jar);
                }
            }
        }
        return needed;
    }

    /** The names in a header that lists packages. */
    static List<String> packages(@Nullable String header) {
        StringBuilder unquoted = new StringBuilder();
        String[] parts = Objects.requireNonNullElse(header, "").split("\"", -1);
        for (int at = 0; at < parts.length; at += 2) {
            unquoted.append(parts[at]);
        }
        return Arrays.stream(unquoted.toString().split(",", -1))
                .map(clause -> clause.split(";", -1)[0].strip())
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
