-- What a tester does in Neovim, on the shop. What it sees is written to the file in $SEEN.
local seen = {}

local function wait(what, condition)
  assert(vim.wait(60000, condition, 10), 'Waited in vain for ' .. what)
end

local function place(text, offset)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search('\\V' .. text) > 0, 'There is no ' .. text)
  vim.fn.cursor(0, vim.fn.col('.') + offset)
end

local function errors()
  return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
end

local function fix_a_name()
  vim.cmd('edit features/cart.feature')
  vim.cmd('%s/"update" of "Compass"/"updaet" of "Compass"/')
  wait('the mistake', function() return #errors() > 0 end)
  place('updaet', 0)
  local mark = errors()[1]
  seen.marked = vim.fn.getline(mark.lnum + 1):sub(mark.col + 1, mark.end_col)
  vim.ui.select = function(choices, _, choose) choose(choices[1], 1) end
  vim.lsp.buf.code_action()
  wait('the fix', function() return #errors() == 0 end)
  seen.fixed = vim.trim(vim.fn.getline('.'))
end

local function complete_a_chain()
  place('When I click "remove"', 0)
  vim.fn.setline('.', '    When I click "rem')
  vim.o.virtualedit = 'onemore'
  vim.fn.cursor(0, vim.fn.col('$'))
  local answers = assert(vim.lsp.buf_request_sync(0, 'textDocument/completion', vim.lsp.util.make_position_params(0, 'utf-16'), 60000))
  for _, item in ipairs(select(2, next(answers)).result.items) do
    if vim.startswith(item.filterText or item.label, 'rem') then
      -- Later versions take snippets, and so are sent one.
      item.textEdit.newText = item.textEdit.newText:gsub('%${1:(.-)}', '%1')
      vim.lsp.util.apply_text_edits({ item.textEdit }, vim.api.nvim_get_current_buf(), 'utf-16')
    end
  end
  seen.completed = vim.trim(vim.fn.getline('.'))
  vim.cmd('s/…/Backpack/')
end

local function rename_an_element()
  place('"quantity" of', 2)
  vim.lsp.buf.rename('how many')
  wait('the new name', function() return vim.fn.getline('.'):find('how many') ~= nil end)
  vim.cmd('silent wall')
end

local ok, problem = pcall(function()
  fix_a_name()
  complete_a_chain()
  rename_an_element()
end)
seen.problem = not ok and problem or nil
vim.fn.writefile({ vim.json.encode(seen) }, vim.env.SEEN)
vim.cmd('qall!')
