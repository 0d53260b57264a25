package dev.overbound.verification.trace;

import java.util.List;

/**
 * A statement with all that is linked to it.
 *
 * @param children the IDs of the requirements that name it as their parent
 * @param shortfall why it is not verified, or empty if it is
 */
record Requirement(
        Statement statement,
        List<String> children,
        List<Evidence.Code> code,
        List<Evidence.Trial> trials,
        String shortfall) {
    String id() {
        return statement.id();
    }

    boolean isVerified() {
        return shortfall.isEmpty();
    }

    String verdict() {
        return isVerified() ? "verified" : "not verified: " + shortfall;
    }
}
