package dev.overbound.core.solution;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Constellation;

/**
 * Weighted least squares for a displacement and one clock for each constellation.
 *
 * <p>Taking each constellation's weighted mean out of its rows removes the clocks exactly, which leaves three normal
 * equations however many clocks there are, and conditions them well. They are solved by their LDLᵀ factors.
 */
// [impl->req~core.least-squares~1]
final strictfp class LeastSquares {
    private static final int DIMENSIONS = 3;

    /** A pivot this small beside the trace has lost most of its digits, and its inverse would be no bound. */
    private static final double LEAST_PIVOT = 1e-10;

    /** A row with less redundancy than this decides an unknown by itself, and its residual says nothing. */
    private static final double LEAST_REDUNDANCY = 1e-9;

    /** One equation: value = (x, y, z) · displacement + clock. Each {@link #solve} centres it. */
    private static final class Row {
        double x;
        double y;
        double z;
        int clock;
        double weight;
        double value;
        double fall;
    }

    private final Row[] rows;
    private final Row[] means = new Row[Constellation.COUNT];
    private final Vector3 slope = new Vector3();
    private final Vector3 displacement = new Vector3();
    private final Vector3 scratch = new Vector3();

    private final Covariance covariance = new Covariance();
    private int size;
    private int clocks;

    LeastSquares(int capacity) {
        rows = new Row[capacity];
        for (int i = 0; i < capacity; i++) {
            rows[i] = new Row();
        }
        for (int i = 0; i < means.length; i++) {
            means[i] = new Row();
        }
    }

    void clear() {
        size = 0;
        clocks = 0;
        for (Row mean : means) {
            mean.x = 0;
            mean.y = 0;
            mean.z = 0;
            mean.weight = 0;
            mean.value = 0;
        }
    }

    /** Adds a range that is {@code value} longer than expected, to a satellite in this unit direction. */
    void add(Vector3 direction, int clock, double weight, double value) {
        Row row = rows[size++];
        row.x = -direction.x();
        row.y = -direction.y();
        row.z = -direction.z();
        row.clock = clock;
        row.weight = weight;
        row.value = value;
        Row sum = means[clock];
        clocks += sum.weight == 0 ? 1 : 0;
        sum.x += weight * row.x;
        sum.y += weight * row.y;
        sum.z += weight * row.z;
        sum.weight += weight;
        sum.value += weight * value;
    }

    /** Rows beyond the unknowns; negative when there are too few. */
    int degreesOfFreedom() {
        return size - DIMENSIONS - Math.max(clocks, 1);
    }

    /** Call it once after the rows are in. Returns false if they do not fix the displacement. */
    boolean solve() {
        if (degreesOfFreedom() < 0) {
            return false;
        }
        for (Row mean : means) {
            // A constellation with no row gets NaN, and so does its clock.
            double perWeight = 1 / mean.weight;
            mean.x *= perWeight;
            mean.y *= perWeight;
            mean.z *= perWeight;
            mean.value /= mean.weight;
        }
        double xx = 0;
        double xy = 0;
        double xz = 0;
        double yy = 0;
        double yz = 0;
        double zz = 0;
        double xValue = 0;
        double yValue = 0;
        double zValue = 0;
        for (int i = 0; i < size; i++) {
            Row row = rows[i];
            Row mean = means[row.clock];
            double x = row.x -= mean.x;
            double y = row.y -= mean.y;
            double z = row.z -= mean.z;
            double weight = row.weight;
            double weighted = weight * (row.value -= mean.value);
            xx += weight * x * x;
            xy += weight * x * y;
            xz += weight * x * z;
            yy += weight * y * y;
            yz += weight * y * z;
            zz += weight * z * z;
            xValue += weighted * x;
            yValue += weighted * y;
            zValue += weighted * z;
        }
        displacement.set(xValue, yValue, zValue);

        double yOnX = xy / xx;
        double zOnX = xz / xx;
        double yPivot = yy - yOnX * xy;
        double zOnY = (yz - zOnX * xy) / yPivot;
        double zPivot = zz - zOnX * xz - zOnY * zOnY * yPivot;
        if (!(Math.min(xx, Math.min(yPivot, zPivot)) > LEAST_PIVOT * (xx + yy + zz))) {
            return false;
        }
        double corner = yOnX * zOnY - zOnX;
        covariance.setDiagonal(
                1 / xx + yOnX * yOnX / yPivot + corner * corner / zPivot,
                1 / yPivot + zOnY * zOnY / zPivot,
                1 / zPivot);
        covariance.setOffDiagonal(-yOnX / yPivot - corner * zOnY / zPivot, corner / zPivot, -zOnY / zPivot);
        return covariance.apply(displacement).isFinite();
    }

    Vector3 displacement() {
        return displacement;
    }

    Covariance covariance() {
        return covariance;
    }

    /** NaN for a constellation with no row. */
    double clock(int clock) {
        return leftOf(means[clock]);
    }

    /** For a fit whose values meant nothing. */
    void forgetClocks() {
        for (Row mean : means) {
            mean.value = Double.NaN;
        }
    }

    double residual(int row) {
        return leftOf(rows[row]);
    }

    /** What the displacement leaves of a row's value. */
    private double leftOf(Row row) {
        return row.value - displacement.dot(row.x, row.y, row.z);
    }

    /** The row's column of S = (GᵀWG)⁻¹GᵀW, without the clocks. */
    void gain(int index, Vector3 gain) {
        Row row = rows[index];
        covariance.apply(row.x, row.y, row.z, row.weight, gain);
    }

    /** The row's slope, less the weighted mean of its constellation's. It lasts until the next call. */
    Vector3 slope(int row) {
        return slope.set(rows[row].x, rows[row].y, rows[row].z);
    }

    /** The row's share of its constellation's weight. */
    double clockShare(int row) {
        return rows[row].weight / means[rows[row].clock].weight;
    }

    /** How much the weighted sum of squared residuals would fall without this row. */
    double fallWithout(int index) {
        double redundancy = redundancy(index);
        double residual = residual(index);
        return redundancy > 0 ? rows[index].weight * residual * residual / redundancy : 0;
    }

    /** Sets a vector to what the displacement would be without this row. It is not finite if the row cannot be spared. */
    Vector3 displacementWithout(int index, Vector3 result) {
        gain(index, result);
        return result.scale(-residual(index) / redundancy(index)).add(displacement);
    }

    /** The share of an error in this row that shows in its own residual; 0 if it decides an unknown by itself. */
    double redundancy(int index) {
        Row row = rows[index];
        double redundancy =
                1 - covariance.along(row.x, row.y, row.z, row.weight) - row.weight / means[row.clock].weight;
        return redundancy > LEAST_REDUNDANCY ? redundancy : 0;
    }

    /** How much that sum would fall without both of two rows that have the same clock. */
    double fallWithout(int first, int second) {
        Row a = rows[first];
        Row b = rows[second];
        double ofFirst = redundancy(first) / a.weight;
        double ofSecond = redundancy(second) / b.weight;
        // Those are the variances of the two residuals, and this is their covariance.
        double shared = -covariance.apply(a.x, a.y, a.z, 1, scratch).dot(b.x, b.y, b.z) - 1 / means[a.clock].weight;
        double determinant = ofFirst * ofSecond - shared * shared;
        if (!(determinant > LEAST_REDUNDANCY / (a.weight * b.weight))) {
            return Math.max(fallWithout(first), fallWithout(second));
        }
        double x = residual(first);
        double y = residual(second);
        return (x * x * ofSecond - 2 * x * y * shared + y * y * ofFirst) / determinant;
    }

    /** The value that the fit implies for a range in this direction that was not in it. */
    double implied(Vector3 direction, int clock) {
        return clock(clock) - direction.dot(displacement);
    }

    /** The variance of that, in the units in which a row's is the inverse of its weight. */
    double impliedVariance(Vector3 direction, int clock) {
        Row mean = means[clock];
        double x = -direction.x() - mean.x;
        double y = -direction.y() - mean.y;
        double z = -direction.z() - mean.z;
        return covariance.along(x, y, z, 1) + 1 / mean.weight;
    }

    double weight(int row) {
        return rows[row].weight;
    }

    double totalWeight() {
        double sum = 0;
        for (Row mean : means) {
            sum += mean.weight;
        }
        return sum;
    }

    int size() {
        return size;
    }

    /** Of the residuals, weighted. */
    double sumOfSquares() {
        double sum = 0;
        for (int row = 0; row < size; row++) {
            double residual = residual(row);
            sum += rows[row].weight * residual * residual;
        }
        return sum;
    }

    /** The {@link #fallWithout} from which a row explains a fault as well as the likeliest, but for the margin. */
    double leastSuspectFall(double margin) {
        double largest = 0;
        for (int row = 0; row < size; row++) {
            rows[row].fall = fallWithout(row);
            largest = Math.max(largest, rows[row].fall);
        }
        // Rounding in a gross fault's statistic must not tell apart two rows that the geometry cannot.
        return largest * (1 - 1e-6) - margin;
    }

    /** The row's {@link #fallWithout}, as {@link #leastSuspectFall} found it. */
    double knownFall(int row) {
        return rows[row].fall;
    }
}
