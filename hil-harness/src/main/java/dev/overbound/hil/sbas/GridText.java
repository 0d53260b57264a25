package dev.overbound.hil.sbas;

import dev.overbound.sbas.internal.l1message.GridMessage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One source's types 18 and 26 in words. It remembers the masks, to name the grid points. */
final class GridText {
    private final Map<Issue, List<String>> masks = new HashMap<>();

    private record Issue(int band, int iodi) {}

    String mask(byte[] frame) {
        Issue issue = new Issue(GridMessage.MASK_BAND.count(frame), GridMessage.MASK_IODI.count(frame));
        List<GridPlace> places = GridPlace.inBand(issue.band());
        List<String> names = IntStream.range(0, places.size())
                .filter(bit -> GridMessage.IN_MASK.count(frame, bit) == 1)
                .mapToObj(bit -> nameOf(places.get(bit)))
                .toList();
        masks.put(issue, names);
        return "grid mask band=" + issue.band() + " iodi=" + issue.iodi() + " bands="
                + GridMessage.BANDS_SENT.count(frame) + " " + String.join(" ", names);
    }

    String delays(byte[] frame) {
        Issue issue = new Issue(GridMessage.DELAYS_BAND.count(frame), GridMessage.DELAYS_IODI.count(frame));
        int block = GridMessage.BLOCK.count(frame);
        int first = block * GridMessage.POINTS_PER_BLOCK;
        List<String> names = masks.get(issue);
        return IntStream.range(0, GridMessage.POINTS_PER_BLOCK)
                .filter(i -> names == null || first + i < names.size())
                .mapToObj(i ->
                        " " + (names == null ? "#" + (first + i + 1) : names.get(first + i)) + ":" + delay(frame, i))
                .collect(Collectors.joining(
                        "", "grid delays band=" + issue.band() + " iodi=" + issue.iodi() + " block=" + block, ""));
    }

    private static String delay(byte[] frame, int i) {
        return GridMessage.DELAY_METRES.count(frame, i) == GridMessage.DO_NOT_USE
                ? "do_not_use"
                : FieldText.number(GridMessage.DELAY_METRES.value(frame, i)) + "/" + GridMessage.GIVEI.count(frame, i);
    }

    private static String nameOf(GridPlace place) {
        return Math.abs(place.latitude())
                + (place.latitude() < 0 ? "S" : "N")
                + Math.abs(place.longitude())
                + (place.longitude() < 0 ? "W" : "E");
    }
}
