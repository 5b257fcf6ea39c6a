import { BclError } from "bcl-js/runtime";
import { categories, lineNet, money, summary } from "./invoice.bcl";

const [lines, problem, totals] = ["#lines", "#problem", "#summary"].map((selector) => document.querySelector(selector));
const field = (row, name) => row.querySelector(`[name=${name}]`);
const element = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });

function netOf(row) {
  const output = row.querySelector("output");
  output.value = "";
  const net = lineNet(Number(field(row, "price").value), Number(field(row, "quantity").value));
  output.value = money(net);
  return net;
}

function update() {
  const rows = [...lines.rows];
  try {
    const table = summary(
      rows.map(netOf),
      rows.map((row) => field(row, "kind").value),
    );
    totals.replaceChildren(...table.flatMap(([label, amount]) => [element("dt", label), element("dd", amount)]));
    problem.textContent = "";
  } catch (error) {
    if (!(error instanceof BclError)) throw error;
    totals.replaceChildren();
    problem.textContent = error.message;
  }
}

function addLine(values) {
  const row = document.querySelector("#line").content.firstElementChild.cloneNode(true);
  field(row, "kind").append(...categories().map((kind) => new Option(kind)));
  for (const [name, value] of Object.entries(values)) field(row, name).value = value;
  row.querySelector("button").addEventListener("click", () => {
    row.remove();
    update();
  });
  lines.append(row);
  update();
}

lines.addEventListener("input", update);
document.querySelector("#add").addEventListener("click", () => addLine({ price: 0, quantity: 1 }));
addLine({ item: "Desk lamp", price: 89.9, quantity: 12 });
addLine({ item: "Coffee, 1 kg", price: 14.5, quantity: 3, kind: "reduced" });
addLine({ item: "Pocket atlas", price: 22, quantity: 1, kind: "books" });
