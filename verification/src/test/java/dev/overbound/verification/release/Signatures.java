package dev.overbound.verification.release;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What a program can see of a class, as lines of text, and whether a later class still offers those lines. It follows
 * chapter 13 of the Java Language Specification, and also refuses what would only stop a program from compiling.
 */
final class Signatures {
    /** Between a member's erased form, which links, and its generic form, which compiles. */
    private static final String AS = " as ";

    private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;
    private static final int SHOWN = VISIBLE | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

    private Signatures() {}

    static boolean isVisible(Class<?> type) {
        Class<?> outer = type.getEnclosingClass();
        return (type.getModifiers() & VISIBLE) != 0 && (outer == null || isVisible(outer));
    }

    /** Leaves out what a visible supertype's own lines cover, but for the methods that a subclass must implement. */
    static Set<String> of(Class<?> type) {
        Set<String> lines = new LinkedHashSet<>(traits(type));
        members(type).values().stream()
                .filter(member -> !member.isSynthetic())
                .filter(member -> member.getDeclaringClass() == type
                        || !isVisible(member.getDeclaringClass())
                        || Modifier.isAbstract(member.getModifiers()))
                .forEach(member -> lines.add(line(member, member.getModifiers())));
        return lines;
    }

    /** Each way in which a program that was written against the pinned lines could fail with this class. */
    static List<String> breaks(Set<String> pinned, Class<?> type) {
        if (!isVisible(type)) {
            return List.of("is no longer public");
        }
        Set<String> offered = new HashSet<>(traits(type));
        Set<String> inherited = new HashSet<>();
        List<String> breaks = new ArrayList<>();
        boolean extensible = pinned.contains("is extensible");
        for (Member member : members(type).values()) {
            Set<String> forms = forms(member, extensible);
            offered.addAll(forms);
            if (member.getDeclaringClass() != type || member.isSynthetic()) {
                // A supertype names its own type variables, and a bridge has none.
                forms.forEach(form -> inherited.add(erased(form)));
            }
            String line = erased(line(member, member.getModifiers()));
            if (extensible
                    && Modifier.isAbstract(member.getModifiers())
                    && pinned.stream().map(Signatures::erased).noneMatch(line::equals)) {
                breaks.add("makes a subclass implement: " + line);
            }
        }
        pinned.stream()
                .filter(line -> !offered.contains(line) && !inherited.contains(erased(line)))
                .forEach(line -> breaks.add("has lost: " + line));
        return breaks;
    }

    private static String erased(String line) {
        return line.split(AS)[0];
    }

    /** A member may cease to be final or abstract. Where nobody can override it, it may also become so. */
    private static Set<String> forms(Member member, boolean extensible) {
        int modifiers = member.getModifiers();
        Set<String> forms = new HashSet<>();
        if (member instanceof Method && !extensible) {
            modifiers &= ~(Modifier.FINAL | Modifier.ABSTRACT);
        }
        for (int added : new int[] {0, Modifier.FINAL, Modifier.ABSTRACT}) {
            forms.add(line(member, modifiers | added));
        }
        return forms;
    }

    private static List<String> traits(Class<?> type) {
        String kind = type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
        List<String> traits = new ArrayList<>(List.of("is " + kind + parameters(type.getTypeParameters())));
        boolean constructible = Arrays.stream(type.getDeclaredConstructors()).anyMatch(Signatures::isVisible);
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed() && (type.isInterface() || constructible)) {
            traits.add("is extensible");
        }
        if (constructible && !Modifier.isAbstract(type.getModifiers())) {
            traits.add("is concrete");
        }
        Set<Class<?>> implied = lineage(type.isEnum() ? Enum.class : Record.class);
        lineage(type).stream()
                .filter(each -> each != type && !implied.contains(each) && isVisible(each))
                .map(each -> "is a " + each.getName())
                .sorted()
                .forEach(traits::add);
        return traits;
    }

    /** The class, its superclasses, and then every interface. */
    private static Set<Class<?>> lineage(Class<?> type) {
        List<Class<?>> found = new ArrayList<>();
        for (Class<?> each = type; each != null; each = each.getSuperclass()) {
            found.add(each);
        }
        for (int i = 0; i < found.size(); i++) {
            found.addAll(List.of(found.get(i).getInterfaces()));
        }
        return new LinkedHashSet<>(found);
    }

    /** Every visible member, own or inherited, by what a call links to. */
    private static Map<String, Member> members(Class<?> type) {
        List<Member> all = new ArrayList<>(List.of(type.getDeclaredConstructors()));
        all.addAll(List.of(type.getMethods()));
        for (Class<?> each : lineage(type)) {
            all.addAll(List.of(each.getDeclaredFields()));
            Arrays.stream(each.getDeclaredMethods())
                    .filter(method -> Modifier.isProtected(method.getModifiers()))
                    .forEach(all::add);
        }
        Map<String, Member> members = new TreeMap<>();
        all.stream().filter(Signatures::isVisible).forEach(member -> members.putIfAbsent(key(member), member));
        return members;
    }

    private static boolean isVisible(Member member) {
        return (member.getModifiers() & VISIBLE) != 0;
    }

    private static String key(Member member) {
        if (member instanceof Field field) {
            return field.getName() + ": " + field.getType().getTypeName();
        }
        Executable call = (Executable) member;
        return call(call, call.getParameterTypes(), call instanceof Method method ? method.getReturnType() : null);
    }

    private static String line(Member member, int modifiers) {
        String key = key(member);
        String head = Modifier.toString(modifiers & SHOWN) + " " + key;
        String generic;
        if (member instanceof Field field) {
            head += constant(field);
            generic = field.getName() + ": " + field.getGenericType().getTypeName();
        } else {
            Executable call = (Executable) member;
            head += checkedExceptions(call);
            Type result = call instanceof Method method ? method.getGenericReturnType() : null;
            generic = parameters(call.getTypeParameters()) + call(call, call.getGenericParameterTypes(), result);
        }
        return generic.equals(key) ? head : head + AS + generic;
    }

    private static String call(Executable call, Type[] parameters, Type result) {
        String list = call.isVarArgs() ? names(parameters).replaceFirst("\\[]$", "...") : names(parameters);
        return call instanceof Constructor<?>
                ? "new(" + list + ")"
                : call.getName() + "(" + list + "): " + result.getTypeName();
    }

    private static String checkedExceptions(Executable call) {
        String names = Arrays.stream(call.getExceptionTypes())
                .filter(type -> !RuntimeException.class.isAssignableFrom(type))
                .map(Class::getName)
                .sorted()
                .collect(joining(", "));
        return names.isEmpty() ? "" : " throws " + names;
    }

    /** A program has its own copy of a constant, so the value is part of the signature. */
    private static String constant(Field field) {
        if (!Modifier.isStatic(field.getModifiers()) || !field.getType().isPrimitive()) {
            return "";
        }
        try {
            field.setAccessible(true);
            return " = " + field.get(null);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(field.toString(), e);
        }
    }

    private static String parameters(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Arrays.stream(variables)
                        .map(variable -> variable.getName() + " extends " + names(variable.getBounds()))
                        .collect(joining("; ", "<", ">"));
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName).collect(joining(", "));
    }
}
