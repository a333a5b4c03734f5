package org.motebed.itests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.motebed.api.attack.AttackVariant;

/** Packs an attack, or another service, from the tests' classes as a third party's bundle. */
final class PluginJar {
    private final Manifest manifest = new Manifest();
    private final Class<?> variant;
    private final Class<?> service;
    private byte[] padding = {};

    PluginJar(String symbolicName, Class<? extends AttackVariant> variant) {
        this(symbolicName, variant, AttackVariant.class);
    }

    <S> PluginJar(String symbolicName, Class<? extends S> variant, Class<S> service) {
        this.variant = variant;
        this.service = service;
        with("Manifest-Version", "1.0");
        with("Bundle-ManifestVersion", "2");
        with("Bundle-SymbolicName", symbolicName);
        with("Import-Package", "org.motebed.api,org.motebed.api.attack,org.motebed.api.routing,org.motebed.api.seam");
        with("Service-Component", "OSGI-INF/variant.xml");
    }

    PluginJar with(String header, String value) {
        manifest.getMainAttributes().putValue(header, value);
        return this;
    }

    PluginJar without(String header) {
        manifest.getMainAttributes().remove(new Attributes.Name(header));
        return this;
    }

    /** Adds bytes that do not compress. */
    PluginJar padded(int bytes) {
        padding = new byte[bytes];
        new Random(1).nextBytes(padding);
        return this;
    }

    void writeTo(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
            jar.putNextEntry(new JarEntry("OSGI-INF/variant.xml"));
            jar.write(component().getBytes(UTF_8));
            jar.putNextEntry(new JarEntry("padding"));
            jar.write(padding);
            for (Class<?> member : variant.getNestMembers()) {
                String name = member.getName().replace('.', '/') + ".class";
                jar.putNextEntry(new JarEntry(name));
                try (InputStream bytes = member.getResourceAsStream("/" + name)) {
                    bytes.transferTo(jar);
                }
            }
        }
    }

    private String component() {
        return """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="%1$s">
                  <service><provide interface="%2$s"/></service>
                  <implementation class="%1$s"/>
                </scr:component>
                """.formatted(variant.getName(), service.getName());
    }
}
