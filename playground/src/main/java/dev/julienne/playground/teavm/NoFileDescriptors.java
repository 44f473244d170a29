package dev.julienne.playground.teavm;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.RandomAccessFile;
import org.teavm.model.AccessLevel;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.emit.ProgramEmitter;

/** Declares the methods that read a pipe. They throw, as a page has no files to read. */
final class NoFileDescriptors implements ClassHolderTransformer {
    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        if (type.getName().equals(RandomAccessFile.class.getName())) {
            declare(type, new MethodDescriptor("getFD", FileDescriptor.class), context);
        } else if (type.getName().equals(FileInputStream.class.getName())) {
            declare(type, new MethodDescriptor("<init>", FileDescriptor.class, void.class),
                    context);
        }
    }

    private static void declare(
            ClassHolder type, MethodDescriptor descriptor, ClassHolderTransformerContext context) {
        MethodHolder method = new MethodHolder(descriptor);
        method.setLevel(AccessLevel.PUBLIC);
        type.addMethod(method);
        ProgramEmitter.create(method, context.getHierarchy())
                .construct(UnsupportedOperationException.class).raise();
    }
}
