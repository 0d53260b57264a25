package dev.overbound.verification.campaign;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The state of every object that a root can reach, which can be put back into those same objects any number of
 * times. It lets a receiver and its emulators be rewound, though they know nothing of it.
 *
 * <p>It reads fields, arrays, collections and maps. Any other class of the JDK that may hold state is refused, since
 * missing some would make a run differ from its replay.
 */
final class Checkpoint {
    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            List<Field> fields = new ArrayList<>();
            for (Class<?> owner = type; !isOfTheJdk(owner); owner = owner.getSuperclass()) {
                Arrays.stream(owner.getDeclaredFields())
                        .filter(field -> !Modifier.isStatic(field.getModifiers()))
                        .forEach(fields::add);
            }
            fields.forEach(field -> field.setAccessible(true));
            return fields;
        }
    };

    private final List<Saved> saved = new ArrayList<>();
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Object> waiting = new ArrayDeque<>();

    private interface Saved {
        void restore() throws IllegalAccessException;
    }

    /** The object that is left out, and all that only it reaches, keeps its state through a {@link #restore()}. */
    Checkpoint(Object root, Object leftOut) {
        seen.add(leftOut);
        reach(root);
        try {
            while (!waiting.isEmpty()) {
                save(waiting.remove());
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("the fields were made accessible", e);
        }
    }

    void restore() {
        try {
            for (Saved state : saved) {
                state.restore();
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("the fields were made accessible", e);
        }
    }

    private void reach(Object object) {
        if (object != null && seen.add(object)) {
            waiting.add(object);
        }
    }

    private void save(Object object) throws IllegalAccessException {
        if (object.getClass().isArray()) {
            saveArray(object);
        } else if (object instanceof Collection<?> collection) {
            saveElements(collection);
        } else if (object instanceof Map<?, ?> map) {
            saveEntries(map);
        } else if (object instanceof Optional<?> optional) {
            optional.ifPresent(this::reach);
        } else if (!isConstant(object)) {
            saveFields(object);
        }
    }

    private void saveFields(Object object) throws IllegalAccessException {
        if (isOfTheJdk(object.getClass())) {
            throw new IllegalArgumentException(
                    "the state of a " + object.getClass().getName() + " cannot be saved");
        }
        for (Field field : FIELDS.get(object.getClass())) {
            Object value = field.get(object);
            if (!field.getType().isPrimitive()) {
                reach(value);
            }
            if (!Modifier.isFinal(field.getModifiers())) {
                saved.add(() -> field.set(object, value));
            }
        }
    }

    private void saveArray(Object array) {
        int length = Array.getLength(array);
        Object copy = Array.newInstance(array.getClass().getComponentType(), length);
        System.arraycopy(array, 0, copy, 0, length);
        saved.add(() -> System.arraycopy(copy, 0, array, 0, length));
        if (array instanceof Object[] elements) {
            Arrays.stream(elements).forEach(this::reach);
        }
    }

    /** Only one that has changed is filled again, so one that cannot be changed is never asked to. */
    private <T> void saveElements(Collection<T> collection) {
        List<T> elements = new ArrayList<>(collection);
        elements.forEach(this::reach);
        saved.add(() -> {
            if (!areSame(collection, elements)) {
                collection.clear();
                collection.addAll(elements);
            }
        });
    }

    private <K, V> void saveEntries(Map<K, V> map) {
        List<K> keys = new ArrayList<>(map.keySet());
        List<V> values = new ArrayList<>(map.values());
        keys.forEach(this::reach);
        values.forEach(this::reach);
        saved.add(() -> {
            if (!areSame(map.keySet(), keys) || !areSame(map.values(), values)) {
                map.clear();
                for (int i = 0; i < keys.size(); i++) {
                    map.put(keys.get(i), values.get(i));
                }
            }
        });
    }

    private static boolean areSame(Collection<?> now, List<?> then) {
        if (now.size() != then.size()) {
            return false;
        }
        int i = 0;
        for (Object element : now) {
            if (element != then.get(i++)) {
                return false;
            }
        }
        return true;
    }

    /** The JDK's hidden classes are its lambdas, such as comparators. */
    private static boolean isConstant(Object object) {
        Class<?> type = object.getClass();
        return object instanceof Enum
                || object instanceof String
                || object instanceof Boolean
                || object instanceof Class
                || object instanceof Number && type.getPackageName().equals("java.lang")
                || isOfTheJdk(type) && type.isHidden();
    }

    private static boolean isOfTheJdk(Class<?> type) {
        return type.getName().startsWith("java.") || type.getName().startsWith("sun.");
    }
}
