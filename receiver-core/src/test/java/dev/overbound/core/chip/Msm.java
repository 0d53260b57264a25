package dev.overbound.core.chip;

import static dev.overbound.core.orbit.PageText.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;

/** An RTCM multiple signal message, field by field. Cells are added in the order of their satellites and signals. */
final class Msm {
    private record Cell(int prn, int signal, long code, long carrier, int lock, int half) {}

    private final int type;
    private final long millis;
    private final List<Cell> cells = new ArrayList<>();
    int station = 5;
    int more;
    int smoothing;

    /** Every satellite's rough range is this and a quarter milliseconds. */
    int wholeMillis = 70;

    Msm(int type, long millis) {
        this.type = type;
        this.millis = millis;
    }

    /** G07 or E07 on L1, with this lock index. */
    static Msm seven(int type, long millis, int lock) {
        return new Msm(type, millis).cell(7, 2, 100, 200, lock, 0);
    }

    Msm cell(int prn, int signal, long code, long carrier, int lock, int half) {
        cells.add(new Cell(prn, signal, code, carrier, lock, half));
        return this;
    }

    Msm followed() {
        more = 1;
        return this;
    }

    byte[] frame() {
        return Wire.rtcm(bits());
    }

    String bits() {
        int[] prns = cells.stream().mapToInt(Cell::prn).distinct().toArray();
        int[] signals =
                cells.stream().mapToInt(Cell::signal).distinct().sorted().toArray();
        StringBuilder bits = new StringBuilder(fields(12, type, 12, station, 30, millis, 1, more, 15, 0, 3, smoothing));
        bits.append(mask(prns, 64)).append(mask(signals, 32));
        for (int prn : prns) {
            for (int signal : signals) {
                bits.append(cells.stream().anyMatch(cell -> cell.prn == prn && cell.signal == signal) ? 1 : 0);
            }
        }
        int rates = type % 2;
        boolean fine = type % 10 >= 6;
        for (String field :
                List.of(fields(8, wholeMillis), fields(4 * rates, 9), fields(10, 256), fields(14 * rates, -5))) {
            bits.append(field.repeat(prns.length));
        }
        return bits
                + run(fine ? 20 : 15, Cell::code)
                + run(fine ? 24 : 22, Cell::carrier)
                + run(fine ? 10 : 4, Cell::lock)
                + run(1, Cell::half)
                + run(fine ? 10 : 6, cell -> fine ? 41 * 16 : 41)
                + run(15 * rates, cell -> -77);
    }

    private String run(int width, ToLongFunction<Cell> field) {
        return String.join(
                "",
                cells.stream()
                        .map(cell -> fields(width, field.applyAsLong(cell)))
                        .toList());
    }

    private static String mask(int[] ids, int length) {
        StringBuilder mask = new StringBuilder("0".repeat(length));
        for (int id : ids) {
            mask.setCharAt(id - 1, '1');
        }
        return mask.toString();
    }
}
