// Bugs for seeded-bugs.js to put into the PROCs that take things by name.
export const NAME_BUGS = {
  "a given name may be one of the PROC's own": [
    "runtime/variables/by-name.ts",
    " || this.ownKeys.includes(foldCase(name))",
    "",
  ],
  "a given name may be an element's": [
    "runtime/variables/by-name.ts",
    "!isPlainName(name) ||",
    'typeof name !== "string" ||',
  ],
  "a given name may be spelt otherwise": [
    "runtime/variables/by-name.ts",
    "globalStorage(this.bcl, name).name === name",
    "true",
  ],
  "a written value keeps its hidden digits": ["runtime/variables/by-name.ts", "? printed(value) :", "? value :"],
  "infinity is written as a number": ["runtime/variables/by-name.ts", " && Math.abs(value) < 1e14", ""],
  "a given name may change": ["src/optimize/by-name/choose.ts", " || words.changes(variable) > 0", ""],
  "a name that is made from a given name may change": [
    "src/optimize/by-name/choose.ts",
    " || words.changes(localOf(place)) > 1",
    "",
  ],
  "a call starts again after it has printed": [
    "src/optimize/by-name/restarts.ts",
    "return node.implementation.takes !== undefined;",
    "return false;",
  ],
  "a call starts again after it has written a global": [
    "src/optimize/by-name/restarts.ts",
    "variable.isGlobal || ",
    "",
  ],
  "a call starts again with a changed parameter": [
    "src/optimize/by-name/restarts.ts",
    " || variable.parameter !== undefined",
    "",
  ],
  "a parameter in a hole is not checked": [
    "src/optimize/by-name/plain-words.ts",
    "result.checkedParameters.add(key, check)",
    "void key",
  ],
  "an element in a hole is not checked": ["src/optimize/by-name/plain-words.ts", ".add(key, check));", ");"],
  "any written text is a plain word": [
    "src/optimize/by-name/plain-words.ts",
    "{ isPlainWord, isQuotable }[check](node.text) ? [] : undefined",
    "[]",
  ],
  "a quoted hole may hold a substitution": ["runtime/variables/by-name.ts", '["$[', '["['],
  "a hole beside a quoted one may hold spaces": [
    "src/optimize/by-name/rewritten.ts",
    'this.get(key) === "isPlainWord"',
    "false",
  ],
  "a hole without quotes is checked as a quoted one": ["src/optimize/by-name/inline.ts", " && isQuoted(texts, at)", ""],
  "a built-in is called as a PROC": ["src/eval/inlined.ts", 'key !== "" && bcl.procs.has(key)', "true"],
  "a failed EVAL is run again without its locals": [
    "src/eval/inlined.ts",
    "frame.parameter(name, value)",
    "void value",
  ],
  "a failed call loses its column": ["src/eval/inlined.ts", "before.length + 1", "1"],
  "a failed SET counts twice": [
    "src/optimize/by-name/inline.ts",
    ' || command.value.type === "incr" ? unsuited()',
    " ? unsuited()",
  ],
  "a pause loses the local arrays": [
    "runtime/variables/pause.ts",
    "variable.elements.set(key, held.get(key))",
    "void key",
  ],
  "a pause loses the order of a local array": [
    "src/optimize/layouts.ts",
    " || this.plan.byName.get(elements[0].scope)?.pauses.size",
    "",
  ],
  "a pause starts its FOR again": [
    "runtime/variables/pause.ts",
    "first: loop.count, pass: 0, ...loop",
    "first: loop.count, ...loop, pass: 0",
  ],
  "a pause starts its FOREACH again": [
    "runtime/variables/pause.ts",
    "const { items, pass } = this.loops[depth] as Required<Progress>;",
    "const { items } = this.loops[depth], pass = 1;",
  ],
  "a pause works its holes out again": ["src/codegen/pauses.ts", "if (!isHeld) return fresh;", "return fresh;"],
  "a pause tests its IF again": ["src/codegen/pauses.ts", "if (!isEntered(writer, node)) return test;", "return test;"],
  "a pause tests its WHILE again": [
    "src/codegen/pauses.ts",
    'isEntered(writer, loop) ? js.logical(pausedName(writer), "||", fresh) : fresh',
    "fresh",
  ],
  "a pause skips the GLOBALs": ["src/codegen/pauses.ts", " && !resumed?.preparing.has(node)", ""],
  "a pause forgets the count of a FOR that has ended": [
    "src/optimize/by-name/choose.ts",
    "!result.showsOldCounter",
    "true",
  ],
  "a pause lies in a TRY or a SWITCH": ["src/optimize/by-name/pauses.ts", "isShut || ", ""],
  "a hole is checked before its statement changes it": ["src/optimize/by-name/pauses.ts", "written.has(key)", "false"],
};
