package dev.overbound.core.math;

/**
 * A mutable vector of three components. An operation whose result is a vector changes this one and returns it, so that
 * calls can be chained without allocating. It is not thread-safe.
 */
public final strictfp class Vector3 {
    private double x;
    private double y;
    private double z;

    /** Creates the zero vector. */
    public Vector3() {}

    /** Creates a vector with these components. */
    public Vector3(double x, double y, double z) {
        set(x, y, z);
    }

    /** Returns the first component. */
    public double x() {
        return x;
    }

    /** Returns the second component. */
    public double y() {
        return y;
    }

    /** Returns the third component. */
    public double z() {
        return z;
    }

    /** Sets the three components, and returns this vector. */
    public Vector3 set(double newX, double newY, double newZ) {
        x = newX;
        y = newY;
        z = newZ;
        return this;
    }

    /** Copies another vector's components, and returns this vector. */
    public Vector3 set(Vector3 other) {
        x = other.x;
        y = other.y;
        z = other.z;
        return this;
    }

    /** Makes every component NaN, and returns this vector. */
    public Vector3 setUnknown() {
        return set(Double.NaN, Double.NaN, Double.NaN);
    }

    /** Adds another vector to this one, and returns this vector. */
    public Vector3 add(Vector3 other) {
        x += other.x;
        y += other.y;
        z += other.z;
        return this;
    }

    /** Adds another vector times a factor to this one, and returns this vector. */
    public Vector3 addScaled(Vector3 other, double factor) {
        x += factor * other.x;
        y += factor * other.y;
        z += factor * other.z;
        return this;
    }

    /** Subtracts another vector from this one, and returns this vector. */
    public Vector3 subtract(Vector3 other) {
        x -= other.x;
        y -= other.y;
        z -= other.z;
        return this;
    }

    /** Multiplies every component by a factor, and returns this vector. */
    public Vector3 scale(double factor) {
        x *= factor;
        y *= factor;
        z *= factor;
        return this;
    }

    /** Replaces this vector with the cross product of it and another, in that order, and returns it. */
    public Vector3 cross(Vector3 other) {
        return set(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** Returns the scalar product of this vector and another. */
    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /**
     * Returns the scalar product with the vector that has these components.
     *
     * @since 0.2.0
     */
    public double dot(double otherX, double otherY, double otherZ) {
        return x * otherX + y * otherY + z * otherZ;
    }

    /** Returns the Euclidean length, in the unit of the components. */
    public double length() {
        return Math.sqrt(x * x + y * y + z * z);
    }

    /** Returns the Euclidean distance to another point, in the unit of the components. */
    public double distanceTo(Vector3 other) {
        double dx = x - other.x;
        double dy = y - other.y;
        double dz = z - other.z;
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    /** Returns whether the components' sum is finite, which it is not if any of them is infinite or NaN. */
    public boolean isFinite() {
        return Elementary.isFinite(x + y + z);
    }
}
