package dev.overbound.sbas;

import dev.overbound.core.fixture.TestSky;
import java.util.stream.IntStream;

/** L1 messages built from bit numbers written out here, apart from the layout that the flight code declares. */
final class L1Frames {
    private L1Frames() {}

    static TestFrame type(int type) {
        return new TestFrame().put(8, 6, type);
    }

    static TestFrame mask(int iodp, int... slots) {
        TestFrame frame = type(1).put(224, 2, iodp);
        for (int slot : slots) {
            frame.put(13 + slot, 1, 1);
        }
        return frame;
    }

    /** Zero corrections, with this UDREI in all 13 places. */
    static TestFrame fast(int type, int iodf, int udrei) {
        return type(type)
                .put(14, 2, iodf)
                .row(174, 4, IntStream.generate(() -> udrei).limit(13).toArray());
    }

    /** A type 6 with this IODF for every block, and this UDREI in every place. */
    static TestFrame integrity(int iodf, int udrei) {
        return type(6).row(14, 2, iodf, iodf, iodf, iodf)
                .row(22, 4, IntStream.generate(() -> udrei).limit(51).toArray());
    }

    static TestFrame fastDegradation(int latencySeconds, int indicator) {
        return type(7).put(14, 4, latencySeconds)
                .row(22, 4, IntStream.generate(() -> indicator).limit(51).toArray());
    }

    /** A type 25 with velocity code 0 and zero corrections of the test sky's issue, for up to four places from 1. */
    static TestFrame longTerm(int... places) {
        TestFrame frame = type(25);
        for (int i = 0; i < places.length; i++) {
            frame.put(longTermBit(i), 6, places[i]).put(longTermBit(i) + 6, 8, TestSky.ISSUE);
        }
        return frame;
    }

    /** Where each of the four satellites of such a message starts. */
    static int longTermBit(int number) {
        return 14 + 106 * (number / 2) + 1 + 51 * (number % 2);
    }

    /** A type 25 whose first half has velocity code 1, and a t₀ in steps of 16 s. */
    static TestFrame longTermWithRates(int place, int steps) {
        return type(25).put(14, 1, 1)
                .put(15, 6, place)
                .put(21, 8, TestSky.ISSUE)
                .put(105, 13, steps);
    }

    /** A type 28 for two places, whose δ_UDRE is E44 / 16 in every direction. */
    static TestFrame covariances(int firstPlace, int firstE44, int secondPlace, int secondE44) {
        return type(28).put(16, 6, firstPlace)
                .put(22, 3, 1)
                .put(52, 9, firstE44)
                .put(121, 6, secondPlace)
                .put(127, 3, 1)
                .put(157, 9, secondE44);
    }
}
