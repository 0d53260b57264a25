package dev.overbound.hil.recording.internal;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Setting;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.chip.internal.ChipLog;
import dev.overbound.hil.command.Values;
import dev.overbound.hil.fault.Fault;
import dev.overbound.hil.fault.Injection;
import dev.overbound.hil.format.ems.SbasFrames;
import dev.overbound.hil.format.navigation.NavigationData;
import dev.overbound.hil.format.navigation.NavigationFeed;
import dev.overbound.hil.format.observation.ObservationReader;
import dev.overbound.hil.format.observation.SignalPlan;
import dev.overbound.hil.format.span.Overlap;
import dev.overbound.hil.format.span.Overlap.Recording;
import dev.overbound.hil.format.truth.Truth;
import dev.overbound.hil.ground.GroundEmulator;
import dev.overbound.hil.ground.GroundSettings;
import dev.overbound.hil.ground.Site;
import dev.overbound.hil.ground.log.VdbLogReader;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.io.internal.FileNames;
import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.sbas.SbasEmulator;
import dev.overbound.hil.service.internal.Feed;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ServiceProfile;
import dev.overbound.hil.service.internal.SharedSetting;
import dev.overbound.hil.service.internal.Signals;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.IonosphereFeed;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The events of one run of recordings, with its faults and emulators. Closing it closes whatever it opened. */
public final class RecordedInputs implements EventSource {
    /** More than a receiver's own fix, which a header often holds, is off by. */
    private static final double HEADER_ERROR_METRES = 100;

    private final RecordingRequest request;
    private final Settings settings;
    private final GroundSettings station;
    private final Warnings warnings;
    private final Map<String, String> inputs = new LinkedHashMap<>();
    private final List<EventSource> opened = new ArrayList<>();
    private final List<Recording> served = new ArrayList<>();
    private final List<SignalAudit.Receiver> receivers = new ArrayList<>();
    private final List<Vector3> antennas = new ArrayList<>();
    private EventSource events;
    private Injection injection;
    private GroundEmulator ground;
    private Truth truthFile;
    private boolean simulated;
    private boolean anyLog;
    private boolean framesInLog;

    private RecordedInputs(RecordingRequest request, Settings settings, GroundSettings station, Warnings warnings) {
        this.request = request;
        this.settings = settings;
        this.station = station;
        this.warnings = warnings;
    }

    /** Opens the files of a request that has been checked against the settings' service. */
    public static RecordedInputs open(
            RecordingRequest request,
            Settings settings,
            GroundSettings station,
            List<Fault> faults,
            Warnings warnings) {
        RecordedInputs recorded = new RecordedInputs(request, settings, station, warnings);
        try {
            recorded.events = recorded.withBroadcasts(recorded.measured(faults));
            return recorded;
        } finally {
            if (recorded.events == null) {
                recorded.close();
            }
        }
    }

    /** The station settles no slower than the aircraft, and sends L5 corrections if the aircraft takes them. */
    public static GroundSettings usualStation(Settings receiver) {
        Setting settle = CommonSettings.SETTLING_SECONDS;
        GroundSettings standard = GroundSettings.standard();
        return standard.with(settle, Math.min(standard.get(settle), receiver.get(settle)))
                .with(GroundSettings.L5_CORRECTIONS, SharedSetting.L5_CORRECTIONS.in(receiver));
    }

    public Injection injection() {
        return injection;
    }

    /** Null where no station is emulated. */
    public GroundEmulator ground() {
        return ground;
    }

    public RunSources sources() {
        boolean corrected = !served.isEmpty() || framesInLog || request.emulatesFrames();
        return new RunSources(
                simulated,
                corrected,
                request.emulatesFrames(),
                ground != null,
                request.has(Role.TRUTH),
                truthFile,
                inputs);
    }

    @Override
    public Event next() {
        return events.next();
    }

    @Override
    public void close() {
        opened.forEach(EventSource::close);
    }

    private EventSource measured(List<Fault> faults) {
        List<Path> observations = named("observations", Role.OBS);
        NavigationData navigation =
                request.has(Role.NAV) ? NavigationData.read(named("navigation", Role.NAV), warnings) : null;
        long nearNanos = navigation == null ? GpsTime.NEVER : navigation.firstNanos() / 2 + navigation.lastNanos() / 2;
        ObservationReader reader = ObservationReader.open(observations, SignalPlan.L1_L5, nearNanos, warnings);
        EventSource aircraft = withOwnFrames(reader, keep(reader.asAircraft()));
        receivers.add(new SignalAudit.Receiver(
                FileNames.brief(observations), reader.census(), settings, request.settingPrefix(false)));
        simulated = reader.header().receiverType().equals("SIMULATED");
        Vector3 headerPosition = reader.header().antenna().orElse(null);
        openCorrections(reader.firstTimeNanos());
        if (navigation == null && !anyLog) {
            throw request.lacksNavigation();
        }

        EventSource merged = withTruth(Overlap.merge(served, aircraft, warnings), headerPosition);
        EventSource fed = navigation == null ? merged : withNavigation(merged, navigation);
        injection = new Injection(faults, antennas, warnings).near(headerPosition);
        return injection.onMeasurements(new SignalAudit(fed, receivers, settings, warnings));
    }

    private EventSource withNavigation(EventSource measured, NavigationData navigation) {
        boolean ionosphere = Profiles.of(settings).takesIonosphere();
        NavigationFeed feed = new NavigationFeed(
                ionosphere ? new IonosphereFeed(measured, navigation::ionosphereUtc) : measured, navigation, warnings);
        return isGpsOnly() ? feed.excuseGalileo() : feed;
    }

    private boolean isGpsOnly() {
        return Profiles.of(settings).signals() == Signals.GPS_L1;
    }

    /** A chip's log brings its own frames, which are never mixed with emulated ones. */
    private EventSource withOwnFrames(ObservationReader reader, EventSource aircraft) {
        ChipLog log = reader.chipLog().orElse(null);
        anyLog = log != null;
        if (log != null && isGpsOnly()) {
            log.excuseGalileo();
        }
        if (log == null || request.emulatesFrames()) {
            return LogFrames.without(aircraft);
        }
        ServiceProfile service = Profiles.of(settings);
        framesInLog = log.bringsFrames(service.takes(Feed.L1_FRAMES), service.takes(Feed.L5_FRAMES));
        String name =
                FileNames.brief(request.all(Role.OBS).stream().map(Given::path).toList());
        if (!framesInLog && service.needsFeed() && service.takesFrames() && !request.has(Role.SBAS)) {
            warnings.warn(name + ": starts with no frames for "
                    + service.title() + ". Only SBF"
                    + " carries L5 frames, as GEORawL5, and RTCM carries none; " + request.name(Role.SBAS)
                    + " adds a file of them");
        }
        EventSource taken = LogFrames.takenBy(service, aircraft);
        int prn = service.takesFrames() && !request.has(Role.SBAS) ? SharedSetting.PRN.in(settings) : 0;
        return prn == 0 ? taken : new MissingPrn(taken, name, prn, warnings);
    }

    private EventSource withBroadcasts(EventSource measured) {
        EventSource road = measured;
        if (!antennas.isEmpty()) {
            ground = new GroundEmulator(
                    road, new Site(antennas, Approaches.forStation(request, antennas.get(0), inputs)), station);
            road = ground;
        }
        if (request.emulatesFrames()) {
            road = emulated(road, SharedSetting.PRN.in(settings));
        }
        if (ground == null && !request.has(Role.VDB)) {
            road = Approaches.withSbasApproach(road, request, inputs);
        } else if (Profiles.of(settings).choosesSource()) {
            road = Approaches.withGbasApproach(road, settings);
        }
        return injection.onBroadcasts(road);
    }

    private void openCorrections(long firstNanos) {
        if (request.has(Role.VDB)) {
            Path log = named("vdb_log", Role.VDB).get(0);
            served.add(new Recording(log.toString(), keep(VdbLogReader.open(log, warnings))));
        }
        request.all(Role.REFERENCE).forEach(reference -> openReference(reference, firstNanos));
        if (request.has(Role.SBAS) && !request.emulatesFrames()) {
            openFrames(SharedSetting.PRN.in(settings));
        }
    }

    /** If one satellite is chosen, it is that one's frames that must overlap the observations. */
    private void openFrames(int prn) {
        List<Path> files = named("sbas_frames", Role.SBAS);
        SbasFrames frames = framesFor(Profiles.of(settings), files, warnings);
        served.add(new Recording(
                FileNames.brief(files) + (prn == 0 ? "" : " (PRN " + prn + ")"),
                keep(frames),
                event -> prn == 0 || event instanceof Event.AnySbasFrame frame && frame.prn() == prn));
        frames.requirePrn(prn);
    }

    /** Opens the frames of the bands that a service takes. */
    public static SbasFrames framesFor(ServiceProfile service, List<Path> files, Warnings warnings) {
        return SbasFrames.open(files, service.takes(Feed.L1_FRAMES), service.takes(Feed.L5_FRAMES), warnings);
    }

    private void openReference(Given reference, long nearNanos) {
        String file = reference.withoutPosition().path().toString();
        Vector3 given = reference.position();
        ObservationReader reader =
                ObservationReader.open(List.of(Path.of(file)), SignalPlan.L1_L5, nearNanos, warnings);
        anyLog |= reader.chipLog().isPresent();
        EventSource source = LogFrames.without(keep(reader.asReference(antennas.size())));
        Vector3 stated = reader.header().antenna().orElse(null);
        Vector3 antenna = given != null ? given : stated;
        if (antenna == null) {
            throw new InputException(
                    file,
                    (reader.chipLog().isPresent() ? "states" : "its header has")
                            + " no position; give the antenna's as FILE@X,Y,Z");
        }
        warnOfAntenna(file, given, stated);
        served.add(new Recording(file, source));
        receivers.add(new SignalAudit.Receiver(file, reader.census(), station, request.settingPrefix(true)));

        antennas.add(antenna);
        inputs.put("reference_" + antennas.size(), file + " at " + format(antenna));
    }

    /** One of the two positions may be null. */
    private void warnOfAntenna(String file, Vector3 given, Vector3 stated) {
        if (given == null) {
            warnings.warn(file + ": the antenna is taken to be at the header's position. Any error in that moves every"
                    + " solution, and no bound covers it; give a surveyed one as FILE@X,Y,Z");
        } else if (stated != null && given.distanceTo(stated) > HEADER_ERROR_METRES) {
            warnings.warn(file + ": the position given is " + Decimals.fixed(given.distanceTo(stated), 0)
                    + " m from its header's");
        }
        for (Vector3 other : antennas) {
            if (other.distanceTo(given != null ? given : stated) < 1) {
                warnings.warn(file + ": shares its antenna with another reference, so their errors are not independent"
                        + " as the bounds assume");
            }
        }
    }

    private EventSource withTruth(EventSource measured, Vector3 headerPosition) {
        if (!request.has(Role.TRUTH)) {
            return measured;
        }
        Given given = request.first(Role.TRUTH);
        boolean header = given.is("header");
        if (given.isFile() || !header && !Values.looksLikePosition(given.text())) {
            truthFile = Truth.read(named("truth", Role.TRUTH).get(0), warnings);
            return truthFile.attachTo(measured, warnings);
        }
        Vector3 truth = header ? headerPosition : Values.position(given.where(), given.text());
        if (truth == null) {
            throw new InputException(
                    request.first(Role.OBS).text(),
                    "its header has no position; give " + request.name(Role.TRUTH) + " X,Y,Z");
        }
        inputs.put("truth", format(truth) + (header ? ", from the header" : ""));
        return () -> {
            Event event = measured.next();
            return event instanceof Event.Aircraft aircraft ? new Event.Aircraft(aircraft.epoch(), truth) : event;
        };
    }

    private static EventSource emulated(EventSource events, int prn) {
        return new SbasEmulator(events, prn == 0 ? SbasEmulator.PRN : prn);
    }

    private List<Path> named(String input, Role role) {
        List<Path> paths = request.all(role).stream().map(Given::path).toList();
        inputs.put(input, paths.stream().map(Path::toString).collect(Collectors.joining(", ")));
        return paths;
    }

    private EventSource keep(EventSource source) {
        opened.add(source);
        return source;
    }

    public static String format(Vector3 ecefMetres) {
        return Decimals.fixed(ecefMetres.x(), 4) + "," + Decimals.fixed(ecefMetres.y(), 4) + ","
                + Decimals.fixed(ecefMetres.z(), 4);
    }
}
