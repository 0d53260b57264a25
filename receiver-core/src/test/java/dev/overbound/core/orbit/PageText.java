package dev.overbound.core.orbit;

import dev.overbound.core.orbit.LnavDecoder.Form;
import java.util.Arrays;

/** Navigation messages written as strings of binary digits, field after field, as their documents list them. */
public final class PageText {
    /** Each row: which of the last word's bits, 29 or 30, and then which data bits, a parity bit sums. */
    private static final int[][] PARITY = {
        {29, 1, 2, 3, 5, 6, 10, 11, 12, 13, 14, 17, 18, 20, 23},
        {30, 2, 3, 4, 6, 7, 11, 12, 13, 14, 15, 18, 19, 21, 24},
        {29, 1, 3, 4, 5, 7, 8, 12, 13, 14, 15, 16, 19, 20, 22},
        {30, 2, 4, 5, 6, 8, 9, 13, 14, 15, 16, 17, 20, 21, 23},
        {30, 1, 3, 5, 6, 7, 9, 10, 14, 15, 16, 17, 18, 21, 22, 24},
        {29, 3, 5, 6, 8, 9, 10, 11, 13, 15, 19, 22, 23, 24}
    };

    private PageText() {}

    /** Takes pairs of a width and a value. */
    public static String fields(long... widthsAndValues) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < widthsAndValues.length; i += 2) {
            for (long bit = widthsAndValues[i] - 1; bit >= 0; bit--) {
                text.append(widthsAndValues[i + 1] >> bit & 1);
            }
        }
        return text.toString();
    }

    public static int[] subframe(int id, int alert, String data, Form form) {
        String bits = fields(8, 0x8B, 16, 0, 17, 100_000, 1, alert, 1, 1, 3, id, 2, 0) + data;
        int[] words = new int[10];
        int before = 0;
        for (int w = 0; w < words.length; w++) {
            int source = Integer.parseInt(bits.substring(24 * w, 24 * w + 24), 2);
            int sent = (before & 1) == 0 ? source : ~source & 0xFFFFFF;
            for (int[] row : PARITY) {
                int sum = Arrays.stream(row, 1, row.length)
                        .map(bit -> source >> 24 - bit)
                        .sum();
                sent = sent << 1 | (sum + (before >> 30 - row[0])) & 1;
            }
            words[w] = form == Form.UPRIGHT && (before & 1) != 0 ? ~sent : sent;
            before = sent;
        }
        return words;
    }

    public static byte[] bytes(String bits) {
        byte[] bytes = new byte[(bits.length() + 7) / 8];
        for (int i = 0; i < bits.length(); i++) {
            bytes[i / 8] |= (byte) (bits.charAt(i) - '0' << 7 - i % 8);
        }
        return bytes;
    }

    /** The orbit that both decoders' tests send. */
    public static Ephemeris orbit() {
        double semicircle = 3.1415926535898;
        Ephemeris e = new Ephemeris();
        e.crsMetres = -2400 * 0x1p-5;
        e.meanMotionOffsetRadiansPerSecond = 12_000 * 0x1p-43 * semicircle;
        e.meanAnomalyRadians = -1_400_000_000 * 0x1p-31 * semicircle;
        e.cucRadians = -2100 * 0x1p-29;
        e.eccentricity = 2_200_000_000L * 0x1p-33;
        e.cusRadians = 4300 * 0x1p-29;
        e.rootSemiMajorAxis = 2_702_000_000L * 0x1p-19;
        e.cicRadians = 107 * 0x1p-29;
        e.nodeRadians = 1_800_000_001 * 0x1p-31 * semicircle;
        e.cisRadians = -161 * 0x1p-29;
        e.inclinationRadians = 656_000_000 * 0x1p-31 * semicircle;
        e.crcMetres = 7360 * 0x1p-5;
        e.perigeeRadians = -615_000_000 * 0x1p-31 * semicircle;
        e.nodeRadiansPerSecond = -22_400 * 0x1p-43 * semicircle;
        e.inclinationRadiansPerSecond = -840 * 0x1p-43 * semicircle;
        return e;
    }
}
