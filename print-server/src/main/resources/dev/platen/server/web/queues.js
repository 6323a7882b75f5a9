// The queues, each with its ports, its destinations and what its printer memory holds.

import * as api from "./api.js";
import { button, byId, element, offer, plural, say, sentence, showItems } from "./dom.js";
import * as editor from "./editor.js";

async function remove(queue, item) {
  const what = `${item.kind} ${item.name}`;
  if (confirm(`Delete ${what} from queue ${queue.name}? Jobs that use it will lack it until a host sends it again.`)) {
    try {
      await api.call(item.url.slice(1), {}, { method: "DELETE" });
      say("notice", `${sentence(what)} is deleted from queue ${queue.name}.`);
    } catch (error) {
      say("notice", sentence(error.message));
    }
    await refresh();
  }
}

function storedItem(queue, item) {
  const what = `${item.kind} ${item.name}`;
  const view = () => editor.open(`${item.name}.${item.dialect}`, api.getBytes(item.url.slice(1)), queue.name);
  return element("li", {},
    element("span", { className: "stored-name" }, item.name),
    element("span", { className: "note" }, `${item.dialect.toUpperCase()} ${item.kind}, ${plural(item.bytes, "byte")}`),
    button("View", `View ${what}`, view),
    button("Delete", `Delete ${what}`, () => remove(queue, item)));
}

function facts(queue) {
  return Object.entries({
    "Raw port": queue.rawPort,
    "Watches": queue.watch,
    "Forwards to": queue.forward,
    "Delivers to": queue.deliver,
    "Waiting to render": queue.waiting,
    "Waiting to be sent": queue.forward || queue.deliver ? queue.unsent : null,
  }).filter(([, value]) => value !== null);
}

function card(name) {
  return element("li", {},
    element("div", { className: "queue-head" },
      element("h2", {}, name),
      element("a", { href: `#jobs?${new URLSearchParams({ queue: name })}`, ariaLabel: `Jobs of ${name}` }, "Jobs")),
    element("ul", { className: "problems" }),
    element("dl", {}),
    element("h3", {}, "Printer memory"),
    element("ul", { className: "stored" }));
}

/** A card stays while its parts change, so that a busy queue does not take the focus off a button. */
function fill(node, queue) {
  node.querySelector(".problems").replaceChildren(...queue.problems.map((text) => element("li", {}, sentence(text))));
  showItems(node.querySelector("dl"), facts(queue), ([term, value]) =>
    element("div", {}, element("dt", {}, term), element("dd", {}, String(value))));
  showItems(node.querySelector(".stored"), queue.memory, (item) => storedItem(queue, item));
}

/** Shows the queues, and offers their names wherever one can be chosen. */
export async function refresh() {
  try {
    const { queues } = await api.get("api/queues");
    const names = queues.map((queue) => queue.name);
    document.querySelectorAll("select[name=queue]").forEach((select) => offer(select, names));
    showItems(byId("queues"), names, card);
    queues.forEach((queue, index) => fill(byId("queues").children[index], queue));
    say("queues-message", "");
  } catch (error) {
    say("queues-message", sentence(error.message));
  }
}
