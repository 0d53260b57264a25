package dev.overbound.hil.format.navigation;

/** The navigation messages whose records are read. */
public enum Message {
    GPS_LNAV,
    GALILEO_FNAV,
    /** Its orbit is as good as F/NAV's, but its clock is for E1 and E5b. Only its word on E1's health is used. */
    GALILEO_INAV
}
