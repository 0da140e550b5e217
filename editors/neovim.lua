-- Starts "lewis lsp" for Maude files, property files and designs. Needs Neovim 0.7 or later.

local client

local function attach(event)
  local ending = vim.fn.fnamemodify(event.match, ":e")
  if ending == "properties" and vim.fn.search([[^\(check\|ltl\)\s.*:\s\|^file\s.*\s\.\s*$]], "nw") == 0 then
    return -- Java's
  end
  if ending ~= "aadl" and ending ~= "pspc" then
    vim.bo.filetype = "maude"
    vim.bo.commentstring = "--- %s"
  end
  local config = { name = "lewis", cmd = { "lewis", "lsp" }, root_dir = vim.fn.getcwd() }
  if vim.lsp.start then
    vim.lsp.start(config)
  else
    if not client or vim.lsp.client_is_stopped(client) then
      client = vim.lsp.start_client(config)
    end
    if not client then
      return -- Neovim has said why
    end
    vim.lsp.buf_attach_client(event.buf, client)
  end
  vim.bo.omnifunc = "v:lua.vim.lsp.omnifunc"
end

vim.api.nvim_create_autocmd({ "BufReadPost", "BufNewFile" }, {
  pattern = { "*.maude", "*.fm", "*.rtmaude", "*.properties", "*.aadl", "*.pspc" },
  callback = attach,
})
