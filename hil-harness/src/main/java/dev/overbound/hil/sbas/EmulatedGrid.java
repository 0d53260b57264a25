package dev.overbound.hil.sbas;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.simulation.Ionosphere;
import dev.overbound.hil.simulation.Ray;
import dev.overbound.sbas.internal.grid.GridBands;
import dev.overbound.sbas.internal.l1message.GridMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/**
 * The grid that the emulator sends on L1: the simulated vertical delay at the points round the aircraft. When the
 * aircraft has moved on, so does the mask, under the next IODI.
 */
final class EmulatedGrid {
    /** A ray at 5° of elevation meets the shell 1,600 km away. The rest is for its cell, and for the aircraft to move. */
    private static final double RADIUS_METRES = 3_000_000;

    private static final double MOST_MOVE_METRES = 300_000;

    /** σ_GIVE is at least 0.91 m, as if the network could know a smooth ionosphere no better. */
    private static final int LEAST_GIVEI = 9;

    /** σ_GIVE is no less than this share of the worst error that interpolation is seen to leave round the point. */
    private static final double SIGMA_PER_ERROR = 0.5;

    /** The errors are sampled so many times along each side of a cell. */
    private static final int SAMPLES = 3;

    private final Ionosphere ionosphere;
    private final SortedMap<Integer, SortedMap<Integer, GridPlace>> pointsByBandAndBit = new TreeMap<>();
    private final Vector3 centre = new Vector3().setUnknown();
    private int iodi = -1;

    EmulatedGrid(Ionosphere ionosphere) {
        this.ionosphere = ionosphere;
    }

    /** Returns each band's type 18 and then its types 26, as functions of the time whose ionosphere they show. */
    List<LongFunction<FrameWriter>> messagesRound(Vector3 aircraft) {
        if (!(aircraft.distanceTo(centre) <= MOST_MOVE_METRES)) {
            moveTo(aircraft);
        }
        List<LongFunction<FrameWriter>> messages = new ArrayList<>();
        pointsByBandAndBit.forEach((band, byBit) -> {
            messages.add(time -> mask(band, byBit));
            List<GridPlace> points = List.copyOf(byBit.values());
            IntStream.rangeClosed(0, (points.size() - 1) / GridMessage.POINTS_PER_BLOCK)
                    .forEach(block -> messages.add(time -> delays(band, block, points, time)));
        });
        return messages;
    }

    private void moveTo(Vector3 aircraft) {
        centre.set(aircraft);
        iodi = (iodi + 1) % (1 << GridMessage.MASK_IODI.width());
        pointsByBandAndBit.clear();
        for (int band = 0; band < GridMessage.BANDS; band++) {
            List<GridPlace> places = GridPlace.inBand(band);
            for (int bit = 0; bit < places.size(); bit++) {
                GridPlace place = places.get(bit);
                int cap = GridBands.capOf(place.latitude());
                // A point that is in a cap and in a strip is sent in the cap.
                if ((cap == GridBands.NONE || cap == band)
                        && ground(place.latitude(), place.longitude()).origin().distanceTo(centre) <= RADIUS_METRES) {
                    pointsByBandAndBit
                            .computeIfAbsent(band, any -> new TreeMap<>())
                            .put(bit, place);
                }
            }
        }
    }

    private FrameWriter mask(int band, Map<Integer, GridPlace> byBit) {
        FrameWriter frame = FrameWriter.ofL1Type(GridMessage.MASK_TYPE)
                .put(GridMessage.BANDS_SENT, pointsByBandAndBit.size())
                .put(GridMessage.MASK_BAND, band)
                .put(GridMessage.MASK_IODI, iodi);
        byBit.keySet().forEach(bit -> frame.put(GridMessage.IN_MASK, bit, 1));
        return frame;
    }

    private FrameWriter delays(int band, int block, List<GridPlace> points, long timeNanos) {
        FrameWriter frame = FrameWriter.ofL1Type(GridMessage.DELAYS_TYPE)
                .put(GridMessage.DELAYS_BAND, band)
                .put(GridMessage.BLOCK, block)
                .put(GridMessage.DELAYS_IODI, iodi);
        int first = block * GridMessage.POINTS_PER_BLOCK;
        for (int i = 0; i < Math.min(GridMessage.POINTS_PER_BLOCK, points.size() - first); i++) {
            double[][] around = delaysAround(points.get(first + i), timeNanos);
            frame.put(GridMessage.DELAY_METRES, i, countOf(around[SAMPLES][SAMPLES]))
                    .put(GridMessage.GIVEI, i, giveiFor(SIGMA_PER_ERROR * worstErrorMetres(around)));
        }
        return frame;
    }

    /** Samples the four cells that meet at a point, which is in the middle. They grow towards the poles. */
    private double[][] delaysAround(GridPlace point, long timeNanos) {
        int poleward = Math.abs(point.latitude());
        double height = poleward < 75 ? 5 : 10;
        double width = poleward < 60 ? 5 : poleward < 85 ? 10 : 30;
        double[][] metres = new double[2 * SAMPLES + 1][2 * SAMPLES + 1];
        for (int row = 0; row < metres.length; row++) {
            for (int column = 0; column < metres.length; column++) {
                metres[row][column] = verticalMetres(
                        point.latitude() + height * (row - SAMPLES) / SAMPLES,
                        point.longitude() + width * (column - SAMPLES) / SAMPLES,
                        timeNanos);
            }
        }
        return metres;
    }

    /** Interpolates between the delays that would be sent. This is not the receiver's code, whose faults it would hide. */
    private static double worstErrorMetres(double[][] metres) {
        double worst = 0;
        for (int row = 0; row < metres.length; row++) {
            for (int column = 0; column < metres.length; column++) {
                double interpolated = 0;
                for (int i = 0; i < metres.length; i += SAMPLES) {
                    for (int j = 0; j < metres.length; j += SAMPLES) {
                        interpolated += nearness(row, i)
                                * nearness(column, j)
                                * GridMessage.DELAY_METRES.valueOf(countOf(metres[i][j]));
                    }
                }
                worst = Math.max(worst, Math.abs(interpolated - metres[row][column]));
            }
        }
        return worst;
    }

    private static double nearness(int sample, int corner) {
        return Math.max(1 - Math.abs(sample - corner) / (double) SAMPLES, 0);
    }

    private static int countOf(double metres) {
        return (int) Math.max(
                0, Math.min(Math.round(metres / GridMessage.DELAY_METRES.step()), GridMessage.DO_NOT_USE));
    }

    private static int giveiFor(double sigmaMetres) {
        return IntStream.range(LEAST_GIVEI, GridMessage.NOT_MONITORED)
                .filter(givei -> GridMessage.sigmaMetres(givei) >= sigmaMetres)
                .findFirst()
                .orElse(GridMessage.NOT_MONITORED);
    }

    private double verticalMetres(double latitude, double longitude, long timeNanos) {
        try {
            return ionosphere.slantDelayMetres(timeNanos, Ray.toward(ground(latitude, longitude), 0, 90));
        } catch (InputException outsideItsMap) {
            // That leaves the points near here not monitored.
            return Double.NaN;
        }
    }

    private static LocalFrame ground(double latitude, double longitude) {
        return new LocalFrame().moveTo(latitude, longitude, 0);
    }
}
