package org.motebed.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motebed.gateway.PreSharedKey;

class KeyFileIT {
    @Test
    void aKeyIsMadeWhereFilesHaveNoModesAsOnWindows(@TempDir Path work) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(work.resolve("disk.zip"), Map.of("create", true))) {
            Path file = zip.getPath("config/psk");

            assertThat(PreSharedKey.readOrCreate(file).secret()).hasSize(32);
            assertThat(PreSharedKey.isExposed(file)).isFalse();
        }
    }
}
