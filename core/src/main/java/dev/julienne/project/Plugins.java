package dev.julienne.project;

import dev.julienne.engine.RuleSet;
import dev.julienne.rule.Rule;
import dev.julienne.store.FileContent;
import dev.julienne.text.internal.Checksum;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Jars of rules that the user named. No configuration file can name one. */
final class Plugins {
    private static final String SERVICES = "META-INF/services/" + Rule.class.getName();

    final RuleSet rules;
    /** Stands for the jars' content in the cache's key. */
    final String identity;

    /** Of several jars, some may be no more than the others' libraries. */
    Plugins(Path workingFolder, List<Path> jars, ClassLoader parent)
            throws ConfigurationException {
        URL[] urls = new URL[jars.size()];
        StringBuilder checksums = new StringBuilder();
        boolean offersRules = jars.isEmpty();
        for (int i = 0; i < urls.length; i++) {
            Path jar = workingFolder.resolve(jars.get(i));
            try {
                if (Files.isDirectory(jar)) {
                    throw new IOException("it is a folder, not a jar");
                }
                checksums.append(Checksum.of(FileContent.read(jar))).append(' ');
                try (ZipFile zip = new ZipFile(jar.toFile())) {
                    offersRules |= zip.getEntry(SERVICES) != null;
                }
                urls[i] = jar.toUri().toURL();
            } catch (IOException e) {
                throw failure(jars.get(i),
                        e instanceof ZipException ? "it is not a jar" : FileContent.causeOf(e));
            }
        }
        if (!offersRules) {
            throw failure(jars.get(0), "it offers no rule, as it has no " + SERVICES);
        }
        identity = checksums.toString();
        try {
            rules = RuleSet.load(jars.isEmpty() ? parent : new URLClassLoader(urls, parent));
        } catch (RuntimeException e) {
            String message = e instanceof IllegalArgumentException
                    ? String.valueOf(e.getMessage()) : "cannot load a rule: " + e;
            throw new ConfigurationException(
                    Problem.error(jars.size() == 1 ? jars.get(0) : null, message));
        }
    }

    private static ConfigurationException failure(Path jar, String cause) {
        return new ConfigurationException(Problem.error(jar, "cannot load the plug-in: " + cause));
    }
}
