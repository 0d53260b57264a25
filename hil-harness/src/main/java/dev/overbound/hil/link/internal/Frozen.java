package dev.overbound.hil.link.internal;

import dev.overbound.core.solution.Solution;
import dev.overbound.gbas.GbasSolution;
import dev.overbound.sbas.DfmcSolution;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The settings and fields that release 0.1.0 sent for each service, in its order. They never change. Whatever else a
 * receiver has is a later one, which travels only where the other end can take it.
 */
// [impl->req~link.released~1]
public enum Frozen {
    SBAS(Names.SBAS_KEYS, Names.SBAS_FIELDS, Names.SBAS_SATELLITE_FIELDS),
    GBAS(Names.GBAS_KEYS, Names.GBAS_FIELDS, Names.GBAS_SATELLITE_FIELDS),
    /** Of any later service. */
    NOTHING;

    private final List<String> keys;
    private final FieldNames fields;

    Frozen(String ownKeys, String ownFields, String ownSatelliteFields) {
        keys = words(Names.FIRST_KEYS, ownKeys, Names.LAST_KEYS);
        fields = new FieldNames(words(Names.FIELDS, ownFields), words(Names.SATELLITE_FIELDS, ownSatelliteFields));
    }

    Frozen() {
        keys = Collections.emptyList();
        fields = FieldNames.NONE;
    }

    /** Takes the service's number in a HELLO. */
    public static Frozen of(int service) {
        return service == 1 ? SBAS : service == 2 ? GBAS : NOTHING;
    }

    public static Frozen of(Solution solution) {
        return solution instanceof DfmcSolution ? SBAS : solution instanceof GbasSolution ? GBAS : NOTHING;
    }

    public List<String> keys() {
        return keys;
    }

    public FieldNames fields() {
        return fields;
    }

    private static List<String> words(String... parts) {
        return Collections.unmodifiableList(
                Arrays.asList(String.join(" ", parts).split(" ")));
    }

    private static final class Names {
        static final String FIRST_KEYS =
                "channels settle_s elevation_mask_deg least_cn0_dbhz gap_s slip_geometry_free_m slip_wide_lane_cycles"
                        + " slip_code_carrier_m slip_carriers_m divergence_time_s divergence_limit_m_s delay_rate_time_s"
                        + " delay_rate_limit_m_s monitor_hold_s residual_false_alert exclusion_hold_s";
        static final String SBAS_KEYS =
                "approach test_mode prn sources geoid_height_m type_37_timeout_s autoland_val_m any_time_reference"
                        + " selector_1 dual_multipath dual_multipath_floor_m dual_multipath_excess_m dual_multipath_scale_deg"
                        + " higher_order l5_code_bias_m";
        static final String GBAS_KEYS =
                "gast_d channel_number dual_frequency ephemeris_crc message_timeout_s message_timeout_d_s"
                        + " message_timeout_low_s low_height_m correction_age_s obey_dmax no_late_return flying_speed_m_s"
                        + " least_satellites_d air_noise_floor_m air_noise_excess_m air_noise_scale_deg air_multipath_factor"
                        + " assumed_speed_m_s k_ffmd_1 k_ffmd_2 k_ffmd_3 k_ffmd_4 k_md_2 k_md_3 k_md_4 off_path_full_scales"
                        + " monitor_dsigma_range monitor_dsigma_position monitor_reference_fault monitor_geometry"
                        + " monitor_gradient_error monitor_bias_approach monitor_correction_magnitude monitor_dual_frequency"
                        + " dsigma_range_limit_m dsigma_hold_s dsigma_position_limit_m reference_fault_k dual_smoothing_noise_m"
                        + " svert_limit svert2_limit slat_limit slat2_limit touchdown_m flight_error_95_m navigation_error_95_m"
                        + " bias_approach_k correction_magnitude_limit_m dual_frequency_k subset_depth subset_candidates";
        static final String LAST_KEYS =
                "lever_forward_m lever_right_m lever_down_m attitude_timeout_s lateral_full_scale_ddm"
                        + " vertical_full_scale_ddm vertical_full_scale_gpa fly_right_positive glide_cone_offset_m"
                        + " volume_half_width_m volume_wide_deg volume_wide_m volume_narrow_deg volume_narrow_m volume_floor_gpa"
                        + " volume_ceiling_gpa volume_ceiling_deg";

        static final String FIELDS =
                "service reason sats_used x_m y_m z_m lat_deg lon_deg height_m hpl_m vpl_m east_m_s north_m_s up_m_s"
                        + " gps_clock_m galileo_clock_m residual_statistic residual_threshold";
        static final String SBAS_FIELDS =
                "mode sbas_prn test_mode guidance_reason hal_m val_m distance_m lateral_m vertical_m lateral_ddm"
                        + " vertical_ddm";
        static final String GBAS_FIELDS =
                "selected_service ionosphere_free reference_receivers refused_blocks vpl_h0_m vpl_h1_m veb_m val_m"
                        + " dv_m svert_max svert2 sigma_vert_m lpl_m lpl_h0_m lpl_h1_m leb_m lal_m dl_m slat_max slat2"
                        + " sigma_lat_m lateral_ddm vertical_ddm lateral_m vertical_m distance_m threshold_height_m"
                        + " in_service_volume divergence_statistic divergence_threshold dsigma_range_statistic"
                        + " dsigma_range_threshold correction_magnitude_statistic correction_magnitude_threshold"
                        + " dsigma_position_statistic dsigma_position_threshold reference_fault_statistic"
                        + " reference_fault_threshold svert_statistic svert_threshold svert2_statistic svert2_threshold"
                        + " slat_statistic slat_threshold slat2_statistic slat2_threshold gradient_error_statistic"
                        + " gradient_error_threshold bias_approach_statistic bias_approach_threshold dual_frequency_statistic"
                        + " dual_frequency_threshold";

        static final String SATELLITE_FIELDS = "status az_deg el_deg sigma_m residual_m sigma_tropo_m sigma_air_m";
        static final String SBAS_SATELLITE_FIELDS = "dfrei delta_dfre eps_corr_m sigma_dfc_m sigma_uire_m";
        static final String GBAS_SATELLITE_FIELDS =
                "sigma_pr_gnd_m sigma_iono_m s_vert s_lat corrected_range_m divergence_m_s smoothing_difference_m";
    }
}
