const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** The generated column, then the source's index, line and column. All count from 0. */
export type Segment = readonly number[];

function decodeSegment(text: string): number[] {
  const fields: number[] = [];
  let value = 0;
  let shift = 0;
  for (const char of text) {
    const digit = BASE64.indexOf(char);
    value += (digit & 31) << shift;
    shift += 5;
    if (digit & 32) continue;
    fields.push(value & 1 ? -(value >>> 1) : value >>> 1);
    value = shift = 0;
  }
  return fields;
}

/** A source map's segments, for each generated line. */
export function decodeMappings(mappings: string): Segment[][] {
  const running = [0, 0, 0, 0, 0];
  return mappings.split(";").map((line) => {
    running[0] = 0;
    return (line ? line.split(",") : []).map((segment) =>
      decodeSegment(segment).map((delta, field) => {
        running[field] += delta;
        return running[field];
      }),
    );
  });
}
