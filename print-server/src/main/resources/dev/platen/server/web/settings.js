// The controls that set up the printer of the preview. Each is named for its parameter of the API.

import { byId, choose } from "./dom.js";

const controls = [...byId("settings").querySelectorAll("[name]")];

/** The parameters of the controls that are set. */
export const query = () =>
  Object.fromEntries(controls.map(({ name, value }) => [name, value.trim()]).filter(([, value]) => value !== ""));

export const restore = (saved) => controls.forEach((control) => choose(control, saved[control.name] ?? ""));

export function onEdit(listener) {
  byId("settings").addEventListener("change", listener);
}
