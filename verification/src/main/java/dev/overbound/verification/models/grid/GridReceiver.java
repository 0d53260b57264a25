package dev.overbound.verification.models.grid;

import dev.overbound.core.atmosphere.Shell;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.simulation.Ray;
import dev.overbound.sbas.internal.grid.GridDegradation;
import dev.overbound.sbas.internal.grid.GridInterpolator;
import dev.overbound.sbas.internal.grid.GridPiercePoint;
import dev.overbound.sbas.internal.grid.IonosphereGrid;
import dev.overbound.sbas.internal.l1message.GridMessage;
import dev.overbound.sbas.internal.l1message.L1Frame;
import dev.overbound.sbas.message.Frame;
import dev.overbound.sbas.status.L1Status;
import dev.overbound.verification.models.grid.Delay.Gap;

/** Gives one satellite's L1 frames, in order of time, to the flight code's grid, and reads delays from it. Not thread-safe. */
final class GridReceiver {
    private static final long BARRED_NANOS = 60 * GpsTime.SECOND;

    private final IonosphereGrid grid = new IonosphereGrid(IonosphereGrid.EVERY_BLOCK);
    private final GridInterpolator interpolator = new GridInterpolator();
    private final GridPiercePoint pierce = new GridPiercePoint();

    /** The study scores the delays, and not their bounds. */
    private final GridDegradation noDegradation = new GridDegradation();

    private final boolean testMode;
    private long barredUntilNanos = GpsTime.NEVER;

    /** In test mode, type 0 is ignored. */
    GridReceiver(boolean testMode) {
        this.testMode = testMode;
    }

    /** Takes a frame that has passed its CRC, at its time of arrival. False if its band or block does not exist. */
    boolean accept(long arrivalNanos, byte[] frame) {
        int type = L1Frame.TYPE.count(frame);
        if (type == Frame.DO_NOT_USE_TYPE && !testMode) {
            grid.clear();
            barredUntilNanos = arrivalNanos + BARRED_NANOS;
        }
        return (type != GridMessage.MASK_TYPE && type != GridMessage.DELAYS_TYPE)
                || grid.take(type, frame, arrivalNanos);
    }

    Delay slant(long timeNanos, Ray ray) {
        if (timeNanos < barredUntilNanos) {
            return Gap.TEST_MODE.delay();
        }
        pierce.follow(ray.antenna(), ray.antenna().toLocal(new Vector3().set(ray.direction())));
        L1Status fault = interpolator.interpolate(
                grid, noDegradation, timeNanos, pierce.latitudeDegrees(), pierce.longitudeDegrees());
        return fault == null
                ? Delay.of(Shell.obliquity(ray.sinElevation()) * interpolator.delayMetres())
                : gapFor(fault).delay();
    }

    private static Gap gapFor(L1Status fault) {
        return switch (fault) {
            case NO_GRID_MASK -> Gap.NO_MASK;
            case OUTSIDE_GRID -> Gap.OUTSIDE;
            case GRID_NOT_MONITORED -> Gap.NOT_MONITORED;
            case GRID_DO_NOT_USE -> Gap.DO_NOT_USE;
            default -> Gap.NO_DATA;
        };
    }
}
