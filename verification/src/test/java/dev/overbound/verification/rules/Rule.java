package dev.overbound.verification.rules;

import dev.overbound.verification.cost.internal.Bytecode;
import dev.overbound.verification.cost.internal.Bytecode.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The rules of flight code that are proved on its instructions. Each lists what breaks it. */
enum Rule {
    /** Loading a string or class literal allocates too, the first time. */
    NO_ALLOCATION(code -> having(
            RunTime.of(code).stream(),
            opcodes(Opcodes.NEW, Opcodes.NEWARRAY, Opcodes.ANEWARRAY, Opcodes.MULTIANEWARRAY)
                    .or(i -> i instanceof LdcInsnNode constant && !(constant.cst instanceof Number)))),
    NO_THROW(code -> having(RunTime.of(code).stream(), opcodes(Opcodes.ATHROW))),
    NO_LOCK(code -> Stream.concat(
            having(code.methods(), opcodes(Opcodes.MONITORENTER)),
            code.methods().filter(method -> method.is(Opcodes.ACC_SYNCHRONIZED)).map(Method::toString))),
    NO_INVOKEDYNAMIC(code -> having(code.methods(), opcodes(Opcodes.INVOKEDYNAMIC))),
    ALLOWED_CALLS(code -> RunTime.of(code).stream()
            .flatMap(method -> method.calls()
                    .filter(call -> code.targets(call).isEmpty() && !isAllowed(code, call))
                    .map(call -> method + " calls " + call.owner + "." + call.name))),
    NO_RECURSION(code -> RunTime.of(code).stream()
            .filter(method -> reaches(code, method, method, new HashSet<>()))
            .map(Method::toString)),
    NO_MUTABLE_STATIC_STATE(StaticState::violations),
    /** Before Java 17, a JVM may use a wider exponent in a method that is not strict. */
    STRICT_ARITHMETIC(code -> having(
            code.methods().filter(method -> method.owner().version < Opcodes.V17 && !method.is(Opcodes.ACC_STRICT)),
            opcodes(
                    Opcodes.DADD,
                    Opcodes.DSUB,
                    Opcodes.DMUL,
                    Opcodes.DDIV,
                    Opcodes.FADD,
                    Opcodes.FSUB,
                    Opcodes.FMUL,
                    Opcodes.FDIV)));

    /** Each is exact, and allocates on no JVM. */
    private static final Set<String> ALLOWED = Set.of(
            "java/lang/Math.sqrt",
            "java/lang/Math.abs",
            "java/lang/Math.min",
            "java/lang/Math.max",
            "java/lang/Double.isNaN",
            "java/lang/Double.doubleToLongBits",
            "java/lang/Double.longBitsToDouble",
            "java/lang/Float.floatToIntBits",
            "java/lang/Float.intBitsToFloat",
            "java/lang/Integer.bitCount",
            "java/lang/Long.bitCount",
            "java/lang/System.arraycopy",
            "java/lang/Enum.ordinal");

    private final Function<Bytecode, Stream<String>> check;

    Rule(Function<Bytecode, Stream<String>> check) {
        this.check = check;
    }

    List<String> violations(Bytecode code) {
        return check.apply(code).distinct().toList();
    }

    private static Predicate<AbstractInsnNode> opcodes(Integer... opcodes) {
        Set<Integer> set = Set.of(opcodes);
        return instruction -> set.contains(instruction.getOpcode());
    }

    private static Stream<String> having(Stream<Method> methods, Predicate<AbstractInsnNode> forbidden) {
        return methods.filter(method -> method.instructions().anyMatch(forbidden))
                .map(Method::toString);
    }

    private static boolean isAllowed(Bytecode code, MethodInsnNode call) {
        ClassNode own = code.find(call.owner);
        return ALLOWED.contains((own == null ? call.owner : own.superName) + "." + call.name);
    }

    private static boolean reaches(Bytecode code, Method from, Method goal, Set<Method> seen) {
        return code.callees(from).stream()
                .anyMatch(next -> next.equals(goal) || seen.add(next) && reaches(code, next, goal, seen));
    }
}
