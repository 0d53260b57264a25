package dev.overbound.hil.sbas;

import static dev.overbound.hil.sbas.FieldText.number;
import static dev.overbound.hil.sbas.FieldText.row;
import static dev.overbound.hil.sbas.FieldText.values;

import dev.overbound.core.bits.BitField;
import dev.overbound.core.frames.Wgs84;
import dev.overbound.hil.format.ems.internal.LongTermEntry;
import dev.overbound.sbas.internal.l1message.CovarianceMessage;
import dev.overbound.sbas.internal.l1message.DegradationFactorsMessage;
import dev.overbound.sbas.internal.l1message.FastDegradationMessage;
import dev.overbound.sbas.internal.l1message.FastMessage;
import dev.overbound.sbas.internal.l1message.GeoMessage;
import dev.overbound.sbas.internal.l1message.GridMessage;
import dev.overbound.sbas.internal.l1message.L1Frame;
import dev.overbound.sbas.internal.l1message.LongTermMessage;
import dev.overbound.sbas.internal.l1message.ServiceMessage;
import dev.overbound.sbas.message.Frame;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One source's L1 frames in words. It remembers the masks, to name the satellites. */
final class L1FrameText {
    private static final List<String> UNKNOWN_MASK = IntStream.rangeClosed(1, L1Frame.MOST_SATELLITES)
            .mapToObj(place -> "#" + place)
            .toList();

    private final Map<Integer, List<String>> masks = new HashMap<>();
    private final GridText grid = new GridText();

    /** A type 6 names no mask, and is shown through that of the latest fast correction. */
    private int latestIodp;

    String of(byte[] frame) {
        int type = L1Frame.TYPE.count(frame);
        return switch (type) {
            case Frame.DO_NOT_USE_TYPE ->
                L1Frame.carriedType(frame) == type
                        ? "do not use"
                        : "do not use; in test mode type 2: " + fast(FastMessage.FIRST_TYPE, frame);
            case L1Frame.MASK_TYPE -> mask(frame);
            case 2, 3, 4, 5 -> fast(type, frame);
            case FastMessage.INTEGRITY_TYPE ->
                "udrei" + values(" iodf=", FastMessage.INTEGRITY_IODF, FastMessage.BLOCKS, frame)
                        + byPlace(
                                latestIodp,
                                0,
                                L1Frame.MOST_SATELLITES,
                                i -> FastMessage.INTEGRITY_UDREI.count(frame, i));
            case FastDegradationMessage.TYPE -> fastDegradation(frame);
            case GeoMessage.ORBIT_TYPE -> orbit(frame);
            case DegradationFactorsMessage.TYPE -> degradation(frame);
            case 12 -> "network time";
            case GeoMessage.ALMANAC_TYPE -> almanacs(frame);
            case GridMessage.MASK_TYPE -> grid.mask(frame);
            case FastMessage.MIXED_TYPE -> fast(type, frame) + "; " + longTerm(frame);
            case LongTermMessage.TYPE -> longTerm(frame);
            case GridMessage.DELAYS_TYPE -> grid.delays(frame);
            case ServiceMessage.TYPE -> service(frame);
            case CovarianceMessage.TYPE -> covariances(frame);
            case 62 -> "test";
            case Frame.NULL_TYPE -> "null";
            default -> "not known";
        };
    }

    private String mask(byte[] frame) {
        List<String> names = IntStream.range(0, L1Frame.MASK_IODP.firstBit(0) - L1Frame.IN_MASK.firstBit(0))
                .filter(bit -> L1Frame.IN_MASK.count(frame, bit) == 1)
                .mapToObj(bit -> FieldText.nameOf(bit + 1))
                .toList();
        masks.put(L1Frame.MASK_IODP.count(frame), names);
        return "mask" + value("iodp", L1Frame.MASK_IODP, frame) + " " + String.join(" ", names);
    }

    private String fast(int type, byte[] frame) {
        FastMessage layout = FastMessage.of(type);
        latestIodp = layout.iodp.count(frame);
        return "fast" + value("iodp", layout.iodp, frame) + value("iodf", layout.iodf, frame)
                + byPlace(
                        latestIodp,
                        FastMessage.blockOf(type, frame) * FastMessage.BLOCK_SIZE,
                        layout.places,
                        i -> number(layout.correctionMetres.value(frame, i)) + "/" + layout.udrei.count(frame, i));
    }

    private String fastDegradation(byte[] frame) {
        return "fast degradation" + value("iodp", FastDegradationMessage.IODP, frame)
                + value("t_lat_s", FastDegradationMessage.LATENCY_SECONDS, frame)
                + byPlace(
                        FastDegradationMessage.IODP.count(frame),
                        0,
                        L1Frame.MOST_SATELLITES,
                        i -> FastDegradationMessage.INDICATOR.count(frame, i));
    }

    private String longTerm(byte[] frame) {
        List<LongTermEntry> entries = LongTermEntry.in(frame);
        return "long-term "
                + (entries.isEmpty()
                        ? "for no satellite"
                        : entries.stream().map(this::longTerm).collect(Collectors.joining("; ")));
    }

    private String longTerm(LongTermEntry entry) {
        LongTermMessage layout = entry.layout();
        byte[] frame = entry.frame();
        int half = entry.half();
        String text = nameAt(entry.iodp(), entry.place()) + " iodp=" + entry.iodp() + " iode=" + entry.iode()
                + several("xyz_m", frame, half, layout.xMetres, layout.yMetres, layout.zMetres)
                + " clock_m=" + number(Wgs84.LIGHT_METRES_PER_SECOND * layout.clockSeconds.value(frame, half));
        if (layout != LongTermMessage.WITH_RATES) {
            return text;
        }
        return text
                + several(
                        "xyz_m_s",
                        frame,
                        half,
                        LongTermMessage.X_METRES_PER_SECOND,
                        LongTermMessage.Y_METRES_PER_SECOND,
                        LongTermMessage.Z_METRES_PER_SECOND)
                + " clock_m_s=" + number(Wgs84.LIGHT_METRES_PER_SECOND * LongTermMessage.CLOCK_DRIFT.value(frame, half))
                + several("t_0_s", frame, half, LongTermMessage.SECOND_OF_DAY);
    }

    private String covariances(byte[] frame) {
        int iodp = CovarianceMessage.IODP.count(frame);
        return Stream.of(CovarianceMessage.FIRST, CovarianceMessage.SECOND)
                .filter(layout -> layout.place.count(frame) != 0)
                .map(layout -> " " + nameAt(iodp, layout.place.count(frame))
                        + value("scale_exponent", layout.scaleExponent, frame)
                        + values(" diagonal=", layout.diagonal, 4, frame)
                        + values(" off_diagonal=", layout.offDiagonal, 6, frame))
                .collect(Collectors.joining(";", "covariance iodp=" + iodp, ""));
    }

    private static String degradation(byte[] frame) {
        return "degradation"
                + value("b_rrc_m", DegradationFactorsMessage.RANGE_RATE_METRES, frame)
                + value("c_ltc_lsb_m", DegradationFactorsMessage.LONG_TERM_ROUNDING_METRES, frame)
                + value("c_ltc_v1_m_s", DegradationFactorsMessage.LONG_TERM_METRES_PER_SECOND, frame)
                + value("i_ltc_v1_s", DegradationFactorsMessage.LONG_TERM_SPAN_SECONDS, frame)
                + value("c_ltc_v0_m", DegradationFactorsMessage.LONG_TERM_STEP_METRES, frame)
                + value("i_ltc_v0_s", DegradationFactorsMessage.LONG_TERM_STEP_SECONDS, frame)
                + value("c_geo_lsb_m", DegradationFactorsMessage.GEO_ROUNDING_METRES, frame)
                + value("c_geo_v_m_s", DegradationFactorsMessage.GEO_METRES_PER_SECOND, frame)
                + value("i_geo_s", DegradationFactorsMessage.GEO_SPAN_SECONDS, frame)
                + value("c_er_m", DegradationFactorsMessage.EN_ROUTE_METRES, frame)
                + value("c_iono_step_m", DegradationFactorsMessage.GRID_STEP_METRES, frame)
                + value("i_iono_s", DegradationFactorsMessage.GRID_STEP_SECONDS, frame)
                + value("c_iono_ramp_m_s", DegradationFactorsMessage.GRID_METRES_PER_SECOND, frame)
                + value("rss_udre", DegradationFactorsMessage.RSS_UDRE, frame)
                + value("rss_iono", DegradationFactorsMessage.RSS_GRID, frame)
                + value("c_cov", DegradationFactorsMessage.COVARIANCE_ALLOWANCE, frame);
    }

    private static String service(byte[] frame) {
        String start = "service" + value("iods", ServiceMessage.IODS, frame)
                + " message=" + (ServiceMessage.NUMBER.count(frame) + 1) + "/"
                + (ServiceMessage.LAST_NUMBER.count(frame) + 1)
                + value("priority", ServiceMessage.PRIORITY, frame)
                + " delta_inside=" + number(ServiceMessage.deltaUdre(ServiceMessage.INSIDE.count(frame)))
                + " delta_outside=" + number(ServiceMessage.deltaUdre(ServiceMessage.OUTSIDE.count(frame)));
        return IntStream.range(0, Math.min(ServiceMessage.REGIONS.count(frame), ServiceMessage.MOST_REGIONS))
                .mapToObj(i -> several(
                        ServiceMessage.IS_RECTANGLE.count(frame, i) == 1 ? "rectangle" : "triangle",
                        frame,
                        i,
                        ServiceMessage.LATITUDE_1_DEGREES,
                        ServiceMessage.LONGITUDE_1_DEGREES,
                        ServiceMessage.LATITUDE_2_DEGREES,
                        ServiceMessage.LONGITUDE_2_DEGREES))
                .collect(Collectors.joining("", start, ""));
    }

    private static String orbit(byte[] frame) {
        return "the SBAS satellite's orbit" + value("t_0_s", GeoMessage.SECOND_OF_DAY, frame)
                + value("ura", GeoMessage.URA, frame)
                + vector("xyz_m", GeoMessage.XY_METRES, GeoMessage.Z_METRES, frame)
                + vector("xyz_m_s", GeoMessage.XY_METRES_PER_SECOND, GeoMessage.Z_METRES_PER_SECOND, frame)
                + vector(
                        "xyz_m_s2",
                        GeoMessage.XY_METRES_PER_SECOND_SQUARED,
                        GeoMessage.Z_METRES_PER_SECOND_SQUARED,
                        frame)
                + " clock_m=" + number(Wgs84.LIGHT_METRES_PER_SECOND * GeoMessage.CLOCK_SECONDS.value(frame))
                + " clock_m_s=" + number(Wgs84.LIGHT_METRES_PER_SECOND * GeoMessage.CLOCK_DRIFT.value(frame));
    }

    private static String almanacs(byte[] frame) {
        return IntStream.range(0, GeoMessage.ALMANACS)
                .filter(i -> GeoMessage.PRN.count(frame, i) != 0)
                .mapToObj(i -> several("prn", frame, i, GeoMessage.PRN)
                        + several("provider", frame, i, GeoMessage.PROVIDER)
                        + several("status", frame, i, GeoMessage.STATUS)
                        + several(
                                "xyz_m",
                                frame,
                                i,
                                GeoMessage.ALMANAC_X_METRES,
                                GeoMessage.ALMANAC_Y_METRES,
                                GeoMessage.ALMANAC_Z_METRES)
                        + several(
                                "xyz_m_s",
                                frame,
                                i,
                                GeoMessage.ALMANAC_X_METRES_PER_SECOND,
                                GeoMessage.ALMANAC_Y_METRES_PER_SECOND,
                                GeoMessage.ALMANAC_Z_METRES_PER_SECOND))
                .collect(
                        Collectors.joining(";", "almanac" + value("t_s", GeoMessage.ALMANAC_SECOND_OF_DAY, frame), ""));
    }

    /** Names each of these places that the mask has, with what the frame says of it. */
    private String byPlace(int iodp, int first, int count, IntFunction<Object> entry) {
        List<String> names = masks.getOrDefault(iodp, UNKNOWN_MASK);
        return IntStream.range(0, Math.min(count, names.size() - first))
                .mapToObj(i -> " " + names.get(first + i) + ":" + entry.apply(i))
                .collect(Collectors.joining());
    }

    private String nameAt(int iodp, int placeFromOne) {
        List<String> names = masks.getOrDefault(iodp, List.of());
        return placeFromOne <= names.size() ? names.get(placeFromOne - 1) : "#" + placeFromOne;
    }

    private static String value(String label, BitField field, byte[] frame) {
        return several(label, frame, 0, field);
    }

    private static String vector(String label, BitField xy, BitField z, byte[] frame) {
        return row(" " + label + "=", 3, axis -> axis < 2 ? xy.value(frame, axis) : z.value(frame));
    }

    private static String several(String label, byte[] frame, int index, BitField... fields) {
        return row(" " + label + "=", fields.length, i -> fields[i].value(frame, index));
    }
}
