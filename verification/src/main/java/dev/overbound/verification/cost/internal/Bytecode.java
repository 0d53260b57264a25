package dev.overbound.verification.cost.internal;

import dev.overbound.verification.host.Host;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A set of classes down to their instructions, and the calls among them. */
public final class Bytecode {
    public record Method(ClassNode owner, MethodNode node) {
        public Stream<AbstractInsnNode> instructions() {
            return StreamSupport.stream(node.instructions.spliterator(), false);
        }

        public Stream<MethodInsnNode> calls() {
            return instructions().filter(MethodInsnNode.class::isInstance).map(MethodInsnNode.class::cast);
        }

        public boolean is(int accessFlags) {
            return (node.access & accessFlags) != 0;
        }

        @Override
        public String toString() {
            return owner.name.replace('/', '.') + "." + node.name;
        }
    }

    private final Map<String, ClassNode> classes = new TreeMap<>();
    private final Map<Method, List<Method>> callees = new HashMap<>();

    private Bytecode() {}

    /** Reads the classes in jars or folders whose internal names, such as {@code java/lang/Math}, are wanted. */
    public static Bytecode in(Stream<Path> jarsOrFolders, Predicate<String> wanted) {
        Bytecode code = new Bytecode();
        for (Path home : jarsOrFolders.toList()) {
            try (FileSystem jar = Files.isDirectory(home) ? null : FileSystems.newFileSystem(home);
                    Stream<Path> files = Files.walk(jar == null ? home : jar.getPath("/"))) {
                for (Path file :
                        files.filter(one -> one.toString().endsWith(".class")).toList()) {
                    code.add(new ClassReader(Files.readAllBytes(file)), wanted);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return code;
    }

    /** Reads a class and those that are nested in it. */
    public static Bytecode of(Class<?> type) {
        String name = Type.getInternalName(type);
        return in(Stream.of(Host.codeOf(type)), other -> (other + "$").startsWith(name + "$"));
    }

    /** Reads the three flight modules. */
    public static Bytecode ofFlightModules() {
        return in(Host.flightCode(), name -> true);
    }

    private void add(ClassReader reader, Predicate<String> wanted) {
        if (wanted.test(reader.getClassName())) {
            ClassNode node = new ClassNode();
            reader.accept(node, 0);
            classes.put(node.name, node);
        }
    }

    public Collection<ClassNode> classes() {
        return classes.values();
    }

    /** Null for a class outside the set. */
    public ClassNode find(String internalName) {
        return classes.get(internalName);
    }

    public Stream<Method> methods() {
        return classes.values().stream().flatMap(type -> type.methods.stream().map(node -> new Method(type, node)));
    }

    /** Every method of the set that a call might run, overriding ones included. Empty if it leaves the set. */
    public List<Method> targets(MethodInsnNode call) {
        List<Method> targets = new ArrayList<>();
        inherited(find(call.owner), call).findFirst().ifPresent(targets::add);
        if (call.getOpcode() == Opcodes.INVOKEVIRTUAL || call.getOpcode() == Opcodes.INVOKEINTERFACE) {
            classes.values().stream()
                    .filter(type ->
                            !type.name.equals(call.owner) && !targets.isEmpty() && extendsType(type, call.owner))
                    .flatMap(type -> inherited(type, call).limit(1))
                    .toList()
                    .forEach(targets::add);
        }
        return targets;
    }

    public List<Method> callees(Method caller) {
        return callees.computeIfAbsent(
                caller,
                method -> method.calls()
                        .flatMap(call -> targets(call).stream())
                        .distinct()
                        .toList());
    }

    /** The method that a class has or inherits under a name; of several with that name, all. */
    public List<Method> named(Class<?> type, String name) {
        return ancestry(find(Type.getInternalName(type)))
                .flatMap(owner -> owner.methods.stream().map(node -> new Method(owner, node)))
                .filter(method -> method.node.name.equals(name) && !method.is(Opcodes.ACC_ABSTRACT))
                .toList();
    }

    private Stream<ClassNode> ancestry(ClassNode type) {
        return Stream.concat(Stream.of(type), parents(type).flatMap(this::ancestry));
    }

    private boolean extendsType(ClassNode type, String ancestor) {
        return type.name.equals(ancestor) || parents(type).anyMatch(parent -> extendsType(parent, ancestor));
    }

    private Stream<Method> inherited(ClassNode type, MethodInsnNode call) {
        if (type == null) {
            return Stream.empty();
        }
        return Stream.concat(
                type.methods.stream()
                        .filter(node -> node.name.equals(call.name) && node.desc.equals(call.desc))
                        .map(node -> new Method(type, node)),
                parents(type).flatMap(parent -> inherited(parent, call)));
    }

    private Stream<ClassNode> parents(ClassNode type) {
        return Stream.concat(Stream.of(type.superName), type.interfaces.stream())
                .filter(classes::containsKey)
                .map(classes::get);
    }
}
