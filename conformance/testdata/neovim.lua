-- Edits the files of TestNeovim as a user would. An error leaves Neovim with a status other than 0.

local function await(what, holds)
  assert(vim.wait(60000, holds, 10), "waited in vain for " .. what)
end

local function ask(method, params)
  local _, answer = next(assert(vim.lsp.buf_request_sync(0, method, params, 60000)))
  assert(not answer.error, vim.inspect(answer.error))
  return answer.result
end

local function at(pattern)
  assert(vim.fn.search(pattern, "cw") > 0, pattern)
  return vim.lsp.util.make_position_params(0, "utf-16")
end

local function has(text, part)
  assert(text:find(part, 1, true), part .. " is not in " .. text)
end

local function run(n)
  local lenses = ask("textDocument/codeLens", { textDocument = vim.lsp.util.make_text_document_params() })
  return ask("workspace/executeCommand", { command = lenses[n].command.command, arguments = lenses[n].command.arguments })
end

local function errors(buffer, n)
  await(n .. " diagnostics", function() return #vim.diagnostic.get(buffer) == n end)
  return vim.diagnostic.get(buffer)
end

local function main()
  vim.o.hidden = true
  vim.cmd("edit main.maude")
  local top = vim.api.nvim_get_current_buf()
  has(errors(top, 1)[1].message, "count.maude:4: no parse: cuont is not declared")

  -- A fix in the loaded file, which has CRLF and wide characters, reaches the other without a save.
  vim.cmd("edit count.maude")
  local fault = errors(0, 1)[1]
  assert(vim.fn.getline(fault.lnum + 1):sub(fault.col + 1, fault.end_col) == "cuont")
  at("cuont")
  local params = vim.lsp.util.make_range_params(0, "utf-16")
  params.context = { diagnostics = {} }
  vim.lsp.util.apply_workspace_edit(ask("textDocument/codeAction", params)[1].edit, "utf-16")
  errors(0, 0)
  errors(top, 0)
  assert(#ask("textDocument/references", vim.tbl_extend("force", at("count"), { context = { includeDeclaration = false } })) == 5)
  assert(ask("textDocument/documentSymbol", { textDocument = params.textDocument })[1].name == "COUNT")

  vim.cmd("buffer main.maude")
  has(ask("textDocument/hover", at("+")).contents.value, "(1 + (2 * 3)) : NzNat")
  has(ask("textDocument/definition", at("count("))[1].uri, "count.maude")
  assert(ask("textDocument/completion", at([[cou\zsnt(]])).items[1].label == "count")
  local output = run(1)
  has(output, "result State: count(7)")
  assert(not output:find("rewrite in"), output)
  has(run(2), "result State: count(2)")
  has(run(3), "unknown")

  vim.cmd("edit count.properties")
  await("the client", function() return vim.lsp.buf_is_attached(0, 1) end)
  vim.fn.append("$", "ltl moves : <> {'up} .")
  output = run(2)
  has(output, "true     moves")
  assert(not output:find("stuck"), output)

  vim.cmd("edit design.aadl")
  has(errors(0, 1)[1].message, "expected `end T`")
  assert(vim.fn.filereadable("touched") == 0)
end

local ok, failure = xpcall(main, debug.traceback)
io.stdout:write(ok and "done\n" or failure)
vim.cmd(ok and "qall!" or "cquit!")
