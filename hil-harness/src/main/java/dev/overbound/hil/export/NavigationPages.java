package dev.overbound.hil.export;

import dev.overbound.core.bits.Bits;
import dev.overbound.core.orbit.Accuracy;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.orbit.LnavWords;
import dev.overbound.core.orbit.internal.LnavParity;
import dev.overbound.core.time.GpsTime;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Ephemerides as the pages that carry them, each in the 32-bit words in which a chip hands it over. */
final class NavigationPages {
    private static final int SUBFRAME_BYTES = LnavWords.BYTES / 3;
    private static final int URA_BIT = 12;
    private static final int LAST_URA = 14;
    private static final int LAST_SISA = 125;
    private static final int FNAV_CRC_BIT = 214;
    private static final int[] KLOBUCHAR_POWERS = {-30, -27, -24, -24, 11, 14, 16, 16};

    private NavigationPages() {}

    /** Subframes 1 to 3. */
    static List<int[]> lnav(Ephemeris ephemeris, long timeNanos) {
        byte[] data = new byte[LnavWords.BYTES];
        LnavWords.pack(ephemeris, data);
        Bits.MSB_FIRST.put(data, URA_BIT, 4, index(ephemeris.accuracyMetres, Accuracy::uraMetres, LAST_URA));
        return IntStream.range(0, 3)
                .mapToObj(i -> subframe(i + 1, Arrays.copyOfRange(data, i * SUBFRAME_BYTES, data.length), timeNanos))
                .toList();
    }

    /** Page 18 of subframe 4, with no fraction of a second and no leap second announced. */
    static int[] ionosphereUtc(IonosphereUtc parameters, long timeNanos) {
        PageBits page = new PageBits().count(2, 1).count(6, 56);
        for (int i = 0; i < KLOBUCHAR_POWERS.length; i++) {
            page.scaled(8, KLOBUCHAR_POWERS[i], parameters.klobuchar[i]);
        }
        int leapSeconds = parameters.leapSecondsAt(timeNanos);
        page.skip(64).count(8, GpsTime.week(timeNanos)).count(8, leapSeconds);
        page.count(8, GpsTime.week(timeNanos) - 1).count(8, 7).count(8, leapSeconds);
        return subframe(4, page.bytes(), timeNanos);
    }

    /** Pages 1 to 4, without the system's time. The health has its bits where RINEX does. */
    static List<int[]> fnav(Ephemeris e) {
        PageBits clock = new PageBits().count(6, 1).count(6, e.satellite.prn()).count(10, e.issueOfData);
        clock.count(14, minuteOfWeek(e.clockTimeNanos)).scaled(31, -34, e.clockBiasSeconds);
        clock.scaled(21, -46, e.clockDrift).scaled(6, -59, e.clockDriftPerSecond);
        clock.count(8, index(e.accuracyMetres, Accuracy::sisaMetres, LAST_SISA)).skip(41);
        clock.scaled(10, -32, e.groupDelaySeconds)
                .count(2, e.health >> 4)
                .skip(32)
                .count(1, e.health >> 3);

        PageBits second = new PageBits().count(6, 2).count(10, e.issueOfData);
        second.angle(32, -31, e.meanAnomalyRadians).angle(24, -43, e.nodeRadiansPerSecond);
        second.scaled(32, -33, e.eccentricity).scaled(32, -19, e.rootSemiMajorAxis);
        second.angle(32, -31, e.nodeRadians).angle(14, -43, e.inclinationRadiansPerSecond);

        PageBits third = new PageBits().count(6, 3).count(10, e.issueOfData);
        third.angle(32, -31, e.inclinationRadians).angle(32, -31, e.perigeeRadians);
        third.angle(16, -43, e.meanMotionOffsetRadiansPerSecond);
        third.scaled(16, -29, e.cucRadians).scaled(16, -29, e.cusRadians);
        third.scaled(16, -5, e.crcMetres).scaled(16, -5, e.crsMetres).count(14, minuteOfWeek(e.orbitTimeNanos));

        PageBits fourth = new PageBits().count(6, 4).count(10, e.issueOfData);
        fourth.scaled(16, -29, e.cicRadians).scaled(16, -29, e.cisRadians);
        return List.of(clock, second, third, fourth).stream()
                .map(page -> words(page.withCrcAt(FNAV_CRC_BIT)))
                .toList();
    }

    /** Eight words, with the first bit at the top of the first. */
    static int[] words(byte[] bytes) {
        int[] words = new int[8];
        ByteBuffer.wrap(bytes).asIntBuffer().get(words);
        return words;
    }

    /** Ten words with their data upright, and their parity inverted where the last bit sent before was 1. */
    private static int[] subframe(int id, byte[] data, long timeNanos) {
        int[] words = new int[10];
        int count = (int) (GpsTime.secondsOfWeek(timeNanos) / 6);
        int sentBefore = 0;
        for (int i = 0; i < words.length; i++) {
            int bits = i == 0
                    ? 0x8B << 16
                    : i == 1 ? count << 7 | id << 2 : (int) Bits.MSB_FIRST.unsigned(data, 24 * (i - 2), 24);
            // The last two data bits of words 2 and 10 are chosen so that the word ends in two zeros.
            while ((i == 1 || i == 9) && (LnavParity.of(sentBefore, bits) & 3) != 0) {
                bits++;
            }
            int parity = LnavParity.of(sentBefore, bits);
            words[i] = bits << 6 | parity ^ ((sentBefore & 1) == 0 ? 0 : 0x3F);
            sentBefore = parity & 3;
        }
        return words;
    }

    /** The first index that promises no more than the accuracy. With none, it is all ones, which promises nothing. */
    private static int index(double accuracyMetres, IntToDoubleFunction metres, int last) {
        return IntStream.rangeClosed(0, last)
                .filter(index -> metres.applyAsDouble(index) >= accuracyMetres)
                .findFirst()
                .orElse(-1);
    }

    private static long minuteOfWeek(long timeNanos) {
        return Math.round(GpsTime.secondsOfWeek(timeNanos) / 60);
    }
}
