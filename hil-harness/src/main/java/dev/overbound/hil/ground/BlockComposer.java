package dev.overbound.hil.ground;

import dev.overbound.core.time.GpsTime;
import dev.overbound.gbas.vdb.EphemerisCrc;
import dev.overbound.gbas.vdb.RangeMessage;
import dev.overbound.hil.ground.encode.BlockEncoder;
import dev.overbound.hil.ground.encode.BlockEncoder.Correction;
import dev.overbound.hil.ground.encode.BlockEncoder.FastCorrection;
import dev.overbound.hil.ground.encode.BlockEncoder.Lead;
import dev.overbound.hil.ground.encode.BlockEncoder.Part;
import dev.overbound.hil.stream.L5Blocks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Puts a frame's corrections into message blocks. A satellite that has none is still listed, marked as invalid: the
 * aircraft then drops it at once, and has its ephemeris CRC before it is first needed.
 */
final class BlockComposer {
    /** Types 2 and 4 are due every 10 s. */
    private static final long STATION_DATA_NANOS = 5 * GpsTime.SECOND;

    private static final int APPROACHES_PER_BLOCK = 5;

    private final Site site;
    private final GroundSettings settings;
    private final BlockEncoder encoder;
    private final EphemerisCrc crc = new EphemerisCrc();
    private final List<byte[]> stationBlocks = new ArrayList<>();

    /** Null in a station that does not screen. */
    private final GeometryScreening screening;

    private Inflation inflation;
    private long stationDataNanos = GpsTime.NEVER;

    BlockComposer(Site site, GroundSettings settings) {
        this.site = site;
        this.settings = settings;
        encoder = new BlockEncoder(site.id());
        screening = settings.isOn(GroundSettings.SCREENING) ? new GeometryScreening(site, settings) : null;
        inflation = Inflation.none(settings);
    }

    List<byte[]> blocks(long timeNanos, List<StationSatellite> inView) {
        List<byte[]> blocks = new ArrayList<>();
        if (screening != null) {
            inflate(timeNanos, inView);
        }
        if (Math.abs(timeNanos - stationDataNanos) >= STATION_DATA_NANOS) {
            stationDataNanos = timeNanos;
            stationBlocks(timeNanos).forEach(block -> blocks.add(block.clone()));
        }
        List<StationSatellite> order = new ArrayList<>(inView);
        order.sort(Comparator.comparing((StationSatellite source) -> !source.ephemerisChanged)
                .thenComparingLong(source -> source.ledNanos));
        if (order.size() <= RangeMessage.MAX_COUNT) {
            addCorrections(blocks, timeNanos, List.of(Part.WHOLE), List.of(order));
        } else {
            // Dealt in turn, so that the two satellites that have waited longest lead.
            List<List<StationSatellite>> halves = List.of(new ArrayList<>(), new ArrayList<>());
            for (int i = 0; i < order.size(); i++) {
                halves.get(i % 2).add(order.get(i));
            }
            addCorrections(blocks, timeNanos, List.of(Part.FIRST_OF_PAIR, Part.SECOND_OF_PAIR), halves);
        }
        return blocks;
    }

    /** A new σ_vig goes out at once, and before the corrections that need it. */
    private void inflate(long timeNanos, List<StationSatellite> inView) {
        Inflation next = screening.inflationFor(
                timeNanos,
                inView.stream()
                        .filter(source -> isValid(source, Smoothing.SLOW))
                        .toList());
        if (!next.equals(inflation)) {
            inflation = next;
            stationBlocks.clear();
            stationDataNanos = GpsTime.NEVER;
        }
    }

    private List<byte[]> stationBlocks(long timeNanos) {
        if (stationBlocks.isEmpty()) {
            stationBlocks.add(encoder.station(StationDescription.of(site, settings, timeNanos, inflation)));
            int count = site.approaches().size();
            for (int i = 0; i < count; i += APPROACHES_PER_BLOCK) {
                stationBlocks.add(
                        encoder.approaches(site.approaches().subList(i, Math.min(i + APPROACHES_PER_BLOCK, count))));
            }
        }
        return stationBlocks;
    }

    private void addCorrections(
            List<byte[]> blocks, long timeNanos, List<Part> parts, List<List<StationSatellite>> lists) {
        int zCount = BlockEncoder.zCount(timeNanos);
        double decorrelation = settings.get(GroundSettings.DECORRELATION);
        for (int i = 0; i < parts.size(); i++) {
            List<StationSatellite> sources = lists.get(i);
            Lead lead = new Lead(decorrelation, sources.isEmpty() ? 0 : lead(sources.get(0), timeNanos), Double.NaN);
            blocks.add(encoder.corrections(zCount, parts.get(i), lead, entries(sources, Smoothing.SLOW)));
            if (settings.isOn(GroundSettings.L5_CORRECTIONS)) {
                blocks.add(encoder.corrections(
                        L5Blocks.MEASUREMENT_TYPE, zCount, parts.get(i), lead, entries(sources, Smoothing.L5)));
            }
        }
        for (int i = 0; i < parts.size() && StationDescription.offersGastD(settings); i++) {
            List<FastCorrection> corrections =
                    lists.get(i).stream().map(BlockComposer::fast).toList();
            blocks.add(encoder.fastCorrections(zCount, parts.get(i), decorrelation, corrections));
        }
    }

    /** Returns the source's ephemeris CRC. */
    private int lead(StationSatellite source, long timeNanos) {
        source.ledNanos = timeNanos;
        source.ephemerisChanged = false;
        int value = crc.of(source.ephemeris);
        return settings.isOn(GroundSettings.CRC_LOW_BYTE_FIRST) ? EphemerisCrc.swapped(value) : value;
    }

    private List<Correction> entries(List<StationSatellite> sources, Smoothing smoothing) {
        return sources.stream().map(source -> entry(source, smoothing)).toList();
    }

    private Correction entry(StationSatellite source, Smoothing smoothing) {
        int k = smoothing.ordinal();
        int prn = source.satellite.prn();
        int issue = source.ephemeris.issueOfData & 0xFF;
        if (!isValid(source, smoothing) || inflation.isExhausted()) {
            return new Correction(prn, issue, 0, 0, Double.NaN, new double[0]);
        }
        double[] b = new double[source.tracks.length];
        for (int j = 0; j < b.length; j++) {
            b[j] = b.length == 1 ? 0 : source.tracks[j].bMetres[k];
        }
        double sigma = smoothing == Smoothing.SLOW
                ? inflation.groundSigmaMetres(source.sigmaMetres[k])
                : source.sigmaMetres[k];
        return new Correction(prn, issue, source.correctionMetres[k], source.metresPerSecond[k], sigma, b);
    }

    private static FastCorrection fast(StationSatellite source) {
        int prn = source.satellite.prn();
        if (!isValid(source, Smoothing.FAST)) {
            return new FastCorrection(prn, 0, 0, Double.NaN, Double.NaN);
        }
        int k = Smoothing.FAST.ordinal();
        double slowSigma = source.sigmaMetres[Smoothing.SLOW.ordinal()];
        return new FastCorrection(
                prn, source.correctionMetres[k], source.metresPerSecond[k], slowSigma, source.sigmaMetres[k]);
    }

    /** Whether there is a correction, and every number that goes with it fits its field. */
    private static boolean isValid(StationSatellite source, Smoothing smoothing) {
        return fits(source, Smoothing.SLOW.ordinal()) && fits(source, smoothing.ordinal());
    }

    private static boolean fits(StationSatellite source, int k) {
        for (ReceiverTrack track : source.tracks) {
            if (Math.abs(track.bMetres[k]) > BlockEncoder.MAX_B_METRES) {
                return false;
            }
        }
        return Math.abs(source.correctionMetres[k]) <= BlockEncoder.MAX_CORRECTION_METRES
                && Math.abs(source.metresPerSecond[k]) <= BlockEncoder.MAX_RATE_METRES_PER_SECOND
                && source.sigmaMetres[k] <= BlockEncoder.MAX_SIGMA_METRES;
    }
}
