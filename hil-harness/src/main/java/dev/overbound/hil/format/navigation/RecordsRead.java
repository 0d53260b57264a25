package dev.overbound.hil.format.navigation;

import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.hil.format.rinex.Version;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;

/** What the files have given so far, in the order of reading. */
final class RecordsRead {
    final List<String> files = new ArrayList<>();
    final List<NavigationRecord> records = new ArrayList<>();
    /** The I/NAV records that give E1's health. */
    final List<NavigationRecord> e1Reports = new ArrayList<>();

    final Map<Character, Integer> passedOver = new TreeMap<>();
    final Coefficients klobuchar = new Coefficients();
    final Coefficients neQuick = new Coefficients();
    final IonosphereUtc utc = new IonosphereUtc();
    OptionalInt leapSeconds = OptionalInt.empty();
    Version version;
}
