/** Whether the tests that need a tool can run. With BCL_REQUIRE_TOOLS set, a missing tool is a failure. */
export function available(name, isPresent) {
  if (!isPresent && process.env.BCL_REQUIRE_TOOLS) throw new Error(`${name} is required but missing`);
  if (!isPresent) process.stderr.write(`${name} is missing, so the tests that need it are skipped\n`);
  return isPresent;
}
