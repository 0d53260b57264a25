package dev.overbound.verification.soak;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.orbit.FnavDecoder;
import dev.overbound.core.orbit.LnavDecoder;
import dev.overbound.core.orbit.PageResult;
import dev.overbound.sbas.DfmcSettings;
import java.util.List;

/** Flight code that only the tests put in a {@link Probe}. */
final class Subjects {
    /** Kinds of call, beyond those of {@link Call}. */
    static final int LNAV = 100;

    static final int FNAV = 101;
    static final int PREDICT_CANBERRA = 102;
    static final int PREDICT_KAMAKURA = 103;

    private Subjects() {}

    static Counts run(Isolation isolation, Class<? extends Subject> subject, Isolation.Script script) {
        return isolation.run(subject, List.of(subject.getName()), script);
    }

    /** A DFMC receiver that listens to SouthPAN in test mode, and predicts. */
    static final class Predictions extends Subject.Service {
        private final Vector3 canberra = new Vector3(-4467103.4, 2683039.5, -3666948.5);
        private final Vector3 kamakura = new Vector3(-3962108.673, 3381309.574, 3668678.638);

        Predictions() {
            super(DfmcSettings.approach().with(DfmcSettings.PRN, 122).with(DfmcSettings.TEST_MODE, 1));
        }

        @Override
        void make(Call call) {
            if (call.kind == PREDICT_CANBERRA || call.kind == PREDICT_KAMAKURA) {
                read(port.predict(call.timeNanos, call.kind == PREDICT_CANBERRA ? canberra : kamakura));
            } else {
                super.make(call);
            }
        }
    }

    static final class Pages extends Subject {
        private final LnavDecoder lnav = new LnavDecoder(LnavDecoder.Form.UPRIGHT);
        private final FnavDecoder fnav = new FnavDecoder();
        private final int[] words = new int[10];

        @Override
        void make(Call call) {
            for (int i = 0; i < Integer.BYTES * words.length; i++) {
                words[i / Integer.BYTES] = words[i / Integer.BYTES] << Byte.SIZE | call.bytes[i] & 0xFF;
            }
            PageResult result = call.kind == LNAV
                    ? lnav.onSubframe(call.prn, call.timeNanos, words, call.ephemeris)
                    : fnav.onPage(call.prn, call.timeNanos, call.bytes, call.ephemeris);
            if (result == PageResult.EPHEMERIS) {
                results++;
                usable += call.ephemeris.health == 0 ? 1 : 0;
            }
        }
    }

    /** Allocates, to show that the probe sees it. */
    static final class Control extends Subject {
        private byte[] kept = new byte[0];

        @Override
        void make(Call call) {
            results += kept.length;
            kept = new byte[1];
        }
    }
}
