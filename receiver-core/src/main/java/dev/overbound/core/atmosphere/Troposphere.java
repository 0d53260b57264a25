package dev.overbound.core.atmosphere;

import dev.overbound.core.math.Elementary;

/** The SBAS model of the troposphere: five weather parameters by latitude and season, and one mapping function. */
// [impl->req~core.troposphere~1]
public final strictfp class Troposphere {
    private static final double ZENITH_SIGMA_METRES = 0.12;

    private static final double K1_KELVIN_PER_MILLIBAR = 77.604;
    private static final double K2_KELVIN2_PER_MILLIBAR = 382_000;
    private static final double GAS_JOULES_PER_KILOGRAM_KELVIN = 287.054;
    private static final double COLUMN_GRAVITY = 9.784;
    private static final double SURFACE_GRAVITY = 9.80665;

    /** Below any airfield. A solver that a gross fault has led underground must not meet kilometres of delay. */
    private static final double LOWEST_METRES = -1000;

    private static final double LOW_ELEVATION_DEGREES = 4;
    private static final double SIN_LOW_ELEVATION =
            Elementary.sin(LOW_ELEVATION_DEGREES * Elementary.RADIANS_PER_DEGREE);

    private static final int COLDEST_DAY_NORTH = 28;
    private static final int COLDEST_DAY_SOUTH = 211;
    private static final double ROW_DEGREES = 15;
    private static final int ROWS = 5;

    // Each has the mean and the seasonal swing at 15°, 30°, 45°, 60° and 75° of latitude.
    private static final double[][] PRESSURE_MILLIBARS = {
        {1013.25, 1017.25, 1015.75, 1011.75, 1013.00}, {0, -3.75, -2.25, -1.75, -0.5}
    };
    private static final double[][] TEMPERATURE_KELVIN = {{299.65, 294.15, 283.15, 272.15, 263.65}, {0, 7, 11, 15, 14.5}
    };
    private static final double[][] VAPOUR_MILLIBARS = {{26.31, 21.79, 11.66, 6.78, 4.11}, {0, 8.85, 7.24, 5.36, 3.39}};
    private static final double[][] LAPSE_KELVIN_PER_METRE = {
        {0.00630, 0.00605, 0.00558, 0.00539, 0.00453}, {0, 0.00025, 0.00032, 0.00081, 0.00062}
    };
    private static final double[][] VAPOUR_LAPSE = {{2.77, 3.15, 2.57, 1.81, 1.55}, {0, 0.33, 0.46, 0.74, 0.30}};

    private Troposphere() {}

    /**
     * Returns the sum of the dry and wet delays straight up, on a day of the year that is 1 on 1 January. It is 0 above
     * the model's atmosphere, which ends near 50 km.
     */
    public static double zenithDelayMetres(double latitudeDegrees, double heightAboveSeaMetres, int dayOfYear) {
        int coldestDay = latitudeDegrees < 0 ? COLDEST_DAY_SOUTH : COLDEST_DAY_NORTH;
        double winter = Elementary.cos(2 * Math.PI / 365.25 * (dayOfYear - coldestDay));
        double row = Math.min(Math.max(Math.abs(latitudeDegrees) / ROW_DEGREES - 1, 0), ROWS - 1);
        double temperature = parameter(TEMPERATURE_KELVIN, row, winter);
        double lapse = parameter(LAPSE_KELVIN_PER_METRE, row, winter);
        double vapourPower = parameter(VAPOUR_LAPSE, row, winter) + 1;

        double cooling = 1 - lapse * Math.max(heightAboveSeaMetres, LOWEST_METRES) / temperature;
        if (cooling <= 0) {
            return 0;
        }
        double logCooling = Elementary.log(cooling);
        double pressurePower = SURFACE_GRAVITY / (GAS_JOULES_PER_KILOGRAM_KELVIN * lapse);
        double dry = K1_KELVIN_PER_MILLIBAR * parameter(PRESSURE_MILLIBARS, row, winter) / COLUMN_GRAVITY;
        double wet = K2_KELVIN2_PER_MILLIBAR
                * parameter(VAPOUR_MILLIBARS, row, winter)
                / (temperature * (COLUMN_GRAVITY * vapourPower - lapse * GAS_JOULES_PER_KILOGRAM_KELVIN));
        return 1e-6
                * GAS_JOULES_PER_KILOGRAM_KELVIN
                * (dry * Elementary.exp(pressurePower * logCooling)
                        + wet * Elementary.exp((vapourPower * pressurePower - 1) * logCooling));
    }

    /**
     * Returns the slant delay over the zenith delay. Below 4° it has the further factor 1 + 0.015 (4° - elevation)².
     */
    // [impl->req~core.troposphere-low~1]
    public static double mapping(double sinElevation) {
        double mapping = 1.001 / Math.sqrt(0.002001 + sinElevation * sinElevation);
        if (sinElevation >= SIN_LOW_ELEVATION) {
            return mapping;
        }
        double under = LOW_ELEVATION_DEGREES - Elementary.asin(sinElevation) * Elementary.DEGREES_PER_RADIAN;
        return mapping * (1 + 0.015 * under * under);
    }

    /** Returns the standard deviation that bounds the model's error along a path with this {@link #mapping}. */
    public static double sigmaMetres(double mapping) {
        return ZENITH_SIGMA_METRES * mapping;
    }

    private static double parameter(double[][] table, double row, double winter) {
        int below = Math.min((int) row, ROWS - 2);
        double first = table[0][below] - table[1][below] * winter;
        double second = table[0][below + 1] - table[1][below + 1] * winter;
        return first + (row - below) * (second - first);
    }
}
