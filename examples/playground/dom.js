export const byId = (id) => document.getElementById(id);

/** Children that are strings stay text. */
export function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

export function say(status) {
  byId("status").textContent = status;
}
