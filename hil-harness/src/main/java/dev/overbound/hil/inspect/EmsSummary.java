package dev.overbound.hil.inspect;

import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.format.ems.EmsFile;
import dev.overbound.hil.format.ems.EmsLine;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.output.JsonObject;
import dev.overbound.sbas.internal.l1message.L1Frame;
import dev.overbound.sbas.message.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What one SBAS satellite sent on one band. */
final class EmsSummary {
    private static final String NO_TYPE_0 =
            "a source that sends no type 0 (do not use); without one, --test-mode is needed";

    private final int prn;
    private final String band;
    private final Span span = new Span();
    private final Map<Integer, Long> dfmcTypes = new TreeMap<>();
    private final Map<Integer, Long> legacyTypes = new TreeMap<>();
    private long frames;
    private long badCrcs;
    private long missing;
    private long legacyPreambles;
    private long previousNanos = GpsTime.NEVER;

    private EmsSummary(int prn, String band) {
        this.prn = prn;
        this.band = band;
    }

    static void describe(TextInput input, JsonObject json) {
        Map<String, EmsSummary> sources = new TreeMap<>();
        Span span = new Span();
        EmsFile file = new EmsFile(input);
        for (EmsLine line = file.next(); line != null; line = file.next()) {
            if (line.frame().length == 0) {
                input.warn("a message that is not 250 bits long is skipped");
            } else {
                String band = List.of("", "L1", "L5").contains(line.band()) ? line.band() : "other";
                EmsSummary fresh = new EmsSummary(line.prn(), band);
                sources.computeIfAbsent(line.prn() + band, key -> fresh).add(line);
                span.add(line.tagNanos());
            }
        }
        List<EmsSummary> all = new ArrayList<>(sources.values());
        span.putIn(json.put(
                        "frames",
                        all.stream().mapToLong(source -> source.frames).sum()))
                .put("sources", all.stream().map(EmsSummary::toJson).toList());
        putLacks(all, json.object("lacks"));
    }

    private void add(EmsLine line) {
        frames++;
        span.add(line.tagNanos());
        if (previousNanos != GpsTime.NEVER) {
            missing += Math.max(0, (line.tagNanos() - previousNanos) / GpsTime.SECOND - 1);
        }
        previousNanos = line.tagNanos();
        byte[] frame = line.frame();
        if (Frame.passesCrc(frame)) {
            legacyPreambles += Frame.hasLegacyPreamble(frame) ? 1 : 0;
            dfmcTypes.merge(Frame.TYPE.count(frame), 1L, Long::sum);
            legacyTypes.merge(L1Frame.TYPE.count(frame), 1L, Long::sum);
        } else {
            badCrcs++;
        }
    }

    /** Every legacy frame has such a preamble, and a DFMC frame only by chance. */
    private boolean isLegacy() {
        return 2 * legacyPreambles > frames - badCrcs;
    }

    private boolean sends(int... types) {
        for (int type : types) {
            if ((isLegacy() ? legacyTypes : dfmcTypes).containsKey(type)) {
                return true;
            }
        }
        return false;
    }

    private JsonObject toJson() {
        JsonObject json = new JsonObject()
                .put("prn", prn)
                .put("band", band.isEmpty() ? null : band)
                .put("form", isLegacy() ? "legacy" : "dfmc")
                .put("frames", frames)
                .put("bad_crc", badCrcs)
                .put("missing", missing);
        return span.putIn(json).put("types", isLegacy() ? legacyTypes : dfmcTypes);
    }

    private static void putLacks(List<EmsSummary> all, JsonObject lacks) {
        List<EmsSummary> dfmc =
                all.stream().filter(source -> !source.isLegacy()).toList();
        Lacks sbas = new Lacks(lacks, "sbas").unless(!dfmc.isEmpty(), "DFMC frames");
        if (!dfmc.isEmpty()) {
            sbas.unless(dfmc.stream().anyMatch(source -> source.sends(31)), "a mask (type 31)")
                    .unless(dfmc.stream().anyMatch(source -> source.sends(32)), "corrections (type 32)")
                    .unless(dfmc.stream().anyMatch(source -> source.sends(37)), "degradation parameters (type 37)")
                    .unless(dfmc.stream().anyMatch(source -> !source.sends(Frame.DO_NOT_USE_TYPE)), NO_TYPE_0);
        }
        putL1Lacks(all, lacks);
        new Lacks(lacks, "studies")
                .unless(
                        all.stream().anyMatch(source -> source.isLegacy() && source.sends(18) && source.sends(26)),
                        "an ionosphere grid (legacy types 18 and 26)");
    }

    /** Legacy frames on L5 are not of the L1 service. */
    private static void putL1Lacks(List<EmsSummary> all, JsonObject lacks) {
        List<EmsSummary> l1 = all.stream()
                .filter(source -> source.isLegacy() && List.of("", "L1").contains(source.band))
                .toList();
        Lacks service = new Lacks(lacks, "l1-sbas").unless(!l1.isEmpty(), "L1 frames");
        if (!l1.isEmpty()) {
            service.unless(l1.stream().anyMatch(source -> source.sends(1)), "a mask (type 1)")
                    .unless(
                            l1.stream().anyMatch(source -> source.sends(2, 3, 4, 5, 24)),
                            "fast corrections (types 2 to 5, or 24)")
                    .unless(
                            l1.stream().anyMatch(source -> source.sends(24, 25)),
                            "long-term corrections (type 24 or 25)")
                    .unless(
                            l1.stream().anyMatch(source -> source.sends(7) && source.sends(10)),
                            "degradation parameters (types 7 and 10)")
                    .unless(
                            l1.stream().anyMatch(source -> source.sends(18) && source.sends(26)),
                            "an ionosphere grid (types 18 and 26); without one there is no approach")
                    .unless(l1.stream().anyMatch(source -> !source.sends(Frame.DO_NOT_USE_TYPE)), NO_TYPE_0);
        }
    }
}
