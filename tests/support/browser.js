import { existsSync } from "node:fs";
import { createServer } from "node:net";
import { delimiter, join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { chromium } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { background, PATIENTLY } from "./cli.js";
import { available } from "./tools.js";

const candidates = process.env.PATH.split(delimiter).flatMap((directory) =>
  ["chromium", "chromium-browser", "google-chrome"].map((name) => join(directory, name)),
);
const executablePath = process.env.BCL_CHROMIUM ?? candidates.find(existsSync);

export const hasChromium = available("Chromium", executablePath !== undefined);

export const PHONE = { width: 390, height: 844 };

/**
 * A page in a new browser. `logs` gathers its console and its uncaught errors, and `textOf` polls the texts that a
 * selector finds, joined by `|`. With BCL_SCREENSHOTS set to a folder, `screenshot` saves a picture there.
 */
export async function newPage(viewport = { width: 1280, height: 760 }) {
  const browser = await chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport });
  const logs = [];
  page.on(
    "console",
    (message) => message.text().startsWith("[vite]") || logs.push(`${message.type()}: ${message.text()}`),
  );
  page.on("pageerror", (error) => logs.push(`uncaught: ${error.message}`));
  const textsAt = async (selector) => (await page.locator(selector).allTextContents()).join("|");
  const textOf = (selector) => expect.poll(() => textsAt(selector).catch(String), PATIENTLY);
  const screenshot = (name) =>
    process.env.BCL_SCREENSHOTS && page.screenshot({ path: join(process.env.BCL_SCREENSHOTS, `${name}.png`) });
  return { page, logs, textOf, screenshot };
}

/** The controls that lie partly outside the window's width, or are too narrow for their text. */
export function cutOff(page) {
  return page
    .locator("html, button, input, select, output, dd, section")
    .evaluateAll((elements) =>
      elements
        .filter((each) => each.getBoundingClientRect().right > innerWidth || each.scrollWidth > each.clientWidth + 1)
        .map((each) => each.outerHTML.slice(0, 80)),
    );
}

export async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

const LISTENING = /Local: +(http:\/\/127\S+\/)/;

/** Starts a Vite server by a command, and returns its address. */
export async function serve(cwd, program, args) {
  const server = background(cwd, program, [...args, "--host", "127.0.0.1", "--port", `${await freePort()}`]);
  // A Vite that is killed outright leaves its lock, and the next one in that folder may refuse to start.
  onTestFinished(async () => {
    if (server.child.exitCode !== null || server.child.signalCode !== null) return;
    process.kill(-server.child.pid, "SIGTERM");
    await Promise.race([server.ended, delay(PATIENTLY.timeout, undefined, { ref: false })]);
  });
  await expect.poll(server.text, PATIENTLY).toMatch(LISTENING);
  return LISTENING.exec(server.text())[1];
}
