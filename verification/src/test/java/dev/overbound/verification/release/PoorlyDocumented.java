package dev.overbound.verification.release;

import dev.overbound.core.setting.Setting;
import java.util.Map;

/** A class with each fault that {@link JavadocCheck} must find, beside what it must accept. */
public abstract class PoorlyDocumented {
    /** The key is {@code delay_s}, the default is 50, and the range is 0 to 600. */
    public static final Setting STALE = Setting.number("wait_s", 5, 0, 60);

    /** The key is {@code reach_m}, the default is 0.5, and the range is -1 to 10,000. */
    public static final Setting SOUND = Setting.number("reach_m", 0.5, -1, 10_000);

    protected abstract void bare(int... values);

    /** of the approach */
    public abstract void fragment();

    /** This overload is new. */
    public abstract void fragment(Map.Entry<String, String> entry);

    /**
     * This method is new, and says so.
     *
     * @since 0.2.0
     */
    public abstract void dated();

    abstract void unseen();

    @Override
    public abstract String toString();

    /** This type is new. */
    public enum Undated {
        BARE
    }

    /** @hidden This type was released. */
    public interface Crossing {
        void bare();
    }

    /** @hidden This type is new. */
    public interface Misplaced {}
}
