package dev.overbound.core.chip;

import static dev.overbound.core.orbit.PageText.fields;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.LnavDecoder;
import dev.overbound.core.orbit.PageText;
import dev.overbound.core.time.GpsTime;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;

class PagesTest {
    private final Heard heard = new Heard().feed(Ubx.rawx(1));

    /** With both bits above each word set, as a chip may leave them. */
    private static byte[] lnav(int subframe, String data) {
        ByteBuffer words = Wire.little(40);
        for (int word : PageText.subframe(subframe, 0, Wire.padded(data, 192), LnavDecoder.Form.UPRIGHT)) {
            words.putInt(word | 0xC000_0000);
        }
        return words.array();
    }

    private static byte[] fnav(int type) {
        return Wire.words(Wire.withCrc24(Wire.padded(fields(6, type, 6, type == 1 ? 11 : 0), 214)));
    }

    private static String inav(int alert, int type, int e1Health, int e1Validity) {
        String word =
                Wire.padded(fields(6, type, 61, 0, 2, 3, 2, e1Health, 1, 1, 1, e1Validity), 112) + fields(16, 0x1234);
        return Wire.withCrc24(
                Wire.padded("0" + alert + word.substring(0, 112) + "1" + alert + word.substring(112), 196));
    }

    private static byte[] inavInUbx(int signal, String page) {
        return Ubx.sfrbx(2, 11, signal, Wire.words(Wire.padded(page.substring(0, 114), 128) + page.substring(114)));
    }

    // [utest->req~chip.pages~1]
    @Test
    void pagesOfEitherFormatMakeEphemerides() {
        heard.feed(
                Ubx.sfrbx(0, 5, 0, lnav(1, "")),
                Sbf.page(4017, 7000, 5, 1, lnav(2, "")),
                Ubx.sfrbx(0, 5, 0, lnav(3, "")));
        for (int type = 1; type <= 4; type++) {
            heard.feed(type % 2 == 0 ? Ubx.sfrbx(2, 11, 3, fnav(type)) : Sbf.page(4022, 9000, 81, 1, fnav(type)));
        }
        assertThat(heard.ephemerides).map(e -> e.satellite).containsExactly(Satellite.gps(5), Satellite.galileo(11));
        assertThat(heard.ephemerides).allMatch(e -> e.orbitTimeNanos == GpsTime.of(Wire.WEEK, 0));
    }

    // [utest->req~chip.pages~1]
    @Test
    void theUtcPageIsPassedOnOnce() {
        heard.feed(Ubx.sfrbx(0, 5, 0, lnav(4, Wire.padded(fields(2, 1, 6, 56), 144) + fields(8, 18))));
        heard.feed(Ubx.sfrbx(0, 5, 0, lnav(5, "")));
        assertThat(heard.leapSeconds).containsExactly(18);
    }

    // [utest->req~chip.pages~1]
    @Test
    void badPagesAreCountedAndOtherMessagesAreNot() {
        byte[] bad = lnav(1, "");
        bad[21] ^= 4;
        byte[] cnav = Wire.join(Wire.of(1, 2, 3, 0x8B), new byte[36]);
        heard.feed(Ubx.sfrbx(0, 5, 0, cnav), Ubx.sfrbx(0, 5, 4, bad), Ubx.sfrbx(2, 11, 8, bad));
        heard.feed(Ubx.sfrbx(1, 120, 1, bad), Ubx.sfrbx(3, 5, 0, bad));
        assertThat(heard.count(ChipNotice.BAD_PAGE)).isZero();
        heard.feed(Ubx.sfrbx(0, 5, 0, bad), Ubx.sfrbx(2, 11, 3, bad), Ubx.sfrbx(2, 11, 1, bad));
        assertThat(heard.count(ChipNotice.BAD_PAGE)).isEqualTo(3);
    }

    // [utest->req~chip.health~1]
    @Test
    void wordFiveOfInavChangesTheHealthAtOnce() {
        for (int type = 1; type <= 4; type++) {
            heard.feed(Ubx.sfrbx(2, 11, 3, fnav(type)));
        }
        heard.feed(inavInUbx(1, inav(0, 5, 0, 0)), inavInUbx(1, inav(1, 5, 3, 1)), inavInUbx(1, inav(0, 4, 3, 1)));
        heard.feed(inavInUbx(5, inav(0, 5, 2, 0)), Sbf.page(4023, 9000, 81, 1, Wire.words(inav(0, 5, 0, 1))));
        heard.feed(inavInUbx(0, inav(0, 5, 0, 0)));
        assertThat(heard.ephemerides).map(ephemeris -> ephemeris.health).containsExactly(0, 4, 1, 0);
        assertThat(heard.count(ChipNotice.BAD_PAGE)).isZero();
    }
}
