package dev.julienne.cli.build;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gives each of our lambdas in the command's jar a class of its own. The JVM would link each one
 * when it first runs, which costs a short run a tenth of its time, and its quick compiler makes a
 * call into the runtime for each lambda that captures a value.
 */
public final class LambdaDesugarer {
    private LambdaDesugarer() {}

    /** Takes the path of the jar, which it changes. */
    public static void main(String[] arguments) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(Path.of(arguments[0]));
                Stream<Path> files = Files.walk(jar.getPath("dev/julienne"))) {
            List<byte[]> classes = new ArrayList<>();
            for (Path file : files.filter(it -> it.toString().endsWith(".class")).toList()) {
                classes.add(Files.readAllBytes(file));
            }
            for (Map.Entry<String, byte[]> changed : desugar(classes).entrySet()) {
                Files.write(jar.getPath(changed.getKey() + ".class"), changed.getValue());
            }
        }
    }

    /** The class files that are new or changed, by their internal names. */
    static Map<String, byte[]> desugar(List<byte[]> classFiles) {
        Map<String, ClassNode> classes = new TreeMap<>();
        for (byte[] file : classFiles) {
            ClassNode read = new ClassNode();
            new ClassReader(file).accept(read, 0);
            classes.put(read.name, read);
        }
        Map<String, ClassNode> changed = new TreeMap<>();
        for (ClassNode owner : classes.values()) {
            // A lambda's body is private, so its class joins the nest.
            ClassNode nestHost = owner.nestHostClass == null ? owner
                    : Objects.requireNonNull(classes.get(owner.nestHostClass));
            for (ClassNode lambda : extractLambdas(owner)) {
                lambda.visitNestHost(nestHost.name);
                nestHost.visitNestMember(lambda.name);
                for (ClassNode each : List.of(lambda, owner, nestHost)) {
                    changed.put(each.name, each);
                }
            }
        }
        Map<String, byte[]> written = new TreeMap<>();
        for (ClassNode each : changed.values()) {
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            each.accept(writer);
            written.put(each.name, writer.toByteArray());
        }
        return written;
    }

    private static List<ClassNode> extractLambdas(ClassNode owner) {
        List<ClassNode> lambdas = new ArrayList<>();
        for (MethodNode method : owner.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof InvokeDynamicInsnNode site
                        && LambdaClass.isPlainLambda(site)) {
                    LambdaClass lambda =
                            new LambdaClass(owner.name + "$Lambda" + lambdas.size(), site);
                    method.instructions.set(site, lambda.creation());
                    lambdas.add(lambda.generate(owner.version));
                }
            }
        }
        return lambdas;
    }
}
