package dev.overbound.hil.sbas;

import dev.overbound.core.bits.BitField;
import dev.overbound.hil.output.Decimals;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How a listing of either band writes numbers and satellites. */
final class FieldText {
    /** A run of slots, with its letter in RINEX and the number of its first satellite. */
    private record Slots(int first, int last, char letter, int firstNumber) {}

    private static final List<Slots> SYSTEMS = List.of(
            new Slots(1, 37, 'G', 1),
            new Slots(38, 74, 'R', 1),
            new Slots(75, 111, 'E', 1),
            new Slots(120, 158, 'S', 20),
            new Slots(159, 195, 'C', 1));

    /** Enough for the finest step, 2⁻¹² m/s, to be told apart. */
    private static final int DIGITS = 7;

    private FieldText() {}

    static String values(String label, BitField field, int count, byte[] frame) {
        return row(label, count, i -> field.value(frame, i));
    }

    static String row(String label, int count, IntFunction<Double> value) {
        return IntStream.range(0, count)
                .mapToObj(value)
                .map(FieldText::number)
                .collect(Collectors.joining(",", label, ""));
    }

    static String number(double value) {
        return Decimals.significant(value, DIGITS);
    }

    static String nameOf(int slot) {
        for (Slots system : SYSTEMS) {
            if (slot >= system.first() && slot <= system.last()) {
                int number = slot - system.first() + system.firstNumber();
                return system.letter() + (number < 10 ? "0" : "") + number;
            }
        }
        return "slot" + slot;
    }
}
