package dev.overbound.verification.bench;

/** The faults behind the costliest epochs that {@code verify campaign --work} has found, as it wrote them. */
final class FoundFaults {
    static final String DFMC = """
            range-step at=20 sat=G18 size=-560000 signal=code band=l5
            range-step at=20 sat=E07 size=-49 signal=both band=l1
            range-step at=18 sat=G14,E13,E15 size=-155000 signal=both band=both
            lost-band at=0 sat=E02 for=19.9
            clock-step at=20 size=0.000575
            slip at=18 sat=G03,G04,G08,G10,G11,G13,G14,G15,G16,G20,E02,E03,E05,E07,E11,E16,E18 l1=19 l5=1""";

    static final String GAST_D = """
            lost-band at=11 sat=all for=8.9
            range-step at=20 sat=G14 size=3230000 signal=both band=l5
            range-step at=20 sat=G23 size=19700 signal=both band=both
            range-step at=20 sat=G01 size=-34.8 signal=both band=both
            clock-step at=20 size=0.00524
            lost-band at=18 sat=all for=1.9
            slip at=18 sat=G26 l1=30 l5=2
            lost-band at=6 sat=G15 for=13.9""";

    static final String L1_SBAS = """
            range-step at=20 size=3000 signal=code band=l1 sat=G01,G02
            lost-satellite at=0 sat=all for=19.9
            lost-messages at=7 share=0.216
            range-step at=20 sat=G05,E18 size=-3660000 signal=code band=both""";

    static final String AUTONOMOUS = """
            range-step at=20 sat=E13,E17 size=11.6 signal=both band=both
            lost-satellite at=8 sat=G01,G03,G04,G05,G07,G08,G10,G13,G14,G15,G19,G20,E01,E02,E04,E05,E06,E09,E10,E15,E16,E18,E19,E20 for=11.9
            range-step at=18 sat=G11,G14,G17,G18,E06,E19 size=52 signal=both band=l1
            range-step at=20 sat=G13 size=-285000 signal=code band=l1
            slip at=20 sat=G09,G20,E11 l1=41 l5=0
            clock-step at=20 size=0.186
            lost-band at=18 sat=G02,G03 for=1.9
            range-step at=20 sat=G04,G16,E16 size=11 signal=both band=l5""";

    static final String MULTI_MODE = """
            range-step at=20 sat=G10,G12,E01,E07,E15,E16 size=-903000 signal=code band=both
            slip at=20 sat=G10,G18,E10 l1=15 l5=1
            range-step at=20 sat=G01,G11,G13,G15,G18,E02,E05,E10,E15,E18 size=32.9 signal=code band=l5
            slip at=20 sat=G01,G02,G03,G04,G05,G06,G07,G08,G09,G10,G11,G12,G13,G14,G15,G16,G17,G18,G19,G20,E01,E02,E03,E04,E05,E06,E07,E08,E09,E10,E11,E12,E13,E14,E15,E16,E17,E19,E20 l1=3 l5=1
            slip at=20 sat=G01,G03,G08,G09,G10,G11,G13,G14,G15,G17,G18,G20,E01,E02,E06,E07,E08,E09,E12,E13,E14,E15,E16,E17,E18,E19,E20 l1=22 l5=0
            range-step at=17 sat=G06,E02,E19 size=20.3 signal=both band=both
            slip at=20 sat=G02,G08,G14,E04,E06,E10,E15,E17,E18,E19 l1=8 l5=1
            lost-satellite at=14 sat=G07,E10,E15 for=5.9""";

    private FoundFaults() {}
}
