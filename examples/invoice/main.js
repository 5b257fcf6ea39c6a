import { bill, categories, mistakesIn, money, netOf } from "./invoice.bcl";

const SAMPLE = [
  { name: "Desk lamp", price: "89.90", quantity: "12", kind: "standard" },
  { name: "Coffee, 1 kg", price: "14.50", quantity: "3", kind: "reduced" },
  { name: "Pocket atlas", price: "22", quantity: "1", kind: "books" },
];

const [lines, problem, summary] = ["lines", "problem", "summary"].map((id) => document.getElementById(id));
const element = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });
const typedIn = (form) => Object.fromEntries(new FormData(form));

/** Shows a line's net amount, or else what is wrong with it. Returns the line as a record if it is right. */
function readLine(form) {
  const typed = typedIn(form);
  const [price, quantity] = [typed.price.trim(), typed.quantity.trim()];
  const mistakes = mistakesIn({ price, quantity });
  for (const name of ["price", "quantity"]) form.elements[name].setAttribute("aria-invalid", name in mistakes);
  const advice = Object.values(mistakes).join(" ");
  form.querySelector(".mistakes").textContent = advice;
  form.elements.net.value = "";
  if (advice) return undefined;
  const line = { price: Number(price.replace(",", ".")), quantity: Number(quantity), kind: typed.kind };
  form.elements.net.value = money(netOf(line));
  return line;
}

function showBill({ net, taxes, total }) {
  const rows = [["Net", net], ...taxes.map(({ percent, amount }) => [`VAT ${percent}%`, amount]), ["Total", total]];
  summary.append(...rows.flatMap(([label, amount]) => [element("dt", label), element("dd", money(amount))]));
}

function update() {
  const forms = [...lines.children];
  // Saving invoice.bcl reloads the page.
  sessionStorage.setItem("invoice", JSON.stringify(forms.map(typedIn)));
  summary.replaceChildren();
  problem.textContent = "";
  try {
    const records = forms.map(readLine);
    if (records.every(Boolean)) showBill(bill(records));
    else problem.textContent = "Correct what is marked above to see the total.";
  } catch (error) {
    problem.textContent = "The total could not be worked out. The fault is in this page, not in what you typed.";
    console.error(error);
  }
}

function addLine(typed) {
  const form = document.getElementById("line").content.firstElementChild.cloneNode(true);
  const { kind, discard } = form.elements;
  kind.append(...categories().map((category) => new Option(category)));
  for (const [name, value] of Object.entries(typed)) form.elements[name].value = value;
  // An edit of the rules may have removed the category that was chosen.
  if (kind.selectedIndex < 0) kind.selectedIndex = 0;
  discard.addEventListener("click", () => {
    form.remove();
    update();
  });
  lines.append(form);
  return form;
}

lines.addEventListener("input", update);
document.getElementById("add").addEventListener("click", () => {
  addLine({ price: "0", quantity: "1" }).elements.name.focus();
  update();
});
for (const typed of JSON.parse(sessionStorage.getItem("invoice")) ?? SAMPLE) addLine(typed);
update();
