import { joinedFloods, located, mark, moduleOf, puts, start, toText } from "bcl-js/runtime";

function program(bcl) {
  function main() {
    var $at;
    try {
      for (let __FOR = 1; __FOR <= 2; __FOR++) {
        puts(bcl, mark(toText(__FOR), $at = 1015));
      }
    } catch (thrown) {
      throw located(thrown, $at, "input.bcl");
    }
  }

  return main;
}

const instance = start(program, {
  hostParts: [joinedFloods],
});
const exported = {};
export default /* @__PURE__ */ moduleOf(instance, exported);
