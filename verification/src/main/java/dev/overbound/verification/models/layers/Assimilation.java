package dev.overbound.verification.models.layers;

import static dev.overbound.core.atmosphere.HigherOrder.L1_METRES_PER_TECU;

import dev.overbound.core.time.GpsTime;
import dev.overbound.verification.models.reference.Reference;
import dev.overbound.verification.models.reference.Sample;
import java.util.Arrays;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.ConjugateGradient;
import org.hipparchus.linear.RealLinearOperator;
import org.hipparchus.linear.RealVector;

/**
 * Estimates the nodes, and what is left of each receiver's and satellite's bias, one epoch after another. It is a
 * Kalman filter whose covariance is prescribed and not propagated (optimal interpolation), because a world's nodes are
 * too many for one: the state moves by B Hᵀ (H B Hᵀ + R)⁻¹ times the misfit. Not thread-safe.
 */
final class Assimilation {
    private static final double WALK_SECONDS = 300;

    /** Of a sample: the error of levelling, and what thin shells cannot hold. */
    private static final double SAMPLE_SIGMA_TECU = 1.5;

    /** A bias moves by about this at each of the first epochs. It settles as they add up. */
    private static final double BIAS_SIGMA_TECU = 1;

    private static final double BIAS_SETTLING_SECONDS = 7200;

    /** The nodes start from zero, so their variance is this many times larger at first. */
    private static final double START_FACTOR = 100;

    /** Of the misfit. What the iterations leave is taken up at the next epoch. */
    private static final double TOLERANCE = 0.05;

    private static final int MOST_ITERATIONS = 100_000;

    private final Reference reference;
    private final DesignMatrix design;
    private final int nodes;
    private final double[] state;
    private final double[] change;
    private final double[] variance;
    private int epochs;
    private long nowNanos;

    Assimilation(Reference reference, DesignMatrix design) {
        this.reference = reference;
        this.design = design;
        nodes = design.scales().stream().mapToInt(scale -> scale.mesh().size()).sum();
        state = new double
                [nodes + reference.stations().size() + reference.transmitters().size()];
        change = new double[state.length];
        variance = new double[state.length];
    }

    double slantTecu(int sample) {
        return design.slantTecu(sample, state);
    }

    /** Moves to a time, forward or backward, and takes in that epoch's samples. */
    void update(long timeNanos, int[] samples) {
        age(Math.abs(GpsTime.seconds(timeNanos - nowNanos)));
        nowNanos = timeNanos;
        if (samples.length == 0) {
            return;
        }
        double[] misfit = new double[samples.length];
        for (int i = 0; i < samples.length; i++) {
            Sample sample = reference.samples().get(samples[i]);
            double receiverTecu = reference.stations().get(sample.station()).receiverBiasMetres() / L1_METRES_PER_TECU;
            misfit[i] = sample.carrierTecu() - sample.publishedBiasTecu() - receiverTecu - observe(samples[i], state);
        }
        RealVector weights = new ConjugateGradient(MOST_ITERATIONS, TOLERANCE, false)
                .solve(new MisfitCovariance(samples), new ArrayRealVector(misfit, false));
        distribute(samples, weights);
        for (int i = 0; i < state.length; i++) {
            state[i] += change[i];
        }
        epochs++;
    }

    private void age(double elapsedSeconds) {
        double seconds = reference.stepSeconds();
        double start = 1 + START_FACTOR / Math.pow(1 + epochs, 2);
        int node = 0;
        for (Layer.Scale scale : design.scales()) {
            double kept = Math.exp(-elapsedSeconds / (3600 * scale.memoryHours()));
            double walk = start * Math.pow(scale.walkTecu(), 2) * seconds / WALK_SECONDS;
            for (int end = node + scale.mesh().size(); node < end; node++) {
                state[node] *= kept;
                variance[node] = walk;
            }
        }
        double settled = 1 + epochs * seconds / BIAS_SETTLING_SECONDS;
        Arrays.fill(variance, nodes, state.length, Math.pow(BIAS_SIGMA_TECU, 2) / settled);
    }

    /** A row of H, times a state. */
    private double observe(int place, double[] values) {
        Sample sample = reference.samples().get(place);
        return design.slantTecu(place, values) + values[receiver(sample)] + values[satellite(sample)];
    }

    /** Sets {@link #change} to B Hᵀ times the weights. */
    private void distribute(int[] samples, RealVector weights) {
        Arrays.fill(change, 0);
        for (int i = 0; i < samples.length; i++) {
            Sample sample = reference.samples().get(samples[i]);
            double weight = weights.getEntry(i);
            design.spread(samples[i], weight, change);
            change[receiver(sample)] += weight;
            change[satellite(sample)] += weight;
        }
        for (int i = 0; i < change.length; i++) {
            change[i] *= variance[i];
        }
    }

    private int receiver(Sample sample) {
        return nodes + sample.station();
    }

    private int satellite(Sample sample) {
        return nodes + reference.stations().size() + sample.transmitter();
    }

    /** H B Hᵀ + R, which is never formed. */
    private final class MisfitCovariance implements RealLinearOperator {
        private final int[] samples;

        MisfitCovariance(int[] samples) {
            this.samples = samples;
        }

        @Override
        public int getRowDimension() {
            return samples.length;
        }

        @Override
        public int getColumnDimension() {
            return samples.length;
        }

        @Override
        public RealVector operate(RealVector weights) {
            distribute(samples, weights);
            double[] product = new double[samples.length];
            for (int i = 0; i < samples.length; i++) {
                product[i] = observe(samples[i], change) + SAMPLE_SIGMA_TECU * SAMPLE_SIGMA_TECU * weights.getEntry(i);
            }
            return new ArrayRealVector(product, false);
        }
    }
}
