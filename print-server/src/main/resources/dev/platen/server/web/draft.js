// Keeps what is in the editor over a reload. Session storage gives each tab its own, and leaves no labels on a shared PC.

import { oneCharacterEach } from "./job-text.js";

const KEY = "platen-draft";

/** Keeps a draft, whose `bytes` are the job, or with null forgets it. Tells whether the browser had room. */
export function save(draft) {
  try {
    sessionStorage.removeItem(KEY);
    if (draft) {
      sessionStorage.setItem(KEY, JSON.stringify({ ...draft, bytes: btoa(oneCharacterEach(draft.bytes)) }));
    }
    return true;
  } catch {
    return false;
  }
}

/** The draft that was kept, or null if there is none that can be read. */
export function load() {
  try {
    const draft = JSON.parse(sessionStorage.getItem(KEY));
    return draft && { ...draft, bytes: Uint8Array.from(atob(draft.bytes), (character) => character.charCodeAt(0)) };
  } catch {
    return null;
  }
}
