// Prepares source maps on their way into a bundle and out of it.
import { basename, dirname, resolve } from "node:path";
import { type Mapping, SourceMapGenerator } from "source-map";
import { decodeMappings } from "../../runtime/hosts/node/mappings.js";
import type { SourceMap } from "../emit/source-map.js";
import { runtimePath } from "../node/package.js";

/** Where nested expressions start together, an error belongs to the last mapping, but the bundler would keep the first. */
export function withInnermostMappings(map: SourceMap): SourceMap {
  const generator = new SourceMapGenerator({ skipValidation: true });
  decodeMappings(map.mappings).forEach((segments, at) => {
    const byColumn = new Map(segments.map((segment) => [segment[0], segment]));
    for (const [generatedColumn, source, line, column, name] of byColumn.values()) {
      generator.addMapping({
        generated: { line: at + 1, column: generatedColumn },
        original: source === undefined ? undefined : { line: line + 1, column },
        source: map.sources[source],
        name: map.names[name],
      } as Mapping);
    }
  });
  const { sources, names, mappings } = generator.toJSON();
  const sourcesContent = sources.map((source) => map.sourcesContent[map.sources.indexOf(source)]);
  return { version: 3, sources, sourcesContent, names, mappings };
}

/** Names the runtime without the path at which it happens to be installed, and has debuggers step over it. */
export function withRuntimeNamed(map: SourceMap, directory: string): SourceMap {
  const home = dirname(runtimePath("core", "bundler"));
  const isOurs = (source: string): boolean => dirname(resolve(directory, source)) === home;
  const { version, sources, sourcesContent, names, mappings } = map;
  return {
    version,
    sources: sources.map((source) => (isOurs(source) ? `bcl-js/${basename(source)}` : source)),
    sourcesContent,
    names,
    mappings,
    ignoreList: sources.flatMap((source, at) => (isOurs(source) ? [at] : [])),
  };
}
