package dev.overbound.sbas;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.solution.Ranges;
import dev.overbound.core.status.Status;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.internal.FrameRouter;
import dev.overbound.sbas.internal.SbasSource;
import dev.overbound.sbas.internal.TimeOut;
import dev.overbound.sbas.message.Frame;
import dev.overbound.sbas.status.CorrectionStatus;
import dev.overbound.sbas.status.Mode;
import dev.overbound.sbas.status.SourceStatus;

/** Which source the receiver uses. It is asked to choose again only when that source falls short. */
// [impl->req~sbas.source-change~1]
final class SourceChoice {
    /** A shorter shortfall, such as an alarm or a turn, is no reason to give up another source's data. */
    private static final long PATIENCE_NANOS = 60 * GpsTime.SECOND;

    private final FrameRouter<?, ?> sources;
    private final Ranges<?> ranges;
    private final LastAnswers answers;
    private final int enoughSatellites;
    /** How many ranges each source corrects in each mode, or -1 until that is asked after a call of {@link #change}. */
    private final byte[][] counts = new byte[Mode.values().length][FrameRouter.COUNT];

    private SbasSource<?> current;
    private SbasSource<?> beforeTrial;
    private int lastTried;
    private long lastShortNanos = GpsTime.NEVER;
    private long shortFromNanos;

    SourceChoice(FrameRouter<?, ?> sources, Ranges<?> ranges, LastAnswers answers, int enoughSatellites) {
        this.sources = sources;
        this.ranges = ranges;
        this.answers = answers;
        this.enoughSatellites = enoughSatellites;
        current = sources.source(Frame.FIRST_PRN);
    }

    /** Takes whether the epoch was served. After a minute in which none was, a source that has had no room gets its turn. */
    // [impl->req~sbas.source-rotation~1]
    void noteOutcome(long nowNanos, boolean served) {
        if (!TimeOut.isFresh(lastShortNanos, nowNanos, PATIENCE_NANOS)) {
            shortFromNanos = nowNanos;
        }
        lastShortNanos = served ? GpsTime.NEVER : nowNanos;
        if (!served && nowNanos - shortFromNanos >= PATIENCE_NANOS) {
            sources.makeRoom(current, nowNanos);
        }
    }

    SbasSource<?> current() {
        return current;
    }

    /** Changes to the best source, if that is better than the present one, and says whether it did. */
    boolean change(long nowNanos, Mode mode) {
        for (byte[] inMode : counts) {
            for (int i = 0; i < inMode.length; i++) {
                inMode[i] = -1;
            }
        }
        SbasSource<?> before = current;
        int best = merit(current, nowNanos, mode);
        for (int i = 0; i < FrameRouter.COUNT; i++) {
            int merit = merit(sources.source(Frame.FIRST_PRN + i), nowNanos, mode);
            if (merit > best) {
                best = merit;
                current = sources.source(Frame.FIRST_PRN + i);
            }
        }
        return current != before;
    }

    /**
     * Changes to another source that corrects enough satellites, each in its turn, and says whether there was one. Its
     * bounds or its ephemerides may serve where the present source's do not, although it corrects no more.
     */
    boolean tryAnother(long nowNanos, Mode mode) {
        for (int i = 0; i < FrameRouter.COUNT; i++) {
            lastTried = (lastTried + 1) % FrameRouter.COUNT;
            SbasSource<?> other = sources.source(Frame.FIRST_PRN + lastTried);
            if (other != current && corrected(other, nowNanos, mode) >= enoughSatellites) {
                beforeTrial = current;
                current = other;
                return true;
            }
        }
        return false;
    }

    /** Goes back from the source that {@link #tryAnother} chose. */
    void endTrial() {
        current = beforeTrial;
    }

    /** Whether the present source corrects more of the satellites in view for en route than for approach. */
    boolean gainsEnRoute(long nowNanos) {
        return corrected(current, nowNanos, Mode.EN_ROUTE) > corrected(current, nowNanos, Mode.APPROACH);
    }

    /** The most hopeful status that any source has for en route. */
    SourceStatus nearestToReady(long nowNanos) {
        SourceStatus nearest = SourceStatus.NO_FRAMES;
        for (int i = 0; i < FrameRouter.COUNT; i++) {
            SourceStatus status = sources.source(Frame.FIRST_PRN + i).status(nowNanos, Mode.EN_ROUTE);
            nearest = status.ordinal() > nearest.ordinal() ? status : nearest;
        }
        return nearest;
    }

    /**
     * Sources rank by the satellites that they correct in the wanted mode, if those are enough; then by those for en
     * route; and then by how near they are to being ready, so that the reason given is the most hopeful one.
     */
    private int merit(SbasSource<?> source, long nowNanos, Mode mode) {
        SourceStatus status = source.status(nowNanos, Mode.EN_ROUTE);
        if (status != SourceStatus.READY) {
            return status.ordinal();
        }
        int wanted = corrected(source, nowNanos, mode);
        return status.ordinal()
                + (wanted >= enoughSatellites ? Satellite.COUNT + wanted : corrected(source, nowNanos, Mode.EN_ROUTE));
    }

    private int corrected(SbasSource<?> source, long nowNanos, Mode mode) {
        byte[] inMode = counts[mode.ordinal()];
        int i = source.prn() - Frame.FIRST_PRN;
        if (inMode[i] < 0) {
            inMode[i] = (byte) count(source, nowNanos, mode);
        }
        return inMode[i];
    }

    private int count(SbasSource<?> source, long nowNanos, Mode mode) {
        int count = 0;
        if (source.status(nowNanos, mode) == SourceStatus.READY) {
            for (int i = 0; i < ranges.size(); i++) {
                Status status = answers.statusOf(source.store(), ranges.get(i).satellite(), nowNanos, mode);
                count += status == CorrectionStatus.CORRECTED ? 1 : 0;
            }
        }
        return count;
    }
}
