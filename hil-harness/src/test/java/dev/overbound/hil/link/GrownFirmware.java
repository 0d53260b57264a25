package dev.overbound.hil.link;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.setting.Setting;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.FieldSink;
import dev.overbound.core.solution.SatelliteReport;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;
import dev.overbound.hil.firmware.Firmware;
import dev.overbound.hil.firmware.FirmwareReceiver;
import dev.overbound.hil.link.internal.Frozen;
import dev.overbound.sbas.DfmcSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The SBAS service as some later release might have it: with one more setting, and with more fields in front of its own.
 * It solves nothing. Each field's value is the hash of its name, so that a field in the wrong place shows.
 */
final class GrownFirmware implements Firmware {
    static final Setting LATER = Setting.number("later_m", 1, 0, 10);
    static final Settings DEFAULTS = new GrownSettings();

    private static final int COMMON_FIELDS = 18;
    private static final int COMMON_SATELLITE_FIELDS = 5;

    private final String release;
    private final List<String> added;

    /** The field whose value is wrong, of the solution or, after {@code sat.}, of each satellite. */
    String wrong = "";

    GrownFirmware(String release, String... added) {
        this.release = release;
        this.added = List.of(added);
    }

    @Override
    public Settings defaults(int service) {
        return DEFAULTS;
    }

    @Override
    public FirmwareReceiver start(Settings settings) {
        GrownSolution solution = blankSolution(settings);
        return new FirmwareReceiver() {
            @Override
            public Solution solve(Epoch epoch) {
                return solution.of(epoch);
            }

            @Override
            public void onEphemeris(Ephemeris ephemeris) {}
        };
    }

    @Override
    public GrownSolution blankSolution(Settings settings) {
        return new GrownSolution(
                Stream.generate(GrownReport::new).limit(Satellite.COUNT).toArray(SatelliteReport[]::new));
    }

    @Override
    public String release() {
        return release;
    }

    private void write(String prefix, List<String> frozen, int common, FieldSink sink) {
        List<String> names = new ArrayList<>(added);
        names.addAll(frozen.subList(common, frozen.size()));
        names.forEach(name -> sink.whole(new Field(name), wrong.equals(prefix + name) ? 0 : name.hashCode()));
    }

    private static final class GrownSettings extends Settings {
        GrownSettings() {
            super(own());
        }

        GrownSettings(Settings base, Setting changed, double value) {
            super(base, changed, value);
        }

        private static Setting[] own() {
            List<Setting> released = Arrays.asList(DfmcSettings.approach().all());
            return Setting.join(
                    new Setting[] {LATER},
                    released.subList(released.indexOf(DfmcSettings.APPROACH), released.size())
                            .toArray(Setting[]::new));
        }

        @Override
        public Settings with(Setting setting, double value) {
            return new GrownSettings(this, setting, value);
        }
    }

    final class GrownSolution extends Solution {
        GrownSolution(SatelliteReport[] reports) {
            super(reports);
        }

        Solution of(Epoch epoch) {
            start(epoch.timeNanos());
            reportRest(epoch, SatelliteStatus.NO_CHANNEL);
            return this;
        }

        @Override
        public Status service() {
            return Reason.NONE;
        }

        @Override
        public boolean offersService() {
            return false;
        }

        @Override
        protected void writeServiceFields(FieldSink sink) {
            write("", Frozen.SBAS.fields().solution(), COMMON_FIELDS, sink);
        }
    }

    private final class GrownReport extends SatelliteReport {
        @Override
        protected void writeServiceFields(FieldSink sink) {
            write("sat.", Frozen.SBAS.fields().satellite(), COMMON_SATELLITE_FIELDS, sink);
        }

        @Override
        protected void clearServiceFields() {}
    }
}
