package dev.julienne.playground.teavm;

import dev.julienne.playground.jdk.JdkMethods;
import dev.julienne.playground.jdk.Replaces;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Variable;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;

/** Sends each call of a JDK method that {@link JdkMethods} replaces there. */
final class MissingMethods implements ClassHolderTransformer {
    private final Map<MethodReference, MethodReference> replacements = new HashMap<>();

    MissingMethods() {
        for (Method method : JdkMethods.class.getMethods()) {
            Replaces replaces = method.getAnnotation(Replaces.class);
            if (replaces == null) {
                continue;
            }
            Class<?>[] types = Arrays.copyOf(
                    method.getParameterTypes(), method.getParameterCount() + 1);
            types[types.length - 1] = method.getReturnType();
            boolean hasReceiver = types.length > 1 && types[0] == replaces.value();
            Class<?>[] original = Arrays.copyOfRange(types, hasReceiver ? 1 : 0, types.length);
            replacements.put(new MethodReference(replaces.value(), method.getName(), original),
                    new MethodReference(JdkMethods.class, method.getName(), types));
        }
    }

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        // A replacement may build on TeaVM's own version.
        if (type.getName().equals(JdkMethods.class.getName())) {
            return;
        }
        for (MethodHolder method : type.getMethods()) {
            if (method.getProgram() == null) {
                continue;
            }
            for (BasicBlock block : method.getProgram().getBasicBlocks()) {
                for (Instruction instruction : block) {
                    if (instruction instanceof InvokeInstruction call) {
                        redirect(call);
                    }
                }
            }
        }
    }

    private void redirect(InvokeInstruction call) {
        MethodReference replacement = replacements.get(call.getMethod());
        if (replacement == null) {
            return;
        }
        List<Variable> arguments = new ArrayList<>(call.getArguments());
        if (call.getInstance() != null) {
            arguments.add(0, call.getInstance());
        }
        call.setInstance(null);
        call.setType(InvocationType.SPECIAL);
        call.setMethod(replacement);
        call.setArguments(arguments.toArray(new Variable[0]));
    }
}
