package dev.overbound.hil.sbas;

import dev.overbound.sbas.internal.grid.GridBands;
import dev.overbound.sbas.internal.l1message.GridMessage;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Where a point of the grid is, in whole degrees. */
record GridPlace(int latitude, int longitude) {
    private static final List<List<GridPlace>> BY_BAND =
            IntStream.range(0, GridMessage.BANDS).mapToObj(GridPlace::search).toList();

    /** Returns a band's points in the order of its mask's bits, and none for a band that does not exist. */
    static List<GridPlace> inBand(int band) {
        return band < BY_BAND.size() ? BY_BAND.get(band) : List.of();
    }

    private static List<GridPlace> search(int band) {
        SortedMap<Integer, GridPlace> byBit = new TreeMap<>();
        for (int latitude = -85; latitude <= 85; latitude += 5) {
            for (int longitude = -180; longitude < 180; longitude += 5) {
                byBit.put(GridBands.bitOf(band, latitude, longitude), new GridPlace(latitude, longitude));
            }
        }
        return List.copyOf(byBit.tailMap(0).values());
    }
}
