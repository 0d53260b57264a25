package dev.overbound.core.autonomous;

/** How good the outcome of one kind of range is, so that the better of the two can be kept. */
// [impl->req~autonomous.model-choice~1]
final strictfp class Merit {
    /** From the worst to the best. A known fault outranks a position that cannot show whether it has that fault. */
    enum Grade {
        NO_POSITION,
        NO_BOUND,
        FAULT,
        BOUND
    }

    private Grade grade = Grade.NO_POSITION;
    private double cost;

    void clear() {
        grade = Grade.NO_POSITION;
        cost = Double.POSITIVE_INFINITY;
    }

    /** Takes the new outcome, and returns true, if its grade is better, or is the same and its cost is less. */
    boolean improveTo(Grade newGrade, double newCost) {
        boolean better = newGrade == grade ? newCost < cost : newGrade.ordinal() > grade.ordinal();
        if (better) {
            grade = newGrade;
            cost = newCost;
        }
        return better;
    }
}
