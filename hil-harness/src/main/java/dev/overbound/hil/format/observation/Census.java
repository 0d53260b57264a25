package dev.overbound.hil.format.observation;

import dev.overbound.core.measurement.Constellation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Counts what epochs read with {@link SignalPlan#L1_L5} hold, to say what they lack for each service. */
public final class Census {
    private static final int SATELLITES_FOR_A_FIX = 4;

    private final CarrierAudit l1Carriers = new CarrierAudit("L1");
    private final CarrierAudit l5Carriers = new CarrierAudit("L5");
    private long sbasEpochs;
    private long gbasEpochs;
    private boolean anyCarrier;
    private boolean anyL5;
    private long strengths;
    private double strengthSum;

    public void add(ObservationEpoch epoch) {
        int gps = 0;
        int gpsDual = 0;
        int galileoDual = 0;
        for (Observation observation : epoch.observations()) {
            Tracking l1 = observation.first();
            Tracking l5 = observation.second();
            anyCarrier |= !Double.isNaN(l1.carrierMetres()) || !Double.isNaN(l5.carrierMetres());
            l1Carriers.add(observation.satellite(), l1);
            l5Carriers.add(observation.satellite(), l5);
            anyL5 |= !l5.isEmpty();
            strengths += l1.cn0DbHz() > 0 ? 1 : 0;
            strengthSum += l1.cn0DbHz();
            int dual = l1.isComplete() && l5.isComplete() ? 1 : 0;
            if (observation.satellite().constellation() == Constellation.GPS) {
                gps += l1.isComplete() ? 1 : 0;
                gpsDual += dual;
            } else {
                galileoDual += dual;
            }
        }
        gbasEpochs += gps >= SATELLITES_FOR_A_FIX ? 1 : 0;
        int secondClock = gpsDual > 0 && galileoDual > 0 ? 1 : 0;
        sbasEpochs += gpsDual + galileoDual >= SATELLITES_FOR_A_FIX + secondClock ? 1 : 0;
    }

    /** Those with enough satellites for a fix on both bands. */
    public long sbasEpochs() {
        return sbasEpochs;
    }

    /** Those with enough GPS satellites for a fix on L1. */
    public long gbasEpochs() {
        return gbasEpochs;
    }

    public boolean hasCarrier() {
        return anyCarrier;
    }

    public boolean hasL5() {
        return anyL5;
    }

    /** Of the L1 signals that have one, in the file's unit; NaN if none has. */
    public double meanStrength() {
        return strengths == 0 ? Double.NaN : strengthSum / strengths;
    }

    /** Empty if the epochs will do. */
    public List<String> lacksForSbas() {
        List<String> lacks =
                lacks(anyL5, sbasEpochs, "an epoch with enough satellites that have both bands' code and carrier");
        lacksOfL5Carriers().ifPresent(lacks::add);
        return lacks;
    }

    /** Empty if the epochs will do, as an aircraft's or a reference receiver's. */
    public List<String> lacksForGbas() {
        return lacks(true, gbasEpochs, "an epoch with four GPS satellites that have L1 C/A code and carrier");
    }

    /**
     * Returns why the L1 and E1 carriers that the epochs have are of no use, if that is so.
     *
     * @since 0.2.0
     */
    public Optional<String> lacksOfL1Carriers() {
        return l1Carriers.lack();
    }

    /**
     * Returns why the L5 and E5a carriers that the epochs have are of no use, if that is so.
     *
     * @since 0.2.0
     */
    public Optional<String> lacksOfL5Carriers() {
        return l5Carriers.lack();
    }

    private List<String> lacks(boolean hasBands, long epochs, String fitEpoch) {
        List<String> lacks = new ArrayList<>();
        if (!anyCarrier) {
            lacks.add("carrier phase");
        }
        if (!hasBands) {
            lacks.add("GPS L5 or Galileo E5a");
        }
        if (lacks.isEmpty() && epochs == 0) {
            lacks.add(fitEpoch);
        }
        l1Carriers.lack().ifPresent(lacks::add);
        return lacks;
    }
}
