package dev.overbound.verification.rules;

import dev.overbound.verification.cost.internal.Bytecode;
import dev.overbound.verification.cost.internal.Bytecode.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;

/**
 * Finds mutable static state. A static field must be final, and of a type with only final fields. A static array must
 * also be private, and outside the static initialiser never be written, stored or returned; it is followed into the
 * methods that it is passed to.
 */
final class StaticState extends BasicInterpreter {
    private static final int NO_PARAMETER = -1;

    private final Bytecode code;
    private final int tableLocal;
    private boolean escapes;

    private StaticState(Bytecode code, int tableLocal) {
        super(Opcodes.ASM9);
        this.code = code;
        this.tableLocal = tableLocal;
    }

    static Stream<String> violations(Bytecode code) {
        Stream<String> fields = code.classes().stream()
                .flatMap(type -> type.fields.stream()
                        .filter(field -> has(field, Opcodes.ACC_STATIC) && !isConstant(code, field))
                        .map(field -> type.name.replace('/', '.') + "." + field.name));
        Stream<String> writers = code.methods()
                .filter(method -> !method.node().name.equals("<clinit>") && letsEscape(code, method, NO_PARAMETER))
                .map(Method::toString);
        return Stream.concat(fields, writers);
    }

    private static boolean isConstant(Bytecode code, FieldNode field) {
        boolean openArray = field.desc.startsWith("[") && !has(field, Opcodes.ACC_PRIVATE);
        return !openArray && isImmutable(code, field, new HashSet<>());
    }

    private static boolean isImmutable(Bytecode code, FieldNode field, Set<String> seen) {
        Type type = Type.getType(field.desc);
        Type element = type.getSort() == Type.ARRAY ? type.getElementType() : type;
        if (!has(field, Opcodes.ACC_FINAL)) {
            return false;
        }
        if (element.getSort() != Type.OBJECT
                || element.equals(Type.getType(String.class))
                || !seen.add(element.getInternalName())) {
            return true;
        }
        ClassNode own = code.find(element.getInternalName());
        return own != null
                && own.fields.stream()
                        .filter(part -> !has(part, Opcodes.ACC_STATIC))
                        .allMatch(part -> !part.desc.startsWith("[") && isImmutable(code, part, seen));
    }

    private static boolean has(FieldNode field, int flag) {
        return (field.access & flag) != 0;
    }

    private static boolean letsEscape(Bytecode code, Method method, int tableLocal) {
        StaticState flow = new StaticState(code, tableLocal);
        try {
            new Analyzer<>(flow).analyze(method.owner().name, method.node());
        } catch (AnalyzerException e) {
            throw new IllegalStateException(method.toString(), e);
        }
        return flow.escapes;
    }

    @Override
    public BasicValue newValue(Type type) {
        // Keeps array types, which tell a row of a table from an element of it.
        return type != null && type.getSort() == Type.ARRAY ? new BasicValue(type) : super.newValue(type);
    }

    @Override
    public BasicValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
        return local == tableLocal ? new Table(type) : newValue(type);
    }

    @Override
    public BasicValue newOperation(AbstractInsnNode instruction) throws AnalyzerException {
        BasicValue value = super.newOperation(instruction);
        return instruction.getOpcode() == Opcodes.GETSTATIC ? tableIfArray(value.getType()) : value;
    }

    @Override
    public BasicValue binaryOperation(AbstractInsnNode instruction, BasicValue first, BasicValue second)
            throws AnalyzerException {
        escapes |= instruction.getOpcode() == Opcodes.PUTFIELD && second instanceof Table;
        if (instruction.getOpcode() == Opcodes.AALOAD && first instanceof Table) {
            return tableIfArray(Type.getType(first.getType().getDescriptor().substring(1)));
        }
        return super.binaryOperation(instruction, first, second);
    }

    @Override
    public BasicValue ternaryOperation(AbstractInsnNode store, BasicValue array, BasicValue index, BasicValue value) {
        escapes |= array instanceof Table || value instanceof Table;
        return null;
    }

    @Override
    public void returnOperation(AbstractInsnNode instruction, BasicValue value, BasicValue expected) {
        escapes |= value instanceof Table;
    }

    @Override
    public BasicValue naryOperation(AbstractInsnNode instruction, List<? extends BasicValue> values)
            throws AnalyzerException {
        int local = 0;
        for (BasicValue value : values) {
            if (value instanceof Table && instruction instanceof MethodInsnNode call) {
                int parameter = local;
                List<Method> targets = code.targets(call);
                boolean copiedFrom = parameter == 0 && (call.name.equals("clone") || call.name.equals("arraycopy"));
                escapes |= targets.isEmpty()
                        ? !copiedFrom
                        : targets.stream().anyMatch(target -> letsEscape(code, target, parameter));
            }
            local += value.getSize();
        }
        return super.naryOperation(instruction, values);
    }

    @Override
    public BasicValue merge(BasicValue first, BasicValue second) {
        if (first instanceof Table || second instanceof Table) {
            return first instanceof Table ? first : second;
        }
        return first.isReference() && second.isReference() ? first : super.merge(first, second);
    }

    private BasicValue tableIfArray(Type type) {
        return type.getSort() == Type.ARRAY ? new Table(type) : newValue(type);
    }

    /** A static array, or a row of one. */
    private static final class Table extends BasicValue {
        Table(Type type) {
            super(type);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Table && super.equals(other);
        }

        @Override
        public int hashCode() {
            return super.hashCode();
        }
    }
}
