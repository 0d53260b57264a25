package dev.overbound.verification.rules;

import dev.overbound.verification.cost.internal.Bytecode;
import dev.overbound.verification.cost.internal.Bytecode.Method;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * The code that can run after construction. Its entry points are all public and protected methods, so that a new one
 * is covered without being listed, but for those that belong to construction.
 */
final class RunTime {
    private RunTime() {}

    static Collection<Method> of(Bytecode code) {
        Deque<Method> waiting = new ArrayDeque<>();
        code.methods()
                .filter(method -> method.is(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED) && !isConstruction(method))
                .forEach(waiting::add);
        Set<Method> reached = new LinkedHashSet<>();
        while (!waiting.isEmpty()) {
            Method method = waiting.remove();
            if (reached.add(method)) {
                waiting.addAll(code.callees(method));
            }
        }
        return reached;
    }

    /** Such a method is still checked if run-time code calls it. */
    private static boolean isConstruction(Method method) {
        String name = method.node().name;
        String owner = method.owner().name;
        boolean enumLookUp = "java/lang/Enum".equals(method.owner().superName)
                && Set.of("values", "valueOf").contains(name);
        return name.equals("<init>")
                || Set.of("newSolution", "newChannelSolution").contains(name)
                || enumLookUp
                || owner.contains("/setting/")
                || owner.endsWith("Settings")
                || owner.endsWith("/Preload")
                || isFactory(method);
    }

    /** A bit field is refined by its instance methods; no other class may allocate in one. */
    private static boolean isFactory(Method method) {
        String owner = method.owner().name;
        return (method.is(Opcodes.ACC_STATIC) || owner.endsWith("/core/bits/BitField"))
                && Type.getReturnType(method.node().desc).equals(Type.getObjectType(owner))
                && method.instructions()
                        .anyMatch(i -> i.getOpcode() == Opcodes.NEW
                                && i instanceof TypeInsnNode made
                                && made.desc.equals(owner));
    }
}
