package dev.overbound.verification.cost.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Loads a second copy of the project's classes, in which chosen ones count every bytecode that they execute. The count
 * is exact as long as no exception leaves a straight run of instructions. A loader serves one thread at a time.
 */
public final class CountingLoader extends ClassLoader {
    private static final Pattern FLIGHT = Pattern.compile("dev\\.overbound\\.(core|sbas|gbas)\\..*");

    private final Predicate<String> isCounted;
    private final List<String> methods = new ArrayList<>();

    /** Counts in the three flight modules. */
    public CountingLoader() {
        this(FLIGHT.asMatchPredicate());
    }

    CountingLoader(Predicate<String> isCounted) {
        super(CountingLoader.class.getClassLoader());
        this.isCounted = isCounted;
    }

    /** Makes a job in this loader's copy of a public class, which has a public constructor without parameters. */
    public CountedJob newJob(Class<? extends CountedJob> type) {
        try {
            return loadClass(type.getName())
                    .asSubclass(CountedJob.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(type + " cannot be made", e);
        }
    }

    /** Gives names to the counts of {@link BytecodeMeter#byMethod()}, and leaves out those that are 0. */
    Map<String, Long> named(long[] byMethod) {
        Map<String, Long> counts = new TreeMap<>();
        for (int i = 0; i < methods.size(); i++) {
            if (byMethod[i] > 0) {
                counts.merge(methods.get(i), byMethod[i], Long::sum);
            }
        }
        return counts;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith("dev.overbound.") || name.equals(CountedJob.class.getName())) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded == null ? findClass(name) : loaded;
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        try (InputStream in = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (in == null) {
                throw new ClassNotFoundException(name);
            }
            byte[] bytes = isCounted.test(name) ? instrumented(in.readAllBytes()) : in.readAllBytes();
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    private byte[] instrumented(byte[] original) {
        ClassNode type = new ClassNode();
        // Without the lines' labels, every label is the target of a jump.
        new ClassReader(original).accept(type, ClassReader.SKIP_DEBUG);
        for (MethodNode method : type.methods) {
            instrument(method.instructions, methods.size());
            methods.add(type.name.substring(type.name.lastIndexOf('/') + 1) + "." + method.name);
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        return writer.toByteArray();
    }

    private static void instrument(InsnList instructions, int method) {
        List<AbstractInsnNode> run = new ArrayList<>();
        for (AbstractInsnNode node : instructions.toArray()) {
            if (node.getOpcode() >= 0) {
                run.add(node);
            }
            // Whatever follows another kind of jump, or a return, starts with a label.
            if (node instanceof LabelNode || node instanceof JumpInsnNode) {
                count(instructions, run, method);
            }
        }
        count(instructions, run, method);
    }

    /** The call goes after a leading {@code new}, since a stack map names the new object by that instruction's place. */
    private static void count(InsnList instructions, List<AbstractInsnNode> run, int method) {
        if (run.isEmpty()) {
            return;
        }
        InsnList call = new InsnList();
        call.add(new LdcInsnNode(method));
        call.add(new LdcInsnNode(run.size()));
        call.add(new MethodInsnNode(Opcodes.INVOKESTATIC, Type.getInternalName(BytecodeMeter.class), "add", "(II)V"));
        if (run.get(0).getOpcode() == Opcodes.NEW) {
            instructions.insert(run.get(0), call);
        } else {
            instructions.insertBefore(run.get(0), call);
        }
        run.clear();
    }
}
