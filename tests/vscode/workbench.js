// Opens a folder in VS Code, with the packed extension as the only thing added, and works it through Chromium.
import { randomUUID } from "node:crypto";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { freePort, newPage } from "../support/browser.js";
import { background, PATIENTLY } from "../support/cli.js";
import { folder, root, writeFiles } from "../support/folders.js";
import { CODE_SERVER } from "./install.js";

/** None of these bears on BCL or on debugging. */
const SETTINGS = {
  "telemetry.telemetryLevel": "off",
  "extensions.autoCheckUpdates": false,
  "workbench.startupEditor": "none",
  "workbench.enableExperiments": false,
  "editor.minimap.enabled": false,
  "files.autoSave": "off",
  "remote.autoForwardPorts": false,
  "git.enabled": false,
  "terminal.integrated.gpuAcceleration": "off",
};

/** As on a desktop without Node: VS Code's own has another name, and the PATH has none. */
function withoutNode(home) {
  const program = join(home, "code");
  copyFileSync(process.execPath, program);
  // VSCODE_CLI stops VS Code from asking a login shell for a better PATH.
  return { program, env: { PATH: folder(), VSCODE_CLI: "1" } };
}

async function startServer(hasNode) {
  const home = folder({ "data/User/settings.json": JSON.stringify(SETTINGS), "config.yaml": "auth: password\n" });
  const password = randomUUID();
  const { program, env } = hasNode ? { program: process.execPath } : withoutNode(home);
  const isolation = { HOME: home, HISTFILE: "", PASSWORD: password, EXTENSIONS_GALLERY: "{}" };
  const common = [CODE_SERVER, "--config", "config.yaml", "--user-data-dir", join(home, "data")];
  const start = (...args) => background(home, program, [...common, ...args], { ...env, ...isolation });
  const installation = start("--install-extension", join(root, "bcl.vsix"));
  expect(await installation.ended, installation.text()).toBe(0);
  const address = `127.0.0.1:${await freePort()}`;
  const off = ["telemetry", "update-check", "proxy", "workspace-trust"].map((name) => `--disable-${name}`);
  const server = start("--bind-addr", address, ...off);
  await expect.poll(server.text, PATIENTLY).toContain("listening");
  return { origin: `http://${address}`, password };
}

export async function openWorkbench(files, { hasNode }) {
  const workspace = join(folder(), "shop");
  writeFiles(workspace, files);
  const { origin, password } = await startServer(hasNode);
  const { page, screenshot } = await newPage();
  page.setDefaultTimeout(PATIENTLY.timeout);
  await page.route(
    (url) => url.origin !== origin,
    (route) => route.abort(),
  );
  await page.request.post(`${origin}/login`, { form: { password } });
  await page.goto(`${origin}/?folder=${encodeURIComponent(workspace)}`);

  /** The text of each visible element that a selector finds, from the top down, each on one line. */
  const texts = (selector) =>
    page
      .locator(selector)
      .filter({ visible: true })
      .evaluateAll((elements) =>
        elements
          .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
          // biome-ignore lint/performance/useDomNodeTextContent: the hidden parts of a row must not count
          .map((each) => each.innerText.replace(/[\u00a0\n]/g, " ")),
      );

  /** The middle of the first character of `text` on a line of the editor. */
  const pointAt = (line, text) =>
    page
      .locator(".editor-instance .view-lines")
      .first()
      .evaluate(
        (lines, [line, text]) => {
          const row = [...lines.children].find((each) => each.offsetTop === (line - 1) * each.offsetHeight);
          let offset = row.textContent.replaceAll("\u00a0", " ").indexOf(text);
          const walker = document.createTreeWalker(row, NodeFilter.SHOW_TEXT);
          while (walker.nextNode().length <= offset) offset -= walker.currentNode.length;
          const range = document.createRange();
          range.setStart(walker.currentNode, offset);
          range.setEnd(walker.currentNode, offset + 1);
          const { x, y, width, height } = range.getBoundingClientRect();
          return { x: x + width / 2, y: y + height / 2, colour: getComputedStyle(walker.currentNode.parentNode).color };
        },
        [line, text],
      );

  /** The margin shows its faint dot once VS Code can debug, some seconds after it starts. */
  async function hoverMargin(line) {
    const { y } = await pointAt(line, "");
    const { x } = await page.locator(".editor-instance .glyph-margin").first().boundingBox();
    const dots = async () => {
      await page.mouse.move(x + 8, y + 40);
      await page.mouse.move(x + 8, y, { steps: 2 });
      return page.locator(".codicon-debug-hint").count();
    };
    await expect.poll(dots, { ...PATIENTLY, interval: 500 }).toBeGreaterThan(0);
  }

  return {
    page,
    pointAt,
    terminal: () => expect.poll(async () => (await texts(".xterm-rows > div")).join(""), PATIENTLY),
    textOf: (selector) => expect.poll(async () => (await texts(selector)).join("\n"), PATIENTLY),
    async open(name) {
      await page.locator(".explorer-item", { hasText: name }).dblclick();
      await page.locator(".statusbar-item", { hasText: /^\s*BCL\s*$/ }).waitFor();
      await hoverMargin(1);
    },
    async command(name) {
      await page.keyboard.press("F1");
      await page.locator(".quick-input-box input").fill(`>${name}`);
      await page.locator(".quick-input-list .monaco-list-row", { hasText: name }).first().click();
    },
    /** Polls the hover for a text on a line. VS Code lets some moves of the mouse pass, so it moves there again and again. */
    hoverOf(line, text) {
      const shown = async () => {
        const { x, y } = await pointAt(line, text);
        await page.mouse.move(1100, 420, { steps: 2 });
        await page.waitForTimeout(500);
        await page.mouse.move(x + 8, y + 1);
        await page.mouse.move(x + 8, y);
        await page.waitForTimeout(2000);
        return (await texts(".debug-hover-widget, .monaco-hover")).join("");
      };
      return expect.poll(shown, PATIENTLY);
    },
    async breakAt(line) {
      await hoverMargin(line);
      await page.mouse.down();
      await page.mouse.up();
    },
    screenshot,
  };
}
