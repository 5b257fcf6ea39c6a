// Turns the command of a template into functions of the holes.
import { toText, type Value } from "../../runtime/values/value.js";
import { appendPlace, lappendPlace } from "../../runtime/variables/updates.js";
import { type MarkedCommand, NAME_MARK, parseTemplate } from "../syntax/templates.js";
import type { Expression, Incr, Place } from "../syntax/tree.js";
import { ifSuited, unsuited } from "../syntax/unsuited.js";
import { numberReader } from "./operations.js";
import { type Filled, Name } from "./template-holes.js";
import { type Move, moveOf } from "./template-moves.js";
import type { TemplatePlace } from "./template-places.js";
import { Words } from "./template-words.js";

/** A call of a PROC, alone or as the value of a SET. */
export interface TemplateCall {
  readonly name: Name;
  readonly args: Filled<Value[]>;
  readonly target: TemplatePlace | undefined;
  /** Where the call and the whole command start in the text with marks. */
  readonly start: number;
  readonly commandStart: number;
  readonly marks: readonly string[];
}

/** A command without a call either fails, having changed nothing that it would not change again, or is done. */
export type TemplateCommand = Filled | TemplateCall;

export interface ReadTemplate {
  readonly command: TemplateCommand;
  readonly move: Move | undefined;
}

/** `SET v [INCR …]`, where the SET cannot fail once the INCR is done. */
function counting(words: Words, written: Place, node: Incr, compat: boolean): Filled {
  const [target, counter] = [words.place(written), words.place(node.place)];
  const [amount, read] = [words.number(node.amount), numberReader(compat)];
  return (frame, holes) => {
    const place = counter.place(frame, holes);
    if (!target.isSettableScalar(frame, holes)) unsuited();
    return target.set(frame, holes, place.incr(amount(frame, holes), read));
  };
}

function plainCommand(words: Words, node: Expression, compat: boolean): Filled {
  switch (node.type) {
    case "set": {
      if (node.value.type === "incr") return counting(words, node.place, node.value, compat);
      const [place, value] = [words.place(node.place), words.value(node.value)];
      return (frame, holes) => place.set(frame, holes, value(frame, holes));
    }
    case "incr": {
      const [place, amount, read] = [words.place(node.place), words.number(node.amount), numberReader(compat)];
      return (frame, holes) => place.place(frame, holes).incr(amount(frame, holes), read);
    }
    case "append": {
      const [place, suffix] = [words.place(node.place), words.value(node.suffix)];
      return (frame, holes) => appendPlace(place.place(frame, holes), toText(suffix(frame, holes)));
    }
    case "lappend": {
      const [place, items] = [words.place(node.place), words.values(node.items)];
      return (frame, holes) => lappendPlace(place.place(frame, holes), ...items(frame, holes));
    }
    case "unset": {
      const places = node.places.map((place) => words.place(place));
      return (frame, holes) => {
        for (const place of places.map((each) => each.place(frame, holes))) place.unset();
        return "";
      };
    }
    case "global": {
      const names = node.places.map((place) =>
        place.type === "named" && !place.index ? new Name(place.name) : unsuited(),
      );
      return (frame, holes) => {
        if (names.length === 1) frame.link(names[0].text(frame, holes));
        else frame.link(...names.map((name) => name.text(frame, holes)));
        return "";
      };
    }
    default:
      return words.value(node);
  }
}

function commandOf(words: Words, node: Expression, marks: readonly string[], compat: boolean): TemplateCommand {
  const call = node.type === "set" ? node.value : node;
  if (call.type !== "call") return plainCommand(words, node, compat);
  const target = node.type === "set" ? words.place(node.place) : undefined;
  const [start, commandStart] = [call.start, node.start];
  return { name: new Name(call.name), args: words.values(call.args), target, start, commandStart, marks };
}

function read({ command: node, marks }: MarkedCommand, compat: boolean): ReadTemplate {
  const words = new Words(compat);
  const command = commandOf(words, node, marks, compat);
  const operands = marks.flatMap((mark, at) => (NAME_MARK.test(mark) ? [] : [at]));
  const isEachAlone = words.operands.size === operands.length && operands.every((at) => words.operands.has(at));
  return isEachAlone ? { command, move: moveOf(node, marks.length) } : unsuited();
}

/** Undefined if the template is not one simple command. */
export function readTemplate(texts: readonly string[], compat: boolean): ReadTemplate | undefined {
  const marked = parseTemplate(texts, compat);
  return marked && ifSuited(() => read(marked, compat));
}
