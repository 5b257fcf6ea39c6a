const [output, status, stopButton] = ["#output", "#status", "#stop"].map((selector) =>
  document.querySelector(selector),
);
let worker;

export function stop(reason) {
  worker?.terminate();
  worker = undefined;
  stopButton.disabled = true;
  status.textContent = reason;
}

export function clear() {
  stop("");
  output.replaceChildren();
}

export function run(job) {
  clear();
  const started = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  worker = started;
  stopButton.disabled = false;
  status.textContent = "Running…";
  started.addEventListener("error", () => stop("The worker failed"));
  started.addEventListener("message", ({ data: { text, stream, ended } }) => {
    if (worker !== started) return;
    if (ended) stop(ended);
    else output.append(Object.assign(document.createElement("span"), { className: stream, textContent: text }));
  });
  started.postMessage(job);
}

stopButton.addEventListener("click", () => stop("Stopped"));
