// Trims what the JavaScript debugger reports, on its way to VS Code's panels, to what a BCL program can see.
import type { DebugAdapterTracker, DebugAdapterTrackerFactory, DebugSession } from "vscode";
import { COMMAND_LINE } from "./compiler.js";

interface Frame {
  readonly id: number;
  readonly source?: { readonly path?: string; readonly presentationHint?: string };
}

export interface Scope {
  name: string;
  readonly variablesReference: number;
  readonly expensive: boolean;
}

export interface Variable {
  readonly name: string;
  readonly type?: string;
  readonly evaluateName?: string;
  readonly variablesReference: number;
}

/** The parts of the Debug Adapter Protocol's requests and responses that matter here. */
interface Arguments {
  startFrame?: number;
  levels?: number;
  readonly frameId?: number;
  readonly variablesReference?: number;
}

interface Body {
  stackFrames?: Frame[];
  totalFrames?: number;
  scopes?: Scope[];
  variables?: Variable[];
}

const isJavaScript = ({ source }: Frame): boolean => /\.[cm]?[jt]s$/.test(source?.path ?? "");

/** The debug build's one variable that is of use: it holds those that only evaluated text has named. */
export const OTHERS = "$others";

/** PROCs are not variables, and one that is undefined does not exist yet. */
function isBclVariable({ name, type = "" }: Variable): boolean {
  return !/^(function|undefined)$/i.test(type) && (name === OTHERS || !/^(this$|\$)/.test(name));
}

class View implements DebugAdapterTracker {
  private readonly requests = new Map<number, Arguments>();
  /** The frames and scopes of LOADed modules are not among these. */
  private readonly bclFrames = new Set<number | undefined>();
  private readonly bclScopes = new Set<number | undefined>();

  onWillReceiveMessage(request: { seq: number; type: string; command: string; arguments: Arguments }): void {
    if (request.type !== "request") return;
    this.requests.set(request.seq, request.arguments);
    // The page that VS Code wants can be cut only after our frames are gone.
    if (request.command === "stackTrace") request.arguments = { ...request.arguments, startFrame: 0, levels: 0 };
  }

  onDidSendMessage({ request_seq, body }: { request_seq: number; body?: Body }): void {
    const asked = this.requests.get(request_seq);
    this.requests.delete(request_seq);
    if (!asked || !body) return;
    if (body.stackFrames) this.trimStack(body, body.stackFrames, asked);
    if (body.scopes && this.bclFrames.has(asked.frameId)) body.scopes = this.trimScopes(body.scopes);
    if (body.variables && this.bclScopes.has(asked.variablesReference))
      body.variables = body.variables.filter(isBclVariable);
    body.variables &&= body.variables.filter(({ name }) => name !== "[[Prototype]]");
  }

  private trimStack(body: Body, all: Frame[], { startFrame = 0, levels }: Arguments): void {
    const kept = all.filter(({ source }) => source && source.presentationHint !== "deemphasize");
    const frames = kept.length > 0 ? kept : all;
    for (const frame of kept) if (!isJavaScript(frame)) this.bclFrames.add(frame.id);
    body.stackFrames = frames.slice(startFrame, levels ? startFrame + levels : undefined);
    body.totalFrames = frames.length;
  }

  /** The globals are the variables of the function `program`. Beyond it there is only JavaScript. */
  private trimScopes(all: Scope[]): Scope[] {
    const last = all.findIndex(({ name }) => name.includes("(program)"));
    const scopes = last < 0 ? all.filter(({ expensive }) => !expensive) : all.slice(0, last + 1);
    if (last >= 0) scopes[last].name = "Globals";
    for (const { variablesReference } of scopes) this.bclScopes.add(variablesReference);
    // VS Code unfolds only the first. A block holds at most a FOR's count, and a catch block nothing of BCL's.
    const named = (pattern: RegExp): Scope[] => scopes.filter(({ name }) => pattern.test(name));
    return [...named(/^Local/), ...named(/^(?!Local|Catch)/)];
  }
}

function runsBcl(session: DebugSession | undefined): boolean {
  return session !== undefined && (session.configuration.program === COMMAND_LINE || runsBcl(session.parentSession));
}

export const debugView: DebugAdapterTrackerFactory = {
  createDebugAdapterTracker: (session) => (runsBcl(session) ? new View() : undefined),
};
