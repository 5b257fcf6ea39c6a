// Installs the packed package beside the tools that are too large for `npm test`.
import { installWith } from "../support/install.js";

const TOOLS = [
  "next@16",
  "react@19",
  "react-dom@19",
  "@rspack/core@2",
  "jest@30",
  "jest-environment-jsdom@30",
  "bun@1",
  "pnpm@12",
  "vite@7",
];

export default function setup({ provide }) {
  return installWith(TOOLS, provide);
}
