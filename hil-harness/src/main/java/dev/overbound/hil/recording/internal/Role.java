package dev.overbound.hil.recording.internal;

/** What a value is for in a replay of recordings, with its option and its key in a scenario. */
public enum Role {
    OBS("--obs", "obs"),
    NAV("--nav", "nav"),
    SBAS("--sbas", "sbas"),
    REFERENCE("--reference", "reference"),
    VDB("--vdb", "vdb"),
    TRUTH("--truth", "truth"),
    FAS("--fas", "fas"),
    COURSE("--course", "course_deg"),
    GPA("--gpa", "gpa_deg");

    private final String option;
    private final String key;

    Role(String option, String key) {
        this.option = option;
        this.key = key;
    }

    public String option() {
        return option;
    }

    public String key() {
        return key;
    }
}
