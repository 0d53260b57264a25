package dev.overbound.hil.sbas;

import static dev.overbound.hil.sbas.FieldText.nameOf;
import static dev.overbound.hil.sbas.FieldText.number;
import static dev.overbound.hil.sbas.FieldText.row;
import static dev.overbound.hil.sbas.FieldText.values;

import dev.overbound.sbas.message.CorrectionMessage;
import dev.overbound.sbas.message.DegradationMessage;
import dev.overbound.sbas.message.Frame;
import dev.overbound.sbas.message.IntegrityMessage;
import dev.overbound.sbas.message.MaskMessage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** One source's L5 frames in words. It remembers the masks, to name the satellites in the integrity messages. */
final class FrameText {
    private static final List<String> GROUPS = List.of("gps", "glonass", "galileo", "beidou", "sbas");

    private final Map<Integer, List<String>> masks = new HashMap<>();

    String of(byte[] frame) {
        int type = Frame.TYPE.count(frame);
        return switch (type) {
            case Frame.DO_NOT_USE_TYPE -> typeZero(frame);
            case MaskMessage.TYPE -> mask(frame);
            case CorrectionMessage.TYPE -> correction(frame);
            case IntegrityMessage.CHANGES_TYPE, IntegrityMessage.LOW_TYPE, IntegrityMessage.HIGH_TYPE ->
                integrity(type, frame);
            case DegradationMessage.TYPE -> degradation(frame);
            case 39, 40 -> "the SBAS satellite's orbit";
            case 42 -> "time offsets";
            case 47 -> "almanac";
            case 62 -> "test";
            case Frame.NULL_TYPE -> "null";
            default -> "not known";
        };
    }

    private String typeZero(byte[] frame) {
        int carried = IntegrityMessage.carriedType(frame);
        return carried == Frame.DO_NOT_USE_TYPE
                ? "do not use"
                : "do not use; in test mode type " + carried + ": " + integrity(carried, frame);
    }

    private String mask(byte[] frame) {
        List<String> names = IntStream.rangeClosed(1, MaskMessage.SLOTS)
                .filter(slot -> MaskMessage.IN_MASK.count(frame, slot - 1) == 1)
                .mapToObj(FieldText::nameOf)
                .toList();
        int iodm = MaskMessage.IODM.count(frame);
        masks.put(iodm, names);
        return "mask iodm=" + iodm + " " + String.join(" ", names);
    }

    private static String correction(byte[] frame) {
        int slot = CorrectionMessage.SLOT.count(frame);
        if (slot == 0) {
            return "correction for no satellite";
        }
        return "correction " + nameOf(slot)
                + values(" iodn=", CorrectionMessage.IODN, 1, frame)
                + values(" dfrei=", CorrectionMessage.DFREI, 1, frame)
                + values(" xyz_m=", CorrectionMessage.POSITION_METRES, 3, frame)
                + values(" clock_m=", CorrectionMessage.CLOCK_METRES, 1, frame)
                + values(" xyz_m_s=", CorrectionMessage.VELOCITY_METRES_PER_SECOND, 3, frame)
                + values(" clock_m_s=", CorrectionMessage.CLOCK_METRES_PER_SECOND, 1, frame)
                + values(" t_d_s=", CorrectionMessage.SECOND_OF_DAY, 1, frame)
                + values(" scale_exponent=", CorrectionMessage.SCALE_EXPONENT, 1, frame)
                + values(" diagonal=", CorrectionMessage.DIAGONAL, 4, frame)
                + values(" off_diagonal=", CorrectionMessage.OFF_DIAGONAL, 6, frame)
                + values(" delta_r_corr=", CorrectionMessage.RATE_SHARE, 1, frame);
    }

    private String integrity(int type, byte[] frame) {
        int iodm = MaskMessage.IODM.count(frame);
        List<String> names = masks.getOrDefault(
                iodm,
                IntStream.rangeClosed(1, MaskMessage.MOST_SATELLITES)
                        .mapToObj(index -> "#" + index)
                        .toList());
        List<String> states = type == IntegrityMessage.CHANGES_TYPE ? changes(frame) : dfreis(type, frame);
        int first = type == IntegrityMessage.HIGH_TYPE ? IntegrityMessage.LOW_INDICES : 0;
        StringJoiner text = new StringJoiner(" ").add("dfrei iodm=" + iodm);
        for (int i = 0; i < states.size() && first + i < names.size(); i++) {
            text.add(names.get(first + i) + ":" + states.get(i));
        }
        return text.toString();
    }

    private static List<String> dfreis(int type, byte[] frame) {
        int low = IntegrityMessage.LOW_INDICES;
        return IntStream.range(0, type == IntegrityMessage.LOW_TYPE ? low : MaskMessage.MOST_SATELLITES - low)
                .mapToObj(i -> Integer.toString(IntegrityMessage.DFREI.count(frame, i)))
                .toList();
    }

    private static List<String> changes(byte[] frame) {
        List<String> states = new ArrayList<>();
        int taken = 0;
        for (int i = 0; i < MaskMessage.MOST_SATELLITES; i++) {
            int change = IntegrityMessage.DFRECI.count(frame, i);
            if (change == IntegrityMessage.DFRECI_NEW && taken < IntegrityMessage.NEW_DFREIS) {
                states.add(Integer.toString(IntegrityMessage.NEW_DFREI.count(frame, taken++)));
            } else if (change == IntegrityMessage.DFRECI_UNCHANGED || change == IntegrityMessage.DFRECI_BUMP) {
                states.add(change == IntegrityMessage.DFRECI_BUMP ? "+1" : "=");
            } else {
                states.add(Integer.toString(IntegrityMessage.DO_NOT_USE));
            }
        }
        return states;
    }

    private static String degradation(byte[] frame) {
        StringBuilder text = new StringBuilder("degradation")
                .append(values(" i_valid_32_s=", DegradationMessage.CORRECTION_VALID_SECONDS, 1, frame))
                .append(values(" i_valid_39_s=", DegradationMessage.SBAS_ORBIT_VALID_SECONDS, 1, frame))
                .append(values(" c_er_m=", DegradationMessage.EN_ROUTE_METRES, 1, frame))
                .append(values(" c_cov=", DegradationMessage.COVARIANCE_ALLOWANCE, 1, frame));
        for (int group = 0; group < GROUPS.size(); group++) {
            text.append(" " + GROUPS.get(group) + "=")
                    .append(number(DegradationMessage.INTERVAL_SECONDS.value(frame, group)) + ",")
                    .append(number(DegradationMessage.STEP_METRES.value(frame, group)) + ",")
                    .append(number(DegradationMessage.RATE_METRES_PER_SECOND.value(frame, group)));
        }
        return text.append(row(
                        " sigma_dfre_m=",
                        IntegrityMessage.DO_NOT_USE,
                        dfrei -> DegradationMessage.sigmaMetres(dfrei, DegradationMessage.SIGMA.count(frame, dfrei))))
                .append(values(" time_reference=", DegradationMessage.TIME_REFERENCE, 1, frame))
                .append(values(" selector=", DegradationMessage.SELECTOR, 1, frame))
                .toString();
    }
}
