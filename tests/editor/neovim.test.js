// Runs the set-up that docs/editors.md gives, in a real Neovim.
import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { shell } from "../support/cli.js";
import { folder, root } from "../support/folders.js";
import { available } from "../support/tools.js";

const SESSION = `
local function lines() return vim.api.nvim_buf_get_lines(0, 0, -1, false) end
local function ask(method, params)
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 60000))
  return answer.result
end
local function at(line, column)
  vim.api.nvim_win_set_cursor(0, { line, column })
  return vim.lsp.util.make_position_params(0, "utf-16")
end
local seen = {}
vim.cmd("edit main.bcl")
vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end)
seen.diagnostic = vim.diagnostic.get(0)[1].code
seen.hover = ask("hover", at(3, 1)).contents.value
vim.api.nvim_buf_set_lines(0, 3, 4, false, { "PUTS é😀 $n" })
vim.wait(60000, function() return #vim.diagnostic.get(0) == 0 end)
seen.left = #vim.diagnostic.get(0)
seen.completion = ask("completion", at(4, 13))[1].label
vim.lsp.util.apply_workspace_edit(ask("rename", vim.tbl_extend("force", at(4, 13), { newName = "count" })), "utf-16")
vim.lsp.util.apply_text_edits(ask("formatting", vim.lsp.util.make_formatting_params()), vim.api.nvim_get_current_buf(), "utf-16")
seen.lines = lines()
io.stdout:write(vim.fn.json_encode(seen))
`;

test.runIf(available("Neovim", !spawnSync("nvim", ["--version"]).error))(
  "Neovim checks, explains, renames and formats",
  () => {
    const cwd = folder({
      "init.lua": /```lua\n(.*?)```/s.exec(readFileSync(join(root, "docs/editors.md"), "utf8"))[1],
      "session.lua": SESSION,
      "bin/bcl": '#!/bin/sh\nexec "$NODE" "$BCL" "$@"\n',
      "package.json": "{}",
      "lib.blb": "# Says hello.\nPROC greet WITH who DO END\n",
      "main.bcl": "SOURCE lib.blb\nFOREACH n IN 1 2 DO\ngreet   $n\nPUTZ\nEND\n",
    });
    chmodSync(join(cwd, "bin/bcl"), 0o755);
    const homes = ["CONFIG", "DATA", "CACHE", "STATE"].map((kind) => `XDG_${kind}_HOME="$PWD/.home"`).join(" ");
    const { out, err } = shell(
      cwd,
      `${homes} PATH="$PWD/bin:$PATH" nvim --headless -n -i NONE -u init.lua -c 'luafile session.lua' -c 'qall!'`,
    );
    expect(out === "" ? err : JSON.parse(out)).toEqual({
      diagnostic: "unknown-command",
      hover: "```bcl\nPROC greet WITH who\n```\n\nSays hello.",
      left: 0,
      completion: "n",
      lines: ["SOURCE lib.blb", "FOREACH count IN 1 2 DO", "  greet $count", "  PUTS é😀 $count", "END"],
    });
  },
);
