package dev.overbound.core.approach;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.solution.FieldSink;
import dev.overbound.core.solution.SatelliteReport;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MayFlyTest {
    /** A subclass as release 0.1.0 allowed it, which knows nothing of levels. */
    private static class Released extends Solution {
        private final boolean offered;

        Released(boolean offered) {
            super(new SatelliteReport[0]);
            this.offered = offered;
        }

        @Override
        public Status service() {
            return Reason.NONE;
        }

        @Override
        public boolean offersService() {
            return offered;
        }

        @Override
        protected void writeServiceFields(FieldSink sink) {
            // It has none.
        }
    }

    // [utest->req~core.may-fly~1]
    @ParameterizedTest
    @CsvSource({
        // The level offered and the one wanted; test mode; the two deviations; and the answer.
        "LPV_200,LPV,false,0,0,true",
        "LPV_200,LPV_200,true,0,0,false",
        "LPV_200,NPA,true,0,0,false",
        "LPV,LPV_200,false,0,0,false",
        "GAST_D,GAST_D,false,0,NaN,false",
        "GAST_D,GAST_C,false,NaN,0,false",
        "LPV,NPA,false,NaN,NaN,true",
        "LPV,NONE,false,0,0,false",
        "LPV,,false,0,0,false"
    })
    void onlyAnOfferedLevelWithItsGuidanceMayBeFlown(
            Level offered, Level wanted, boolean testMode, double lateral, double vertical, boolean expected) {
        Solution solution = new Released(true) {
            @Override
            public Level level() {
                return offered;
            }

            @Override
            public boolean isTestMode() {
                return testMode;
            }
        };
        solution.deviations().setLateral(lateral, lateral, lateral);
        solution.deviations().setVertical(vertical, vertical, vertical);
        assertThat(solution.mayFly(wanted)).isEqualTo(expected);
    }

    // [utest->req~core.level~1]
    @Test
    void aSubclassThatKnowsNoLevelsHasTheLowest() {
        assertThat(new Released(true).mayFly(Level.EN_ROUTE)).isTrue();
        assertThat(new Released(true).mayFly(Level.TERMINAL)).isFalse();
        assertThat(new Released(false).level()).isEqualTo(Level.NONE);
        assertThat(new Released(true).source()).isEqualTo(PositionSource.AUTONOMOUS);
        assertThat(new Released(false).source()).isEqualTo(PositionSource.NONE);
    }
}
