package dev.overbound.verification.models.broadcast;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.hil.simulation.Ionosphere;
import dev.overbound.hil.simulation.Ray;
import java.util.function.LongFunction;

/** GPS's broadcast model, as the flight code works it out. Thread-safe. */
public final class Klobuchar implements Ionosphere {
    private final LongFunction<double[]> coefficients;

    /** Takes α0 to α3 and β0 to β3 at each time. */
    public Klobuchar(LongFunction<double[]> coefficients) {
        this.coefficients = coefficients;
    }

    @Override
    public double slantDelayMetres(long timeNanos, Ray ray) {
        double[] set = coefficients.apply(timeNanos);
        IonosphereUtc parameters = new IonosphereUtc();
        System.arraycopy(set, 0, parameters.klobuchar, 0, IonosphereUtc.COEFFICIENTS);
        Vector3 direction = ray.antenna().toLocal(new Vector3().set(ray.direction()));
        return new dev.overbound.core.atmosphere.Klobuchar()
                .evaluate(parameters, timeNanos, ray.antenna(), direction)
                .delayMetres();
    }
}
