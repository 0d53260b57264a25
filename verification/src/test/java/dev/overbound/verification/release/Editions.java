package dev.overbound.verification.release;

import java.io.IOException;
import java.util.List;
import java.util.RandomAccess;

/** One class as it might be released, and as it might be changed later. Only the signatures matter. */
public final class Editions {
    private Editions() {}

    public abstract static class Released implements RandomAccess {
        public static final int LIMIT = 4;
        public int count;

        public Released(int count) {
            this.count = count;
        }

        public int size() {
            return count;
        }

        public List<String> names() {
            return List.of();
        }

        public void add(int... values) {}

        public void close() {}

        protected void reset() {}

        public abstract void stop();
    }

    public abstract static class Base<T> implements RandomAccess {
        public static final int LIMIT = 4;
        public int count;

        public int size() {
            return count;
        }

        public List<T> names() {
            return List.of();
        }

        protected void reset() {}
    }

    public abstract static class Compatible extends Base<String> {
        public Compatible(int count) {
            this.count = count;
        }

        public void add(int... values) {}

        public void close() {}

        public void stop() {}

        public void start() {}
    }

    public abstract static class Broken {
        public static final int LIMIT = 5;
        public final int count;

        public Broken(long count) {
            this.count = (int) count;
        }

        public long size() {
            return count;
        }

        public List<Integer> names() {
            return List.of();
        }

        public void add(int[] values) {}

        public void close() throws IOException {}

        protected final void reset() {}

        public abstract void stop();

        public abstract void start();
    }

    public static final class Closed {}
}
