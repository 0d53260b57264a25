package dev.overbound.core.approach;

/** Lets tests in other packages choose deviations. */
public final class PosedDeviations {
    private PosedDeviations() {}

    public static void set(Deviations deviations, double leftMetres, double leftDdm, double upMetres, double upDdm) {
        deviations.setLateral(leftMetres, leftDdm / 0.155, leftDdm);
        deviations.setVertical(upMetres, upDdm / 0.175, upDdm);
    }
}
