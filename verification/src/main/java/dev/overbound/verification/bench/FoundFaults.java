package dev.overbound.verification.bench;

/** The faults behind the costliest epochs that {@code verify campaign --work} has found, as it wrote them. */
final class FoundFaults {
    static final String DFMC = """
            lost-band at=9 sat=G17,E02,E05,E16 for=10.9
            clock-step at=20 size=0.00254
            range-step at=20 sat=G01,G08 size=-225 signal=both band=both
            range-step at=20 sat=G08,G09,G13,G18,E02,E14 size=-966000 signal=both band=l1
            slip at=20 sat=G11 l1=4 l5=3
            lost-satellite at=19 sat=G13 for=0.9
            range-step at=19 sat=G07,G13,E01 size=38.7 signal=both band=both
            range-step at=20 sat=G09,E09 size=-4480000 signal=code band=l5""";

    static final String GAST_D = """
            range-step at=20 sat=G14 size=3230000 signal=both band=l5
            range-step at=20 sat=G23 size=19700 signal=both band=both
            range-step at=20 sat=G01 size=-34.8 signal=both band=both
            range-step at=20 sat=G18 size=-3.16 signal=both band=both
            range-step at=20 sat=G08,G13 size=68.9 signal=code band=l5
            clock-step at=20 size=0.0004
            slip at=18 sat=G03 l1=2 l5=1
            lost-messages at=6 share=0.567""";

    static final String L1_SBAS = """
            lost-satellite at=0 sat=all for=19.9
            range-step at=20 sat=G05,E18 size=-3660000 signal=code band=both
            range-step at=20 sat=G14 size=-249000 signal=code band=both
            lost-messages at=7 share=0.272
            lost-messages at=4 share=0.204""";

    static final String AUTONOMOUS = """
            lost-satellite at=8 sat=G01,G03,G04,G05,G07,G08,G10,G13,G14,G15,G19,G20,E01,E02,E04,E05,E06,E09,E10,E15,E16,E18,E19,E20 for=11.9
            range-step at=18 sat=G11,G14,G17,G18,E06,E19 size=52 signal=both band=l1
            range-step at=20 sat=G13 size=-285000 signal=code band=l1
            slip at=20 sat=G09,G20,E11 l1=41 l5=0
            clock-step at=20 size=0.186
            lost-band at=18 sat=G02,G03 for=1.9
            range-step at=20 sat=G08,G09,G17,G18,G19,E03,E05,E08,E14,E17 size=-9.75 signal=both band=both
            slip at=20 sat=E06,E13 l1=45 l5=1""";

    static final String MULTI_MODE = """
            range-step at=20 sat=G10,G12,E01,E07,E15,E16 size=-903000 signal=code band=both
            slip at=20 sat=G01,G02,G03,G04,G05,G06,G07,G08,G09,G10,G11,G12,G13,G14,G15,G16,G17,G18,G19,G20,E01,E02,E03,E04,E05,E06,E07,E08,E09,E10,E11,E12,E13,E14,E15,E16,E17,E19,E20 l1=3 l5=1
            slip at=20 sat=G01,G03,G08,G09,G10,G11,G13,G14,G15,G17,G18,G20,E01,E02,E06,E07,E08,E09,E12,E13,E14,E15,E16,E17,E18,E19,E20 l1=22 l5=0
            range-step at=17 sat=G06,E02,E19 size=20.3 signal=both band=both
            lost-satellite at=14 sat=G07,E10,E15 for=5.9
            range-step at=20 sat=G03,G14,G15,E06,E20 size=9.78 signal=code band=both
            range-step at=18 sat=G03,G13,E12 size=-2110000 signal=code band=both
            range-step at=20 sat=G11,G17 size=-31.9 signal=both band=l5""";

    private FoundFaults() {}
}
