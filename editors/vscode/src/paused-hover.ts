// While a program is paused, tells VS Code what to evaluate for the text under the mouse.
import { DebugStackFrame, Disposable, debug, EvaluatableExpression, languages, Range } from "vscode";
import { foldCase } from "../../../runtime/values/value.js";
import { OTHERS, type Scope, type Variable } from "./debug-view.js";
import { referenceAt, type Visible } from "./references.js";

/** Names ignore case in BCL but not in JavaScript, so the debugger is asked how they are spelt. */
async function visibleIn({ session, frameId }: DebugStackFrame): Promise<Visible> {
  const visible = new Map<string, string>();
  async function add({ variablesReference }: Scope | Variable): Promise<void> {
    const { variables }: { variables: Variable[] } = await session.customRequest("variables", { variablesReference });
    for (const variable of variables) {
      const { name, type, evaluateName } = variable;
      if (name === OTHERS && variable.variablesReference) await add(variable);
      else if (type?.toLowerCase() !== "function") visible.set(foldCase(name), evaluateName ?? name);
    }
  }
  const { scopes }: { scopes: Scope[] } = await session.customRequest("scopes", { frameId });
  // From the outermost inwards, so that the nearest wins. The expensive one is JavaScript's global object.
  for (const scope of scopes.filter(({ expensive }) => !expensive).reverse()) await add(scope);
  return visible;
}

export function registerPausedHover(): Disposable {
  let visible: Promise<Visible> | undefined;
  // Asked for at the pause, since VS Code drops a hover whose expression is still awaited when the mouse moves on.
  const listener = debug.onDidChangeActiveStackItem((item) => {
    const isJavaScript = item instanceof DebugStackFrame && item.session.type.startsWith("pwa-");
    visible = isJavaScript ? visibleIn(item).catch(() => new Map()) : undefined;
  });
  const provider = languages.registerEvaluatableExpressionProvider("bcl", {
    async provideEvaluatableExpression(document, { line, character }) {
      const found = visible && referenceAt(document.lineAt(line).text, character, await visible);
      return found && new EvaluatableExpression(new Range(line, found.start, line, found.end), found.expression);
    },
  });
  return Disposable.from(listener, provider);
}
