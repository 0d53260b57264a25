package dev.overbound.hil.replay;

import static dev.overbound.hil.command.Option.flag;
import static dev.overbound.hil.command.Option.value;
import static dev.overbound.hil.command.Option.values;

import dev.overbound.hil.command.Option;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ServiceProfile;
import java.util.stream.Collectors;

/** The options of {@code replay} and {@code predict}. */
final class Options {
    static final Option OBS =
            values("--obs", "FILE", "one receiver's RINEX observations, or its chip's log: UBX, SBF or RTCM 3");
    static final Option NAV =
            values("--nav", "FILE", "RINEX navigation, with GPS LNAV and Galileo F/NAV; a chip's log brings its own");
    static final Option SERVICE = value(
            "--service",
            "NAME",
            "the receiver: " + Profiles.all().stream().map(ServiceProfile::name).collect(Collectors.joining(", "))
                    + " (default: by --gast or --sbas, and with neither auto, the multi-mode receiver)");
    static final Option SBAS = values(
            "--sbas",
            "FILE",
            "SBAS frames of L1 or L5; for replay also 'emulate', which makes frames with zero corrections");
    static final Option PRN = value("--prn", "N", "listen to this SBAS satellite alone, 120 to 158");
    static final Option TEST_MODE =
            flag("--test-mode", "take the data of an SBAS that is under test; not for navigation");
    static final Option GAST = value("--gast", "c|d", "run the GBAS receiver, for this service type");
    static final Option REFERENCE = values(
            "--reference",
            "FILE[@X,Y,Z]",
            "observations of one to four reference receivers, for an emulated ground station; each antenna is at the position given, or else its header's");
    static final Option VDB = value("--vdb", "FILE", "a log of VDB blocks, in place of the emulated station");
    static final Option COURSE = value(
            "--course", "DEG", "true course of the approach that is laid to the first reference antenna (default: 0)");
    static final Option GPA = value("--gpa", "DEG", "its glide path angle (default: 3)");
    static final Option FAS = value(
            "--fas",
            "HEX",
            "the approach's FAS block: 40 bytes for SBAS, which then gives LPV guidance, or 38 for the emulated station");
    static final Option SCENARIO = value(
            "--scenario",
            "NAME|FILE",
            "a scenario in place of recordings; or the summary.json of a run, to make that run again");
    static final Option WITH = values("--with", "KEY=VALUE", "change a key of the scenario");
    static final Option TRUTH = value(
            "--truth",
            "X,Y,Z|FILE",
            "the true position; a CSV of gps_week,tow_s,x_m,y_m,z_m; or 'header', for the observation file's own position");
    static final Option SETTLE = value(
            "--settle",
            "SECONDS",
            "smoothing time before a satellite is used (default: 360 for SBAS, 200 for GBAS, otherwise 0)");
    static final Option SPEED =
            value("--speed", "FACTOR|max", "1 is the receiver's own rate (default: max, or 1 with a device)");
    static final Option DEVICE = value(
            "--device",
            "WHERE",
            "run the receiver at tcp:HOST:PORT or serial:PATH[@BAUD], and compare it with one here");
    static final Option FAULT = values("--fault", "SPEC", "inject a fault; the kinds are below");
    static final Option SET = values("--set", "KEY=VALUE", "change a setting of the receiver");
    static final Option GROUND =
            values("--ground", "KEY=VALUE", "change a setting of the station that --reference emulates");
    static final Option LIST_SETTINGS = flag(
            "--list-settings",
            "list the settings of the receiver that --service or --gast names (default: dfmc), and stop");
    static final Option WRITE_VDB =
            flag("--write-vdb", "also write vdb.log: the blocks that the aircraft got, as --vdb reads them");
    static final Option WRITE_NMEA = flag("--write-nmea", "also write nmea.txt: the receiver's NMEA 0183 sentences");
    static final Option WRITE_ARINC = flag("--write-arinc", "also write arinc429.csv: its ARINC 429 words");
    static final Option AT = value("--at", "X,Y,Z", "where the receiver stands");

    static final String POSITIONS =
            "A position is X,Y,Z in ECEF metres, or geo:LAT,LON,HEIGHT in degrees and metres above the ellipsoid.";

    private Options() {}
}
