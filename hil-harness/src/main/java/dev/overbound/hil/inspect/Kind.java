package dev.overbound.hil.inspect;

import dev.overbound.core.approach.FasBlock;
import dev.overbound.hil.format.almanac.Almanac;
import dev.overbound.hil.format.ems.EmsFile;
import dev.overbound.hil.format.ionex.Ionex;
import dev.overbound.hil.format.rinex.Rinex;
import dev.overbound.hil.format.rinex.Version;
import dev.overbound.hil.format.truth.internal.PositionTable;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.TextInput;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;

/** The kinds of input, each known by a line near its top. */
enum Kind {
    OBSERVATIONS("hil replay --obs or --reference; verify gradients, map and models --obs"),
    CHIP_LOG(
            "hil replay --obs or --reference, with no other file; --nav for its ephemerides and --sbas for its frames"),
    NAVIGATION("--nav of hil replay, hil predict and the studies; a scenario's constellation"),
    EMS("--sbas of hil replay and hil predict; hil decode sbas; its L1 grid in verify models"),
    VDB_LOG("hil replay --vdb; hil decode vdb"),
    SBAS_APPROACH("hil replay --fas, for LPV guidance"),
    TRUTH("hil replay --truth"),
    SCENARIO("hil replay --scenario; hil suite"),
    ALMANAC("a scenario's constellation"),
    IONEX("a model for verify models to score; a scenario's ionosphere"),
    DCB("--biases of the ionosphere studies, which take the satellites' code biases out of slant delays"),
    BIAS_SINEX(DCB.use),
    SP3("no command takes it; the tests check broadcast orbits against precise ones");

    /** Scenario files may start with long comments. */
    private static final int MAX_LINES = 200;

    private final String use;

    Kind(String use) {
        this.use = use;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String use() {
        return use;
    }

    static Kind of(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw new InputException(file.toString(), "a pipe or a device cannot be inspected; save it as a file");
        }
        // Any warnings come again when the file is read whole.
        try (TextInput input = TextInput.open(file, message -> {})) {
            if (input.isChipLog()) {
                return CHIP_LOG;
            }
            Line line = input.nextNonBlank();
            if (line == null) {
                throw input.error("the file is empty");
            }
            for (int i = 0; i < MAX_LINES && line != null; i++, line = input.nextNonBlank()) {
                Kind kind = Rinex.startsHeader(line) ? ofRinex(line, input) : shownBy(line);
                if (kind != null) {
                    return kind;
                }
            }
            String limit = line == null ? "" : ": nothing known starts" + TextInput.titleLimitNote(line);
            throw new InputException(
                    input.name(), 1, "not a kind of file that is read" + limit + "; see hil inspect --help");
        }
    }

    private static Kind ofRinex(Line line, TextInput input) {
        if (Rinex.label(line).equals(Rinex.COMPACT_LABEL)) {
            return OBSERVATIONS;
        }
        Version version = Version.read(line, input);
        if (version.type() == 'B') {
            return EMS;
        }
        if (version.type() != 'O' && !version.isNavigation()) {
            throw line.error("this RINEX file holds " + version.content() + ", which nothing here reads");
        }
        return version.isNavigation() ? NAVIGATION : OBSERVATIONS;
    }

    private static Kind shownBy(Line line) {
        String text = line.text().toUpperCase(Locale.ROOT);
        if (Rinex.label(line).equals(Ionex.VERSION_LABEL)) {
            return IONEX;
        } else if (text.startsWith("%=BIA")) {
            return BIAS_SINEX;
        } else if (text.startsWith("DIFFERENTIAL (") && text.contains("CODE BIASES")) {
            return DCB;
        } else if (text.matches("#[A-D][PV ]\\d{4} .*")) {
            return SP3;
        } else if (PositionTable.isHeader(line)) {
            return TRUTH;
        } else if (text.contains("OVERBOUND VDB LOG")) {
            return VDB_LOG;
        }
        return text.startsWith("#") ? null : shownByData(line, text);
    }

    private static Kind shownByData(Line line, String text) {
        if (EmsFile.holdsFrame(line)) {
            return EMS;
        } else if (Almanac.startsAt(line)) {
            return ALMANAC;
        } else if (text.matches("(VERSION|SERVICE|TRAJECTORY)\\s*=.*")) {
            return SCENARIO;
        } else if (text.matches("\\p{XDigit}{80}")
                && new FasBlock().decodeSbas(HexFormat.of().parseHex(text), 0)) {
            return SBAS_APPROACH;
        }
        // A block starts with AA, or FF for a test.
        return text.replace(" ", "").matches("(\"?\\d{4}-[-\\dT:.,;\"\\t]+)?(AA|FF)\\p{XDigit}{18}.*") ? VDB_LOG : null;
    }
}
