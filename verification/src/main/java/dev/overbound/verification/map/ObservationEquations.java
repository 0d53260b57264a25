package dev.overbound.verification.map;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.QRDecomposition;

/**
 * Observation equations with errors that are independent and of σ 1. Stacking them and solving by QR gives the
 * estimate of eq. 30, (HᵀV⁻¹H)⁻¹ HᵀV⁻¹ z, without squaring H's condition.
 */
record ObservationEquations(double[][] design, double[] values) {
    static final ObservationEquations NONE = new ObservationEquations(new double[0][], new double[0]);

    /** Divides correlated equations, in place, by the Cholesky factor of their covariance. */
    static ObservationEquations whitened(double[][] design, double[] values, double[][] covariance) {
        double[][] lower = new CholeskyDecomposition(new Array2DRowRealMatrix(covariance, false))
                .getL()
                .getData();
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < i; j++) {
                values[i] -= lower[i][j] * values[j];
                for (int k = 0; k < design[i].length; k++) {
                    design[i][k] -= lower[i][j] * design[j][k];
                }
            }
            values[i] /= lower[i][i];
            for (int k = 0; k < design[i].length; k++) {
                design[i][k] /= lower[i][i];
            }
        }
        return new ObservationEquations(design, values);
    }

    /** Says that each unknown but the first is 0, with this σ. */
    static ObservationEquations flat(int unknowns, double sigma) {
        double[][] design = new double[unknowns - 1][unknowns];
        for (int i = 0; i < design.length; i++) {
            design[i][i + 1] = 1 / sigma;
        }
        return new ObservationEquations(design, new double[design.length]);
    }

    static double[] solve(List<ObservationEquations> blocks) {
        double[][] design =
                blocks.stream().flatMap(rows -> Stream.of(rows.design())).toArray(double[][]::new);
        double[] values = blocks.stream()
                .flatMapToDouble(rows -> Arrays.stream(rows.values()))
                .toArray();
        return new QRDecomposition(new Array2DRowRealMatrix(design, false))
                .getSolver()
                .solve(new ArrayRealVector(values, false))
                .toArray();
    }
}
