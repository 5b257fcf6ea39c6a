// Prints Markdown tables.
export const shown = (n, digits, unit = "") => (Number.isFinite(n) ? n.toFixed(digits) + unit : "");
export const ratio = (a, b) => shown(a / b, 2, "x");
export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
export const geometricMean = (values) => Math.exp(values.reduce((sum, n) => sum + Math.log(n), 0) / values.length);

export function heading(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => "---"));
}
