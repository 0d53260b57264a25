package dev.overbound.hil.plot;

/**
 * The colours of series: those of Okabe and Ito (2008), which colour-blind readers can tell apart, and a few more. Their
 * vermilion is made redder here, so that a misleading epoch is not taken for an orange alert.
 */
public enum Colour {
    BLUE("#0072b2"),
    ORANGE("#e69f00"),
    GREEN("#009e73"),
    PINK("#cc79a7"),
    SKY("#56b4e9"),
    RED("#d42a1b"),
    INDIGO("#4b3a9b"),
    OLIVE("#999933"),
    WINE("#882255"),
    BROWN("#8c613c"),
    YELLOW("#f0e442"),
    BLACK("#222b36"),
    GREY("#a9b2bd");

    private final String hex;

    Colour(String hex) {
        this.hex = hex;
    }

    /** The colour of the nth series. Grey is kept for what is of no interest. */
    public static Colour nth(int index) {
        return values()[index % GREY.ordinal()];
    }

    String hex() {
        return hex;
    }
}
