package dev.overbound.hil.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The keys of a scenario file, beside those that start with {@code receiver.} or {@code ground.}. */
enum Key {
    VERSION,
    TITLE,
    SERVICE,
    PLACE,
    TIME,
    DURATION_S,
    RATE_HZ,
    SEED,
    CONSTELLATION,
    SYSTEMS,
    TRAJECTORY,
    COURSE_DEG,
    GPA_DEG,
    DISTANCE_KM,
    SPEED_M_S,
    HOLD_S,
    LEG,
    APPROACH,
    SELECT,
    ATTITUDE,
    AIRFRAME_MASK_DEG,
    TERRAIN_MASK_DEG,
    TERRAIN_HEIGHT_M,
    SCINTILLATION_S4,
    IONOSPHERE,
    VERTICAL_DELAY_M,
    SIGMA_VIG_MM_PER_KM,
    SATELLITE_ERROR_M,
    TROPOSPHERE_ERROR_M,
    NOISE,
    REFERENCES,
    STATION_DISTANCE_KM,
    VDB_LATENCY_S,
    BROADCASTS,
    START,
    OBS,
    NAV,
    SBAS,
    REFERENCE,
    VDB,
    TRUTH,
    FAS,
    VERIFIES,
    FAULT,
    EXPECT;

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    static List<String> labels() {
        return Arrays.stream(values()).map(Key::label).toList();
    }
}
