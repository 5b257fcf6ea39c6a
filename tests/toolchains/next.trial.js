import { expect, inject, test } from "vitest";
import { hasChromium, newPage } from "../support/browser.js";
import { background, PATIENTLY } from "../support/cli.js";
import { writeFiles } from "../support/folders.js";
import { NESTED_REPETITION, project, QUERIES, TAX, tool } from "../support/project.js";

const RATES = "src/lib/rates.blb";

function app() {
  const turbopack = { root: inject("installed"), rules: { "*.bcl": { loaders: ["bcl-js/loader"], as: "*.js" } } };
  return project({
    ...TAX,
    ...QUERIES,
    "package.json": '{ "type": "module" }',
    "next.config.js": `export default ${JSON.stringify({ turbopack })};`,
    "src/risky.bcl": `PROC risky DO ${NESTED_REPETITION.replace("PUTS", "RETURN")} END`,
    // Next.js has no setting against asking the registry for its latest version.
    "offline.cjs": `const { fetch } = globalThis;
      globalThis.fetch = (to, ...rest) =>
        /^http:..(127.0.0.1|localhost)[:/]/.test(to.url ?? to) ? fetch(to, ...rest) : Promise.reject(new Error("offline"));`,
    "app/layout.js": "export default ({ children }) => <html><body>{children}</body></html>;",
    "app/page.js": `import { gross } from "../src/tax.bcl";
      import { p } from "../src/loose.bcl?compat";
      import { risky } from "../src/risky.bcl";
      import Button from "./button.js";
      export default function Page() { return <main><p id="server">{[gross(100), p(), risky()].join(" ")}</p><Button /></main>; }`,
    "app/button.js": `"use client";
      import { useEffect, useState } from "react";
      import { BclError } from "bcl-js/runtime";
      import { gross } from "../src/tax.bcl";
      import { risky } from "../src/risky.bcl";
      export default function Button() {
        const [text, setText] = useState("");
        useEffect(() => {
          try { gross("x"); } catch (error) { setText([gross(200), risky(), error instanceof BclError, error.file, error.line].join(" ")); }
        }, []);
        return <p id="client">{text}</p>;
      }`,
  });
}

test.skipIf(!hasChromium).each(["start", "dev"])(
  "next %s, with Turbopack, on the server and in the page",
  async (verb) => {
    const cwd = app();
    const next = (...args) =>
      background(cwd, tool("next"), args, {
        NODE_OPTIONS: `--require ${cwd}/offline.cjs`,
        NEXT_IGNORE_INCORRECT_LOCKFILE: "1",
      });
    if (verb === "start") {
      const build = next("build");
      expect(await build.ended, build.text()).toBe(0);
    }
    const server = next(verb, "--hostname", "127.0.0.1", "--port", "0");
    await expect.poll(server.text, PATIENTLY).toContain("Ready");
    const { page } = await newPage();
    await page.goto(/http:\/\/127\S+/.exec(server.text())[0], { timeout: 200_000 });
    const textOf = (id) => expect.poll(() => page.locator(id).textContent(), PATIENTLY);
    await textOf("#server").toBe("125 <1> 0");
    await textOf("#client").toBe("250 0 true src/tax.bcl 5");
    if (verb === "start") return;
    writeFiles(cwd, { [RATES]: TAX[RATES].replace("0.25", "0.5") });
    await textOf("#server").toBe("150 <1> 0");
  },
);
