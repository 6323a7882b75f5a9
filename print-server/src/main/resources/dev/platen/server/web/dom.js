// Text from a job only ever becomes a text node, never markup.

export const byId = (id) => document.getElementById(id);

export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter(Boolean));
  return node;
}

export const plural = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

export function saveAs(blob, name) {
  const link = element("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export const sentence = (message) => message.charAt(0).toUpperCase() + message.slice(1);

export const button = (text, ariaLabel, onclick) => element("button", { type: "button", ariaLabel, onclick }, text);

/** Sets the text of a live region only when it changes, so that a screen reader does not repeat it. */
export function say(id, text) {
  if (byId(id).textContent !== text) {
    byId(id).textContent = text;
  }
}

/** Keeps a list in step with its items. Nodes of unchanged items stay in place, so the keyboard keeps its focus. */
export function showItems(list, items, build) {
  const old = new Map([...list.children].map((node) => [node.shows, node]));
  const focused = [...list.children].findIndex((node) => node.contains(document.activeElement));
  const nodes = items.map((item) => {
    const shows = JSON.stringify(item);
    return old.get(shows) ?? Object.assign(build(item), { shows, tabIndex: -1 });
  });
  old.forEach((node) => nodes.includes(node) || node.remove());
  nodes.forEach((node, index) => list.children[index] === node || list.insertBefore(node, list.children[index] ?? null));
  if (focused >= 0 && !list.contains(document.activeElement)) {
    (nodes[focused] ?? nodes.at(-1))?.focus({ preventScroll: true });
  }
}

/** Offers these names after a select's first option, and keeps what is chosen. */
export function offer(select, names) {
  const wanted = [...new Set([...names, select.value])].filter(Boolean);
  if (JSON.stringify(wanted) !== JSON.stringify([...select.options].slice(1).map((option) => option.value))) {
    const chosen = select.value;
    select.replaceChildren(select.options[0], ...wanted.map((name) => new Option(name, name)));
    select.value = chosen;
  }
}

/** Sets a control's value. A select that does not offer the value yet gains it. */
export function choose(control, value) {
  if (control.options && ![...control.options].some((option) => option.value === value)) {
    control.append(new Option(value, value));
  }
  control.value = value;
}
