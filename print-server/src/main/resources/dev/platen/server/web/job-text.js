// A job's bytes as editable text and back, without loss. Control bytes show as their Unicode pictures, such as ␛.

const LINE_FEED = 0x0a;
const PICTURES = 0x2400;
const CONTROLS = /[\0-\x08\x0b-\x1f]/g;
const CONTROL_PICTURES = /[\u2400-\u241f]/g;

export const showControls = (text, controls = CONTROLS) =>
  text.replace(controls, (control) => String.fromCharCode(PICTURES + control.charCodeAt(0)));

export const restoreControls = (text) =>
  text.replace(CONTROL_PICTURES, (picture) => String.fromCharCode(picture.charCodeAt(0) - PICTURES));

export const oneCharacterEach = (bytes) => Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");

function asUtf8(bytes) {
  try {
    const text = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
    return text.search(CONTROL_PICTURES) < 0 ? text : null;
  } catch {
    return null;
  }
}

export class JobText {
  constructor(bytes) {
    const utf8 = asUtf8(bytes);
    const text = utf8 ?? oneCharacterEach(bytes);
    this.isUtf8 = utf8 !== null;
    this.hasCrLf = text.includes("\r\n") && !/(?<!\r)\n/.test(text);
    this.text = showControls(this.hasCrLf ? text.replaceAll("\r\n", "\n") : text);
  }

  /** Edited text in the encoding and line ends that the job came with. */
  encode(edited) {
    const text = restoreControls(this.hasCrLf ? edited.replaceAll("\n", "\r\n") : edited);
    if (this.isUtf8) {
      return new TextEncoder().encode(text);
    }
    return Uint8Array.from(text, (character) => (character > "\xff" ? "?" : character).charCodeAt(0));
  }

  /** Gives a function from a byte offset to its place in the edited text. It must be asked in ascending order. */
  indexer(edited) {
    let index = 0;
    let bytes = 0;
    return (offset) => {
      while (index < edited.length && bytes < offset) {
        const code = edited.codePointAt(index);
        bytes += this.#byteLength(code);
        index += code > 0xffff ? 2 : 1;
      }
      return index;
    };
  }

  #byteLength(code) {
    if (code === LINE_FEED) {
      return this.hasCrLf ? 2 : 1;
    }
    const isPicture = code >= PICTURES && code < PICTURES + 0x20;
    return !this.isUtf8 || isPicture || code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
  }
}
