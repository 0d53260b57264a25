package dev.overbound.hil.replay;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.setting.Settings;
import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Option;
import dev.overbound.hil.command.Values;
import dev.overbound.hil.fault.Fault;
import dev.overbound.hil.fault.Injection;
import dev.overbound.hil.format.ems.EmsReader;
import dev.overbound.hil.format.navigation.NavigationData;
import dev.overbound.hil.format.navigation.NavigationFeed;
import dev.overbound.hil.format.observation.ObservationReader;
import dev.overbound.hil.format.observation.SignalPlan;
import dev.overbound.hil.format.span.Overlap;
import dev.overbound.hil.format.span.Overlap.Recording;
import dev.overbound.hil.format.truth.Truth;
import dev.overbound.hil.ground.GroundEmulator;
import dev.overbound.hil.ground.Site;
import dev.overbound.hil.ground.log.VdbLogReader;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.report.Setup;
import dev.overbound.hil.report.Setup.Origin;
import dev.overbound.hil.sbas.SbasEmulator;
import dev.overbound.hil.scenario.Flight;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ServiceProfile;
import dev.overbound.hil.service.internal.SharedSetting;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lays the road from the files that the options name. Closing it closes whatever it opened. */
final class RecordedInputs implements AutoCloseable {
    /** More than a receiver's own fix, which a header often holds, is off by. */
    private static final double HEADER_ERROR_METRES = 100;

    private final Arguments arguments;
    private final Settings settings;
    private final ServiceProfile profile;
    private final WarningLog warnings;
    private final Map<String, String> inputs = new LinkedHashMap<>();
    private final List<Path> files = new ArrayList<>();
    private final List<EventSource> opened = new ArrayList<>();
    private final List<Recording> served = new ArrayList<>();
    private final List<SignalAudit.Receiver> receivers = new ArrayList<>();
    private final List<Vector3> antennas = new ArrayList<>();

    RecordedInputs(Arguments arguments, Settings settings, WarningLog warnings) {
        this.arguments = arguments;
        this.settings = settings;
        profile = Profiles.of(settings);
        this.warnings = warnings;
    }

    PreparedRun lay(List<Fault> faults) {
        ObservationReader reader =
                ObservationReader.open(named("observations", Options.OBS), SignalPlan.L1_L5, warnings);
        EventSource aircraft = keep(reader.asAircraft());
        receivers.add(new SignalAudit.Receiver(inputs.get("observations"), reader.census(), settings, Options.SET));
        Vector3 headerPosition = reader.header().antenna().orElse(null);
        NavigationData navigation = NavigationData.read(named("navigation", Options.NAV), warnings);
        boolean emulatesSbas = openCorrections();

        EventSource events = withTruth(Overlap.merge(served, aircraft, warnings), headerPosition);
        Injection injection = new Injection(faults, antennas, warnings).near(headerPosition);
        events = injection.onMeasurements(
                new SignalAudit(new NavigationFeed(events, navigation, warnings), receivers, settings, warnings));
        GroundEmulator ground = null;
        if (!antennas.isEmpty()) {
            Site site = new Site(antennas, Approaches.forStation(arguments, antennas.get(0), inputs));
            ground = new GroundEmulator(events, site, SettingOptions.ground(arguments, settings));
            events = ground;
        } else if (profile.takesFrames()) {
            events = Approaches.withSbasApproach(
                    emulatesSbas ? emulated(events, SharedSetting.PRN.in(settings)) : events, arguments, inputs);
        }

        Setup setup = new Setup(
                new File(arguments.text(Options.OBS)).getName(),
                settings,
                reader.header().receiverType().equals("SIMULATED") ? Origin.SIMULATED : Origin.RECORDED,
                emulatesSbas || ground != null ? Origin.EMULATED : Origin.RECORDED,
                arguments.has(Options.TRUTH),
                inputs,
                Map.of());
        return new PreparedRun(setup, new Flight(injection.onBroadcasts(events), injection, ground), warnings);
    }

    /**
     * Reads the files of the road that was laid to their end, on a second road, so that whatever is wrong with them is said
     * before a run that takes real time. A pipe can be read only once, and then this does nothing.
     */
    void readThrough(List<Fault> faults) {
        if (files.stream().allMatch(Files::isRegularFile)) {
            try (RecordedInputs again = new RecordedInputs(arguments, settings, warnings)) {
                EventSource events = again.lay(faults).flight().events();
                Event event = events.next();
                while (event != null) {
                    event = events.next();
                }
            }
        }
    }

    @Override
    public void close() {
        for (EventSource source : opened) {
            source.close();
        }
    }

    /** Returns whether SBAS frames are to be emulated. */
    private boolean openCorrections() {
        if (arguments.has(Options.VDB)) {
            Path log = named("vdb_log", Options.VDB).get(0);
            served.add(new Recording(log.toString(), keep(VdbLogReader.open(log, warnings))));
        } else if (arguments.has(Options.REFERENCE)) {
            for (String reference : arguments.texts(Options.REFERENCE)) {
                openReference(reference);
            }
        } else if (arguments.text(Options.SBAS).equalsIgnoreCase("emulate")) {
            if (arguments.texts(Options.SBAS).size() > 1) {
                throw new InputException(Options.SBAS.name(), "takes 'emulate' or files, not both");
            }
            return true;
        } else {
            openFrames(SharedSetting.PRN.in(settings));
        }
        return false;
    }

    /** If one satellite is chosen, it is that one's frames that must overlap the observations. */
    private void openFrames(int prn) {
        EmsReader frames = EmsReader.open(named("sbas_frames", Options.SBAS), warnings);
        served.add(new Recording(
                inputs.get("sbas_frames") + (prn == 0 ? "" : " (PRN " + prn + ")"),
                keep(frames),
                event -> prn == 0 || event instanceof Event.SbasFrame frame && frame.prn() == prn));
        frames.requirePrn(prn);
    }

    private void openReference(String text) {
        int at = new File(text).exists() ? -1 : text.lastIndexOf('@');
        String file = at < 0 ? text : text.substring(0, at);
        Vector3 given = at < 0 ? null : Values.position(Options.REFERENCE.name(), text.substring(at + 1));
        ObservationReader reader = ObservationReader.open(List.of(Path.of(file)), SignalPlan.L1_L5, warnings);
        EventSource source = keep(reader.asReference(antennas.size()));
        Vector3 stated = reader.header().antenna().orElse(null);
        Vector3 antenna = given != null ? given : stated;
        if (antenna == null) {
            throw new InputException(file, "its header has no position; give the antenna's as FILE@X,Y,Z");
        }
        warnOfAntenna(file, given, stated);
        served.add(new Recording(file, source));
        receivers.add(new SignalAudit.Receiver(
                file, reader.census(), SettingOptions.ground(arguments, settings), Options.GROUND));
        files.add(Path.of(file));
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

    private EventSource withTruth(EventSource events, Vector3 headerPosition) {
        if (!arguments.has(Options.TRUTH)) {
            return events;
        }
        String text = arguments.text(Options.TRUTH);
        boolean header = text.equalsIgnoreCase("header");
        if (new File(text).exists() || !header && !Values.looksLikePosition(text)) {
            return Truth.read(named("truth", Options.TRUTH).get(0), warnings).attachTo(events, warnings);
        }
        Vector3 truth = header ? headerPosition : arguments.position(Options.TRUTH);
        if (truth == null) {
            throw new InputException(arguments.text(Options.OBS), "its header has no position; give --truth X,Y,Z");
        }
        inputs.put("truth", format(truth) + (header ? ", from the header" : ""));
        return () -> {
            Event event = events.next();
            return event instanceof Event.Aircraft aircraft ? new Event.Aircraft(aircraft.epoch(), truth) : event;
        };
    }

    private static EventSource emulated(EventSource events, int prn) {
        return new SbasEmulator(events, prn == 0 ? SbasEmulator.PRN : prn);
    }

    private List<Path> named(String role, Option option) {
        List<Path> paths = arguments.paths(option);
        files.addAll(paths);
        inputs.put(role, String.join(", ", arguments.texts(option)));
        return paths;
    }

    private EventSource keep(EventSource source) {
        opened.add(source);
        return source;
    }

    static String format(Vector3 ecefMetres) {
        return Decimals.fixed(ecefMetres.x(), 4) + "," + Decimals.fixed(ecefMetres.y(), 4) + ","
                + Decimals.fixed(ecefMetres.z(), 4);
    }
}
