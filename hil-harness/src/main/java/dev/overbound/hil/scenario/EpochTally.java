package dev.overbound.hil.scenario;

import dev.overbound.core.status.Level;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.fault.FaultOutcome;
import dev.overbound.hil.fault.Judged;
import dev.overbound.hil.output.Decimals;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** An expectation about the epochs of a span. */
abstract class EpochTally implements ExpectationTally {
    private final String text;
    private final Span span;
    private long startNanos;
    private long epochs;
    private long faulty;
    private String firstFault = "";

    /** In seconds from the run's start, with both ends. A start of {@link GpsTime#NEVER} is the first epoch. */
    record Span(long startNanos, double fromSeconds, double toSeconds) {}

    private EpochTally(String text, Span span) {
        this.text = text;
        this.span = span;
        startNanos = span.startNanos();
    }

    static ExpectationTally noMisleading(String text, Span span) {
        return new EpochTally(text, span) {
            @Override
            String faultIn(Judged epoch) {
                return epoch.misleading() ? epoch.solution().service().label() : null;
            }

            @Override
            String finding(long bad, long all) {
                return bad + " of " + all + " epochs with a service were misleading";
            }
        };
    }

    static ExpectationTally errorBelow(String text, Span span, ToDoubleFunction<Judged> error, double limitMetres) {
        return new EpochTally(text, span) {
            private double worstMetres;

            @Override
            String faultIn(Judged epoch) {
                double metres = error.applyAsDouble(epoch);
                worstMetres = Math.max(worstMetres, metres);
                return metres < limitMetres ? null : epoch.solution().service().label();
            }

            @Override
            String finding(long bad, long all) {
                return "the worst was " + Decimals.fixed(worstMetres, 2) + " m";
            }
        };
    }

    /** The service is the level or, if allowed, a better one, in at least a share of the epochs. */
    static ExpectationTally service(String text, Span span, Level level, boolean orBetter, double percent) {
        return new EpochTally(text, span) {
            @Override
            boolean counts(Judged epoch) {
                return true;
            }

            @Override
            String faultIn(Judged epoch) {
                Level service = epoch.solution().level();
                return service == level || (orBetter && service.isAtLeast(level))
                        ? null
                        : service.label() + ", reason "
                                + epoch.solution().reason().label();
            }

            @Override
            boolean allows(long bad, long all) {
                return 100.0 * (all - bad) >= percent * all;
            }

            @Override
            String finding(long bad, long all) {
                return "in " + (all - bad) + " of " + all + " epochs";
            }
        };
    }

    boolean counts(Judged epoch) {
        return epoch.solution().offersService();
    }

    /** What to say of an epoch that goes against the expectation; null for one that does not. */
    abstract String faultIn(Judged epoch);

    boolean allows(long bad, long all) {
        return bad == 0;
    }

    abstract String finding(long bad, long all);

    @Override
    public final void watch(Judged epoch) {
        if (startNanos == GpsTime.NEVER) {
            startNanos = epoch.solution().timeNanos();
        }
        double seconds = GpsTime.seconds(epoch.solution().timeNanos() - startNanos);
        if (seconds < span.fromSeconds() || seconds > span.toSeconds() || !counts(epoch)) {
            return;
        }
        epochs++;
        String fault = faultIn(epoch);
        if (fault != null && faulty++ == 0) {
            firstFault = "; the first miss was at " + Decimals.plain(seconds) + " s (" + fault + ")";
        }
    }

    @Override
    public final Check check(List<FaultOutcome> outcomes) {
        return epochs == 0
                ? new Check(text, false, "no epoch put it to the test")
                : new Check(text, allows(faulty, epochs), finding(faulty, epochs) + firstFault);
    }
}
