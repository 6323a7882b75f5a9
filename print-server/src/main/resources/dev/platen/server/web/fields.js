// An input for each dynamic field of a form. It holds the job's own value until something else is typed.

import { byId, element } from "./dom.js";
import { restoreControls, showControls } from "./job-text.js";

/** An input has one line, so line feeds need their pictures too. */
const ALL_CONTROLS = /[\0-\x1f]/g;

const chooser = byId("forms");
const holder = byId("field-inputs");
let forms = [];
/** The form that the user has chosen or typed in, if any, and the values typed, by field name. */
let edits = { form: null, values: {} };

const inputs = () => [...holder.querySelectorAll("input")];

const current = () =>
  forms.find((form) => form.name === edits.form) ?? forms.find((form) => form.onPage) ?? forms[0];

const typed = () => (current()?.name === edits.form ? edits.values : {});

const valueOf = (field) => typed()[field.name] ?? field.value;

function row({ name, kind, length, detail }) {
  const hint = `${detail || kind}${length > 0 ? `, up to ${length}` : ""}`;
  const input = element("input", { name, placeholder: hint, title: hint, autocomplete: "off", spellcheck: false });
  return element("label", {}, element("span", {}, name), input);
}

/** Inputs are rebuilt only when the fields change, so typing is never disturbed. */
function showInputs() {
  const fields = current()?.fields ?? [];
  const layout = JSON.stringify(fields.map(({ value, ...field }) => field));
  if (holder.dataset.layout !== layout) {
    holder.dataset.layout = layout;
    holder.replaceChildren(...fields.map(row));
  }
  inputs().forEach((input, index) => {
    const value = valueOf(fields[index]);
    input.classList.toggle("edited", value !== fields[index].value);
    if (restoreControls(input.value) !== value) {
      input.value = showControls(value, ALL_CONTROLS);
    }
  });
}

/** Follows the forms that the server lists. */
export function show(listed) {
  forms = listed.filter((form) => form.fields.length > 0);
  chooser.replaceChildren(...forms.map((form) => new Option(form.name, form.name, false, form === current())));
  showInputs();
  byId("fields").hidden = forms.length === 0;
}

/** The parameters that fill the form, or null while the job's own page shows the same and the form is not wanted. */
export function query(always) {
  const form = current();
  const isOtherForm = form?.name === edits.form && !form.onPage;
  if (!form || !(always || isOtherForm || form.fields.some((field) => valueOf(field) !== field.value))) {
    return null;
  }
  return { form: form.name, ...Object.fromEntries(form.fields.map((field) => [`field.${field.name}`, valueOf(field)])) };
}

export function markInvalid(name) {
  inputs().forEach((input) => input.setAttribute("aria-invalid", input.name === name));
}

export const reveal = (name) => inputs().find((input) => input.name === name)?.focus();

export const save = () => edits;

export function restore(saved = { form: null, values: {} }) {
  edits = saved;
  showInputs();
}

export function onEdit(listener) {
  const change = (changed) => {
    restore(changed);
    listener();
  };
  holder.addEventListener("input", ({ target }) =>
    change({ form: current().name, values: { ...typed(), [target.name]: restoreControls(target.value) } }));
  chooser.addEventListener("change", () => change({ form: chooser.value, values: {} }));
  byId("clear-fields").addEventListener("click", () => change());
}
