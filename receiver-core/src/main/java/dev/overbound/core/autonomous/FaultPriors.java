package dev.overbound.core.autonomous;

import dev.overbound.core.setting.Setting;

/** How likely one constellation's faults are to be present at some time within an hour. Immutable. */
// [impl->req~autonomous.fault-modes~1]
final strictfp class FaultPriors {
    private final double satellite;
    private final double constellation;

    private FaultPriors(double satellite, double constellation) {
        this.satellite = satellite;
        this.constellation = constellation;
    }

    static FaultPriors ofGps(AutonomousSettings settings) {
        return new FaultPriors(
                inAnHour(
                        settings, AutonomousSettings.GPS_SATELLITE_FAULT, AutonomousSettings.GPS_SATELLITE_FAULT_HOURS),
                inAnHour(
                        settings,
                        AutonomousSettings.GPS_CONSTELLATION_FAULT,
                        AutonomousSettings.GPS_CONSTELLATION_FAULT_HOURS));
    }

    static FaultPriors ofGalileo(AutonomousSettings settings) {
        return new FaultPriors(
                inAnHour(
                        settings,
                        AutonomousSettings.GALILEO_SATELLITE_FAULT,
                        AutonomousSettings.GALILEO_SATELLITE_FAULT_HOURS),
                inAnHour(
                        settings,
                        AutonomousSettings.GALILEO_CONSTELLATION_FAULT,
                        AutonomousSettings.GALILEO_CONSTELLATION_FAULT_HOURS));
    }

    /** A fault may be there when the hour starts, or begin during it. */
    private static double inAnHour(AutonomousSettings settings, Setting probability, Setting lastingHours) {
        return settings.get(probability) * (1 + 1 / settings.get(lastingHours));
    }

    /** Of a fault on one given satellite. */
    double ofOne() {
        return satellite;
    }

    /** Of a fault on several of so many satellites in use: a common one, or two by chance. */
    double ofSeveral(int used) {
        double anyOne = used * satellite;
        return used == 0 ? 0 : constellation + anyOne * anyOne / 2;
    }

    /** Of any fault among so many satellites in use. */
    double ofAny(int used) {
        return used == 0 ? 0 : constellation + used * satellite;
    }
}
