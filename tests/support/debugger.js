// Drives a debugger over the DevTools protocol, seeing the program only through its source maps, as DevTools does.
import { readFileSync } from "node:fs";
import { SourceMapConsumer } from "source-map";
import { expect } from "vitest";
import { PATIENTLY } from "./cli.js";

async function readMap({ url, sourceMapURL }) {
  const address = new URL(sourceMapURL, url);
  const raw =
    address.protocol === "file:" ? JSON.parse(readFileSync(address, "utf8")) : await (await fetch(address)).json();
  const ignoreList = raw.ignoreList ?? raw.x_google_ignoreList ?? [];
  const consumer = await new SourceMapConsumer(raw);
  return { raw, consumer, ignored: ignoreList.map((at) => consumer.sources[at]) };
}

const baseName = (source) => source.split("/").at(-1);

/** `session` has the protocol's `send` and `on`. */
export async function attach(session) {
  const scripts = new Map();
  const pauses = [];
  session.on("Debugger.scriptParsed", (script) => script.sourceMapURL && scripts.set(script.scriptId, script));
  session.on("Debugger.paused", ({ callFrames }) => pauses.push(callFrames));
  await session.send("Debugger.enable");

  async function mapOf(scriptId) {
    const script = scripts.get(scriptId);
    if (script) script.map ??= readMap(script);
    return script?.map;
  }

  async function original({ scriptId, lineNumber, columnNumber }) {
    const map = await mapOf(scriptId);
    const { source, line, name } =
      map?.consumer.originalPositionFor({ line: lineNumber + 1, column: columnNumber }) ?? {};
    return { name, place: source && `${baseName(source)}:${line}`, isIgnored: map?.ignored.includes(source) ?? false };
  }

  async function nextPause() {
    await expect.poll(() => pauses.length, PATIENTLY).toBeGreaterThan(0);
    return pauses.shift();
  }

  /** The names under which the map knows the identifiers of a paused function. */
  async function namesIn({ startLocation: start, endLocation: end }) {
    const { consumer } = await mapOf(start.scriptId);
    const lines = (await session.send("Debugger.getScriptSource", { scriptId: start.scriptId })).scriptSource.split(
      "\n",
    );
    const names = new Map();
    const order = (line, column) => line * 1e7 + column;
    consumer.eachMapping(({ generatedLine, generatedColumn, name }) => {
      const at = order(generatedLine - 1, generatedColumn);
      if (!name || at < order(start.lineNumber, start.columnNumber) || at > order(end.lineNumber, end.columnNumber))
        return;
      const identifier = /^[\w$]+/.exec(lines[generatedLine - 1].slice(generatedColumn))?.[0];
      if (!names.has(identifier)) names.set(identifier, name);
    });
    return names;
  }

  return {
    nextPause,
    placeOf: async (frame) => (await original(frame.location)).place,

    async breakAt(file, line) {
      for (const { scriptId, url } of scripts.values()) {
        const { consumer } = await mapOf(scriptId);
        const source = consumer.sources.find((each) => baseName(each) === file);
        if (!source) continue;
        const found = consumer.generatedPositionFor({
          source,
          line,
          column: 0,
          bias: SourceMapConsumer.LEAST_UPPER_BOUND,
        });
        return session.send("Debugger.setBreakpointByUrl", {
          url,
          lineNumber: found.line - 1,
          columnNumber: found.column,
        });
      }
      throw new Error(`no script comes from ${file}`);
    },

    /** One step of the protocol, and then out of any file that an ignore list names. */
    async step(kind) {
      await session.send(`Debugger.step${kind}`);
      let frames = await nextPause();
      while ((await original(frames[0].location)).isIgnored) {
        await session.send("Debugger.stepOut");
        frames = await nextPause();
      }
      return frames;
    },

    async locals({ scopeChain }) {
      const locals = {};
      for (const scope of scopeChain.filter(({ type }) => type === "local" || type === "block").reverse()) {
        const names = await namesIn(scope);
        const { result } = await session.send("Runtime.getProperties", { objectId: scope.object.objectId });
        for (const { name, value } of result) locals[names.get(name) ?? name] = value.value;
      }
      return locals;
    },

    /** The places of a JavaScript stack trace, less those that are ignored. */
    async mapStack(stack) {
      const places = [];
      for (const [, url, line, column] of stack.matchAll(/(\w+:\/\/[^\s)]+):(\d+):(\d+)/g)) {
        const { scriptId } = [...scripts.values()].find((script) => script.url === url) ?? {};
        const { place, isIgnored } = await original({ scriptId, lineNumber: line - 1, columnNumber: column - 1 });
        if (place && !isIgnored) places.push(place);
      }
      return places;
    },
  };
}

/** Debugs `gross(100)` of the tax program. `call` starts it and `stackOfError` gives the stack of `gross("x")`. */
export async function debugTax(session, debug, call, stackOfError) {
  await debug.breakAt("tax.bcl", 3);
  const result = call();
  let frames = await debug.nextPause();
  const places = [await debug.placeOf(frames[0])];
  while (places.at(-1) !== "tax.bcl:6" && places.length < 10) {
    frames = await debug.step("Over");
    places.push(await debug.placeOf(frames[0]));
  }
  const locals = await debug.locals(frames[0]);
  await session.send("Debugger.setBreakpointsActive", { active: false });
  await session.send("Debugger.resume");
  return { places, locals, result: await result, stack: await debug.mapStack(await stackOfError()) };
}

export const DEBUGGED_TAX = {
  places: ["tax.bcl:3", "tax.bcl:4", "tax.bcl:5", "tax.bcl:6"],
  locals: { net: 100, rate: 0.25, Label: "net 100", total: 125 },
  result: "125",
};
