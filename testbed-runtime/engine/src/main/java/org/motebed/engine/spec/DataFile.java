package org.motebed.engine.spec;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The bytes of a trace or of movements as they were read, so that a replay or a cluster gets exactly those. */
public final class DataFile {
    /** Where a written scenario expects these files, beside itself. */
    public static final String FOLDER = "replay-files";

    private static final int HASH_BYTES = 16;

    private final byte[] content;
    private final String name;

    /** Takes the array over; the suffix, such as {@code .k7.gz}, is for people alone. */
    public DataFile(byte[] content, String suffix) {
        this.content = content;
        try {
            name = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content), 0, HASH_BYTES)
                    + suffix;
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A file name that no other content has. */
    public String name() {
        return name;
    }

    public String relativePath() {
        return FOLDER + "/" + name;
    }

    public InputStream open() {
        return new ByteArrayInputStream(content);
    }

    /** Puts it, whole or not at all, where a scenario in a folder expects it. A file of its name is the same one. */
    public void saveUnder(Path folder) throws IOException {
        Path kept = folder.resolve(relativePath());
        if (!Files.exists(kept)) {
            Path part = Files.createDirectories(folder.resolve(FOLDER)).resolve(".part");
            Files.move(Files.write(part, content), kept, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DataFile file && name.equals(file.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
