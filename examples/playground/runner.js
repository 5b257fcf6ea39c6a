// Runs a program in a worker, and shows what it prints and how it ends.
import { byId, element, say } from "./dom.js";

const [output, stopButton] = ["output", "stop"].map(byId);
let worker;

function stop(reason) {
  worker?.terminate();
  worker = undefined;
  stopButton.disabled = true;
  say(reason);
}

export function clear() {
  stop("");
  output.replaceChildren();
}

/** One line for each call, with the repeats of a recursion counted. `goTo` moves the cursor to a frame. */
function callStack(frames, filename, goTo) {
  const calls = [];
  for (const frame of frames) {
    const place = `${frame.file}:${frame.line}:${frame.column}`;
    const label = frame.proc ? `${frame.proc} (${place})` : place;
    if (calls.at(-1)?.label === label) calls.at(-1).count++;
    else calls.push({ frame, label, count: 1 });
  }
  return calls.map(({ frame, label, count }) => {
    const link = element(frame.file === filename ? "button" : "span", "", label);
    if (frame.file === filename) link.addEventListener("click", () => goTo(frame));
    return element("div", "frame", "at ", link, count > 1 ? ` × ${count}` : "");
  });
}

export function run(job, goTo) {
  clear();
  const started = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  worker = started;
  stopButton.disabled = false;
  say("Running…");
  started.addEventListener("error", () => stop("The worker failed"));
  started.addEventListener("message", ({ data: { text, stream, error, ended } }) => {
    if (worker !== started) return;
    if (text) output.append(element("span", stream, text));
    if (error) {
      const hint = error.hint ? `\nhint: ${error.hint}` : "";
      const report = element(
        "div",
        "stderr",
        error.message,
        hint,
        ...callStack(error.frames, job.options.filename, goTo),
      );
      output.append(report);
      output.scrollTop = report.offsetTop;
    }
    if (ended) stop(ended);
  });
  started.postMessage(job);
}

stopButton.addEventListener("click", () => stop("Stopped"));
