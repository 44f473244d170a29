package dev.julienne.project.internal.cache;

import java.io.File;

/** Tells two builds apart that have the same version, as those from a checkout do. */
public final class BuildIdentity {
    private BuildIdentity() {}

    /** The sizes and times of all that is on the class path, and the version of Java. */
    public static String ofThisProgram() {
        StringBuilder identity = new StringBuilder(System.getProperty("java.version", ""));
        for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator)) {
            identity.append(' ').append(entry.isEmpty() ? 0 : stampOf(new File(entry), true));
        }
        return identity.toString();
    }

    /** Of a folder of classes, only Julienne's own count: it may be a whole working folder. */
    private static long stampOf(File file, boolean isEntry) {
        File[] inner = (isEntry ? new File(file, "dev/julienne") : file).listFiles();
        long stamp = inner == null ? file.lastModified() * 31 + file.length() : 0;
        for (int i = 0; inner != null && i < inner.length; i++) {
            stamp += stampOf(inner[i], false);
        }
        return stamp;
    }
}
