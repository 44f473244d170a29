package dev.julienne.cli;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Lists the lambdas in a class file, as the lines by which a class list asks for them. The JVM
 * lists only those that have run, and each that the archive lacks costs a run about a millisecond.
 */
final class LambdaSites {
    // The tags of the constant pool, from chapter 4 of the JVM's specification.
    private static final int TEXT = 1;
    private static final int LONG = 5;
    private static final int DOUBLE = 6;
    private static final int METHOD_HANDLE = 15;
    private static final int CALL_SITE = 18;
    private static final Set<Integer> WITH_ONE_INDEX = Set.of(7, 8, 16, 19, 20);

    /** By the kind of a method handle, from 5. */
    private static final List<String> CALLS = List.of("REF_invokeVirtual", "REF_invokeStatic",
            "REF_invokeSpecial", "REF_newInvokeSpecial", "REF_invokeInterface");
    private static final int FIRST_CALL = 5;

    private final DataInputStream in;
    private final List<Constant> pool = new ArrayList<>();

    private record Constant(int tag, int first, int second, String text) {}

    private LambdaSites(InputStream classFile) {
        in = new DataInputStream(new BufferedInputStream(classFile));
    }

    static List<String> in(InputStream classFile) throws IOException {
        return new LambdaSites(classFile).read();
    }

    private List<String> read() throws IOException {
        in.skipNBytes(Long.BYTES);
        readPool();
        in.skipNBytes(Short.BYTES);
        String owner = named(in.readUnsignedShort());
        in.skipNBytes(Short.BYTES);
        readIndices();
        skipMembers();
        skipMembers();
        List<int[]> bootstraps = readBootstraps();
        List<String> lines = new ArrayList<>();
        for (Constant site : pool) {
            int[] bootstrap = site.tag() == CALL_SITE ? bootstraps.get(site.first()) : null;
            if (bootstrap != null && handle(bootstrap[0]).contains(" metafactory ")) {
                lines.add(String.join(" ", "@lambda-proxy", owner, nameAndType(site.second()),
                        named(bootstrap[1]), handle(bootstrap[2]), named(bootstrap[3])));
            }
        }
        return lines;
    }

    private void readPool() throws IOException {
        int count = in.readUnsignedShort();
        Constant unused = new Constant(0, 0, 0, "");
        pool.add(unused);
        while (pool.size() < count) {
            int tag = in.readUnsignedByte();
            if (tag == TEXT) {
                pool.add(new Constant(tag, 0, 0, in.readUTF()));
            } else if (tag == LONG || tag == DOUBLE) {
                in.skipNBytes(Long.BYTES);
                pool.addAll(List.of(unused, unused));
            } else {
                int first = tag == METHOD_HANDLE ? in.readUnsignedByte() : in.readUnsignedShort();
                int second = WITH_ONE_INDEX.contains(tag) ? 0 : in.readUnsignedShort();
                pool.add(new Constant(tag, first, second, ""));
            }
        }
    }

    /** The fields, or the methods. */
    private void skipMembers() throws IOException {
        for (int members = in.readUnsignedShort(); members > 0; members--) {
            in.skipNBytes(3L * Short.BYTES);
            for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
                in.skipNBytes(Short.BYTES);
                in.skipNBytes(in.readInt());
            }
        }
    }

    /** Each is the index of its method's handle, and then those of its arguments. */
    private List<int[]> readBootstraps() throws IOException {
        List<int[]> bootstraps = new ArrayList<>();
        for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
            String name = pool.get(in.readUnsignedShort()).text();
            int length = in.readInt();
            if (!name.equals("BootstrapMethods")) {
                in.skipNBytes(length);
                continue;
            }
            for (int left = in.readUnsignedShort(); left > 0; left--) {
                int method = in.readUnsignedShort();
                int[] arguments = readIndices();
                int[] bootstrap = new int[arguments.length + 1];
                bootstrap[0] = method;
                System.arraycopy(arguments, 0, bootstrap, 1, arguments.length);
                bootstraps.add(bootstrap);
            }
        }
        return bootstraps;
    }

    private int[] readIndices() throws IOException {
        int[] indices = new int[in.readUnsignedShort()];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = in.readUnsignedShort();
        }
        return indices;
    }

    /** The text of a class or of a method's type. */
    private String named(int index) {
        return pool.get(pool.get(index).first()).text();
    }

    private String nameAndType(int index) {
        return named(index) + " " + pool.get(pool.get(index).second()).text();
    }

    private String handle(int index) {
        Constant method = pool.get(pool.get(index).second());
        return CALLS.get(pool.get(index).first() - FIRST_CALL) + " " + named(method.first()) + " "
                + nameAndType(method.second());
    }
}
