package org.motebed.spark;

import java.io.IOException;
import java.io.Serializable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SparkFiles;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** The product's jars and the user's, by their paths in a product folder, which an executor unpacks and starts once. */
final class Shipment implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final String ENTRY = "org.motebed.launcher.cluster.RemoteRuns";

    /** An executor's JVM serves one application, and so one shipment. */
    private static @Nullable Function<String, byte[]> started;

    private static @Nullable Path startedIn;

    private final TreeMap<String, byte[]> jars = new TreeMap<>();
    private int userFolders;

    static Shipment of(Path home, List<Path> bundleFolders) throws IOException {
        Shipment shipment = new Shipment();
        shipment.add("lib", home.resolve("lib"));
        shipment.add("bundles", home.resolve("bundles"));
        for (Path folder : bundleFolders) {
            shipment.add(userFolder(shipment.userFolders++), folder);
        }
        return shipment;
    }

    /** Gives the run's record; an empty scenario only starts the product. */
    byte[] run(String scenario, Map<String, Broadcast<byte[]>> files) throws IOException, ReflectiveOperationException {
        Function<String, byte[]> runs = start(this);
        unpack(files);
        return scenario.isEmpty() ? new byte[0] : runs.apply(scenario);
    }

    /** A file's name tells its content, so one that is there stays. */
    private static synchronized void unpack(Map<String, Broadcast<byte[]>> files) throws IOException {
        for (Map.Entry<String, Broadcast<byte[]>> shipped : files.entrySet()) {
            Path file = Objects.requireNonNull(startedIn).resolve(shipped.getKey());
            if (!Files.exists(file)) {
                Path part = Files.createDirectories(Objects.requireNonNull(file.getParent()))
                        .resolve(".part");
                Files.move(Files.write(part, shipped.getValue().value()), file);
            }
        }
    }

    private void add(String name, Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(
                            each -> each.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .toList()) {
                jars.put(name + "/" + file.getFileName(), Files.readAllBytes(file));
            }
        }
    }

    @SuppressWarnings("unchecked") // The entry's class is known only by name.
    private static synchronized Function<String, byte[]> start(Shipment shipment)
            throws IOException, ReflectiveOperationException {
        if (started == null) {
            Path home = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "motebed")
                    .toAbsolutePath();
            List<URL> classPath = new ArrayList<>();
            for (Map.Entry<String, byte[]> jar : shipment.jars.entrySet()) {
                Path file = home.resolve(jar.getKey());
                Files.createDirectories(Objects.requireNonNull(file.getParent()));
                Files.write(file, jar.getValue());
                if (jar.getKey().startsWith("lib/")) {
                    classPath.add(file.toUri().toURL());
                }
            }
            List<Path> folders = IntStream.range(0, shipment.userFolders)
                    .mapToObj(number -> home.resolve(userFolder(number)))
                    .filter(Files::isDirectory)
                    .toList();
            ClassLoader isolated =
                    new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
            started = isolated.loadClass(ENTRY)
                    .asSubclass(Function.class)
                    .getConstructor(Path.class, List.class)
                    .newInstance(home, folders);
            startedIn = home;
        }
        return started;
    }

    private static String userFolder(int number) {
        return "user-" + number;
    }
}
