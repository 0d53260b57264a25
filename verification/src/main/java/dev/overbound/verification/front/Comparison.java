package dev.overbound.verification.front;

import java.util.List;

/** One of the paper's figures beside this study's. Lengths are in metres. */
record Comparison(String key, String title, double paper, double here) {
    static List<Comparison> of(FrontStudy study) {
        QuietDay quiet = study.quiet();
        Overtaking low = study.low();
        Overtaking high = study.high();
        return List.of(
                new Comparison(
                        "vpl_rise_at_start_m",
                        "Rise of VPL at the start of the approach",
                        0.5,
                        quiet.approach().differenceMetres()[0]),
                new Comparison(
                        "vpl_rise_50_km_m",
                        "Largest rise of VPL at 50 km",
                        0.8,
                        quiet.far().riseMetres(100)),
                new Comparison(
                        "vpl_rise_5_km_m",
                        "Largest rise of VPL at 5 km",
                        0.1,
                        quiet.near().riseMetres(100)),
                new Comparison(
                        "vpl_rise_5_km_median_m",
                        "Median rise of VPL at 5 km",
                        0.1,
                        quiet.near().riseMetres(50)),
                new Comparison(
                        "s_vert_max",
                        "Largest s_vert",
                        1.8,
                        quiet.worstGeometry(0).leverage()),
                new Comparison("vertical_limit_m", "Vertical limit", 8.4, PaperSetup.verticalLimitMetres()),
                new Comparison("limit_low_m", "Range limit, low satellite", 30, low.middleLimitMetres()),
                new Comparison("limit_high_m", "Range limit, high satellite", 5, high.middleLimitMetres()),
                new Comparison(
                        "error_400_60_m",
                        "Range error, low, 400 m/s and 60 km",
                        4,
                        low.at(400, 60).worstMetres()),
                new Comparison(
                        "error_500_50_m",
                        "Range error, low, 500 m/s and 50 km",
                        5,
                        low.at(500, 50).worstMetres()),
                new Comparison(
                        "error_280_100_m",
                        "Range error, high, 280 m/s and 100 km",
                        5,
                        high.at(280, 100).worstMetres()),
                new Comparison(
                        "error_low_in_turn_m",
                        "Worst, low: width, then speed",
                        5,
                        low.worstInTurn().worstMetres()),
                new Comparison(
                        "error_high_in_turn_m",
                        "Worst, high: width, then speed",
                        5,
                        high.worstInTurn().worstMetres()),
                new Comparison(
                        "error_low_m",
                        "Worst, low: every width and speed",
                        5,
                        low.worst().worstMetres()),
                new Comparison(
                        "error_high_m",
                        "Worst, high: every width and speed",
                        5,
                        high.worst().worstMetres()));
    }

    double percent() {
        return 100 * (here / paper - 1);
    }
}
