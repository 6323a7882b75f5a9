// An input for each dynamic field of a form in the job.

import { byId, element } from "./dom.js";

const chooser = byId("forms");
const holder = byId("field-inputs");
let forms = [];

const inputs = () => [...holder.querySelectorAll("input")];

function buildInputs() {
  const typed = new Map(inputs().map((input) => [input.name, input.value]));
  const fields = forms.find((form) => form.name === chooser.value)?.fields ?? [];
  holder.replaceChildren(...fields.map(({ name, kind, length, detail }) => {
    const placeholder = `${detail || kind}${length > 0 ? `, up to ${length}` : ""}`;
    const input = element("input", { name, placeholder, value: typed.get(name) ?? "", autocomplete: "off" });
    return element("label", {}, element("span", {}, name), input);
  }));
}

/** Follows the job's forms. Inputs are rebuilt only when those change, so typing is never disturbed. */
export function show(defined) {
  const latest = [...new Map(defined.map((form) => [form.name, form])).values()];
  const fillable = latest.filter((form) => form.fields.length > 0);
  if (JSON.stringify(fillable) !== JSON.stringify(forms)) {
    forms = fillable;
    const chosen = chooser.value;
    chooser.replaceChildren(...forms.map(({ name }) => new Option(name, name, false, name === chosen)));
    buildInputs();
  }
  byId("fields").hidden = forms.length === 0;
}

/** The parameters that fill the form. While nothing is typed they are null, unless the empty form is wanted. */
export function query(evenIfEmpty) {
  const filled = inputs().filter((input) => input.value !== "");
  const values = Object.fromEntries(filled.map((input) => [`field.${input.name}`, input.value]));
  return filled.length > 0 || (evenIfEmpty && forms.length > 0) ? { form: chooser.value, ...values } : null;
}

export function markInvalid(name) {
  inputs().forEach((input) => input.setAttribute("aria-invalid", input.name === name));
}

export function clear() {
  inputs().forEach((input) => { input.value = ""; });
}

export function onEdit(listener) {
  holder.addEventListener("input", listener);
  chooser.addEventListener("change", () => { buildInputs(); listener(); });
  byId("clear-fields").addEventListener("click", () => { clear(); listener(); });
}
