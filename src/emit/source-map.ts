import type * as ES from "estree";
import { SourceMapGenerator } from "source-map";
import type { Source } from "../syntax/source.js";
import { print } from "./print.js";

/** A version 3 source map. */
export interface SourceMap {
  version: 3;
  file?: string;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
  /** The indexes of the sources that belong to the runtime. */
  ignoreList?: number[];
}

export function printWithMap(
  tree: ES.Program,
  sources: readonly Source[],
  pathOf: (source: Source) => string,
): { code: string; map: SourceMap } {
  const generator = new SourceMapGenerator({ skipValidation: true });
  const paths = new Map(sources.map((source) => [source, pathOf(source)]));
  const code = print(tree, (line, column, origin) => {
    const mapping = {
      generated: { line, column },
      original: origin,
      source: origin && paths.get(origin.file),
      name: origin?.name,
    };
    generator.addMapping(mapping as Parameters<SourceMapGenerator["addMapping"]>[0]);
  });
  const { sources: used, names, mappings } = generator.toJSON();
  const texts = new Map(sources.map((source) => [paths.get(source) as string, source.text]));
  // A file without commands is listed too, so that a debugger can show it.
  const listed = [...new Set([...used, ...texts.keys()])];
  return {
    code,
    map: {
      version: 3,
      sources: listed,
      sourcesContent: listed.map((path) => texts.get(path) as string),
      names,
      mappings,
    },
  };
}
