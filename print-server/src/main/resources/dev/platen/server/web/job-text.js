// A job's bytes as editable text and back, without loss. Control bytes show as their Unicode pictures, such as ␛.

const PICTURES = 0x2400;
const CONTROLS = /[\0-\x08\x0b-\x1f]/g;
const CONTROL_PICTURES = /[\u2400-\u241f]/g;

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
    const text = utf8 ?? Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
    this.isUtf8 = utf8 !== null;
    this.hasCrLf = text.includes("\r\n") && !/(?<!\r)\n/.test(text);
    this.text = (this.hasCrLf ? text.replaceAll("\r\n", "\n") : text)
      .replace(CONTROLS, (control) => String.fromCharCode(PICTURES + control.charCodeAt(0)));
  }

  /** Edited text in the encoding and line ends that the job came with. */
  encode(edited) {
    const text = (this.hasCrLf ? edited.replaceAll("\n", "\r\n") : edited)
      .replace(CONTROL_PICTURES, (picture) => String.fromCharCode(picture.charCodeAt(0) - PICTURES));
    if (this.isUtf8) {
      return new TextEncoder().encode(text);
    }
    return Uint8Array.from(text, (character) => (character > "\xff" ? "?" : character).charCodeAt(0));
  }

  /** Where a byte offset lies in the edited text. */
  indexOf(offset, edited) {
    let low = 0;
    for (let high = edited.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.encode(edited.slice(0, middle)).length < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
