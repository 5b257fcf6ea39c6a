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

/** A value with every property unfolded that DevTools would list for it, private ones too. */
async function expand(session, { type, subtype, value, objectId }, depth = 0) {
  if (type !== "object" || !objectId) return type === "function" ? "ƒ" : value;
  if (depth > 3) return "…";
  const found = await session.send("Runtime.getProperties", { objectId, ownProperties: true });
  const expanded = subtype === "array" ? [] : {};
  for (const property of [...found.result, ...(found.privateProperties ?? [])])
    expanded[property.name] = property.value ? await expand(session, property.value, depth + 1) : "(...)";
  return expanded;
}

/** `session` has the protocol's `send` and `on`. */
export async function attach(session) {
  const scripts = new Map();
  const pauses = [];
  session.on("Debugger.scriptParsed", (script) => script.sourceMapURL && scripts.set(script.scriptId, script));
  session.on("Debugger.paused", ({ callFrames }) => pauses.push(callFrames));
  await session.send("Debugger.enable");
  // What DevTools ignores by default.
  await session.send("Debugger.setBlackboxPatterns", { patterns: ["/node_modules/", "^node:"] });

  async function mapOf(scriptId) {
    const script = scripts.get(scriptId);
    if (script) script.map ??= readMap(script);
    return script?.map;
  }

  async function original({ scriptId, lineNumber, columnNumber }) {
    const map = await mapOf(scriptId);
    const { source, line, column } =
      map?.consumer.originalPositionFor({ line: lineNumber + 1, column: columnNumber }) ?? {};
    const isIgnored = !source || map.ignored.includes(source);
    return { place: source && `${baseName(source)}:${line}`, line, column: column + 1, isIgnored };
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
    pendingPauses: () => pauses.length,
    placeOf: async (frame) => (await original(frame.location)).place,
    positionOf: (frame) => original(frame.location),

    /** The frames that the Call Stack panel shows. */
    async shownFrames(frames) {
      const positions = await Promise.all(frames.map(({ location }) => original(location)));
      return frames.filter((_, at) => !positions[at].isIgnored);
    },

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
      for (
        let at = await original(frames[0].location);
        at.place && at.isIgnored;
        at = await original(frames[0].location)
      ) {
        await session.send("Debugger.stepOut");
        frames = await nextPause();
      }
      return frames;
    },

    /** What the Scope panel shows in the given kinds of scope, under the names that the map gives. */
    async variables({ scopeChain }, isWanted = ({ type }) => ["local", "block", "catch"].includes(type)) {
      const variables = {};
      for (const scope of scopeChain.filter(isWanted).reverse()) {
        const names = await namesIn(scope);
        for (const [name, value] of Object.entries(await expand(session, scope.object)))
          variables[names.get(name) ?? name] = value;
      }
      return variables;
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
