package dev.overbound.hil.recording.internal;

import dev.overbound.hil.command.Values;
import dev.overbound.hil.format.ems.SbasFrames;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.service.internal.Feed;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ServiceProfile;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The recordings that a user named, on the command line or in a scenario. */
public final class RecordingRequest {
    private static final String EMULATE = "emulate";

    private final Map<Role, List<Given>> given = new EnumMap<>(Role.class);
    private final boolean fromOptions;

    /** An error speaks of options, or else of a scenario's keys. */
    public RecordingRequest(boolean fromOptions) {
        this.fromOptions = fromOptions;
    }

    public void add(Role role, Given value) {
        given.computeIfAbsent(role, any -> new ArrayList<>()).add(value);
    }

    public boolean has(Role role) {
        return given.containsKey(role);
    }

    public List<Given> all(Role role) {
        return given.getOrDefault(role, List.of());
    }

    Given first(Role role) {
        return all(role).get(0);
    }

    /** Returns the name of the first observation file, without its folder. */
    public String title() {
        return new File(first(Role.OBS).text()).getName();
    }

    boolean emulatesFrames() {
        return has(Role.SBAS) && first(Role.SBAS).is(EMULATE);
    }

    /** Returns the service for a user who names none. */
    public ServiceProfile usualService() {
        if (!has(Role.SBAS)) {
            return Profiles.AUTO;
        }
        return emulatesFrames()
                ? Profiles.DFMC
                : serviceOf(all(Role.SBAS).stream().map(Given::path).toList());
    }

    /** Returns the service that files of SBAS frames mean: DFMC, or L1 SBAS if all their frames are of L1. */
    public static ServiceProfile serviceOf(List<Path> frames) {
        return SbasFrames.areAllL1(frames) ? Profiles.L1_SBAS : Profiles.DFMC;
    }

    /** Returns every file that is named. */
    public List<Path> files() {
        List<Path> files = new ArrayList<>();
        for (Role role : List.of(Role.OBS, Role.NAV, Role.SBAS, Role.REFERENCE, Role.VDB, Role.TRUTH)) {
            for (Given value : all(role)) {
                Given file = role == Role.REFERENCE ? value.withoutPosition() : value;
                if (file.isFile() && !(role == Role.SBAS && value.is(EMULATE))) {
                    files.add(file.path());
                }
            }
        }
        return files;
    }

    /** Refuses what the service cannot use, and asks for what it cannot do without. */
    public void check(ServiceProfile service, Warnings warnings) {
        if (!service.takesFrames()) {
            refuse(
                    "and " + service.title() + " are for different receivers; the service 'auto' takes every input",
                    Role.SBAS);
        }
        if (!service.takes(Feed.VDB_BLOCKS)) {
            refuse(
                    "needs "
                            + (fromOptions
                                    ? "--gast c, --gast d or --service auto"
                                    : "the service gast-c, gast-d or auto"),
                    Role.REFERENCE,
                    Role.VDB,
                    Role.COURSE,
                    Role.GPA);
        }
        if (!service.guides()) {
            refuse("selects an approach, and " + service.title() + " gives no guidance", Role.FAS);
        }
        if (service.needsFeed()
                && service.takesFrames()
                && !has(Role.SBAS)
                && !(has(Role.OBS) && mayBeLog(first(Role.OBS)))) {
            throw new InputException(service.title() + " needs corrections: " + name(Role.SBAS) + " FILE, or emulate");
        }
        if (all(Role.SBAS).size() > 1 && all(Role.SBAS).stream().anyMatch(value -> value.is(EMULATE))) {
            throw new InputException(first(Role.SBAS).where(), "takes 'emulate' or files, not both");
        }
        if (emulatesFrames() && !service.takes(Feed.L5_FRAMES)) {
            throw new InputException(
                    first(Role.SBAS).where(),
                    "'emulate' sends only DFMC frames, since a recording's ionosphere is not known; " + service.title()
                            + " needs a file");
        }
        if (service.takes(Feed.VDB_BLOCKS)) {
            checkStation(service, warnings);
        }
    }

    InputException lacksNavigation() {
        return new InputException(
                "replay needs " + name(Role.NAV) + " FILE..., since RINEX observations hold no ephemerides");
    }

    /** A pipe can be read only once, and a file that cannot be read is refused when it is opened in earnest. */
    private static boolean mayBeLog(Given file) {
        if (!Files.isRegularFile(file.path())) {
            return true;
        }
        try (TextInput input = TextInput.open(file.path(), message -> {})) {
            return input.isChipLog();
        }
    }

    private void checkStation(ServiceProfile service, Warnings warnings) {
        if (has(Role.REFERENCE) ? has(Role.VDB) : !has(Role.VDB) && service.needsFeed()) {
            throw new InputException(
                    "GBAS needs either " + name(Role.REFERENCE) + " FILE or " + name(Role.VDB) + " FILE");
        }
        if (has(Role.VDB)) {
            refuse("is for the station that " + name(Role.REFERENCE) + " emulates", Role.FAS);
            if (has(Role.COURSE) || has(Role.GPA)) {
                warnings.warn(name(Role.COURSE) + " and " + name(Role.GPA) + " have no effect with " + name(Role.VDB)
                        + ": the approach is the one in the log");
            }
        } else if (!has(Role.REFERENCE)) {
            refuse("lays an approach to the station that " + name(Role.REFERENCE) + " emulates", Role.COURSE, Role.GPA);
        } else if (has(Role.FAS)) {
            refuse("lays an approach, and " + name(Role.FAS) + " gives one already", Role.COURSE, Role.GPA);
        }
    }

    double number(Role role, double fallback, double least, double most) {
        return has(role) ? Values.number(first(role).where(), first(role).text(), least, most) : fallback;
    }

    /** Returns how the user changes a setting of the receiver or of the station, up to its key. */
    String settingPrefix(boolean ofStation) {
        if (fromOptions) {
            return ofStation ? "--ground " : "--set ";
        }
        return ofStation ? "ground." : "receiver.";
    }

    String name(Role role) {
        return fromOptions ? role.option() : "'" + role.key() + "'";
    }

    private void refuse(String cause, Role... roles) {
        for (Role role : roles) {
            if (has(role)) {
                throw new InputException(first(role).where() + " " + cause);
            }
        }
    }
}
