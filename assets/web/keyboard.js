// Keys, typed text and pasting. Keys go to the program in GLFW's numbers, which name their places.

const NAMED_KEYS = {
  Space: 32, Escape: 256, Enter: 257, NumpadEnter: 257, Tab: 258, Backspace: 259, Delete: 261, ArrowRight: 262, ArrowLeft: 263,
  ArrowDown: 264, ArrowUp: 265, PageUp: 266, PageDown: 267, Home: 268, End: 269, Pause: 284, ShiftLeft: 340, ControlLeft: 341,
  MetaLeft: 343, ShiftRight: 344, ControlRight: 345, MetaRight: 347,
};
const PADDING = "__"; // A phone reports Backspace only as text going from a field, so the field is never empty.

const MODIFIERS = ["Shift", "Control", "Alt", "Meta"]; // In the order of GLFW's bits.

/** WebKit on Linux reports them as they were before the event, so one that goes up would stay down. */
function modifiersOf(event) {
  const isDown = (name, held) => (event.key === name ? event.type === "keydown" : held);
  const held = [event.shiftKey, event.ctrlKey, event.altKey, event.metaKey];
  return MODIFIERS.reduce((bits, name, bit) => bits | (isDown(name, held[bit]) << bit), 0);
}

function placeOf(event) {
  if (/^Key[A-Z]$/.test(event.code)) return event.code.charCodeAt(3);
  return NAMED_KEYS[event.code] ?? NAMED_KEYS[event.key];
}

export class Keyboard {
  #program;
  #canvas;
  #field = document.getElementById("typing");
  #typing = false;
  #held = new Set();
  #names = new Map();

  /** `onPaste` gets what is pasted while no field is being edited. */
  constructor(program, canvas, onPaste) {
    this.#program = program;
    this.#canvas = canvas;
    addEventListener("keydown", (event) => this.#press(event));
    addEventListener("keyup", (event) => this.#release(event));
    addEventListener("paste", (event) => {
      event.preventDefault();
      if (this.#typing) this.#type(event.clipboardData.getData("text"));
      else onPaste(event.clipboardData);
    });
    this.#field.addEventListener("input", (event) => event.isComposing || this.#takeField());
    this.#field.addEventListener("compositionend", () => this.#takeField());
    navigator.keyboard?.getLayoutMap().then((layout) => {
      for (const [code, name] of layout) this.#learn(placeOf({ code }), name);
    }, () => {});
  }

  nameOf(key) {
    return this.#names.get(key) ?? "";
  }

  setTyping(typing) {
    if (typing === this.#typing) return;
    this.#typing = typing;
    this.#field.value = PADDING;
    (typing ? this.#field : this.#canvas).focus({ preventScroll: true });
  }

  /**
   * Call it after a click, which may have taken the focus, and in the handler of a tap: only there
   * will a phone bring up its keyboard.
   */
  refocus() {
    if (this.#typing) this.#field.focus({ preventScroll: true });
  }

  #learn(key, name) {
    if (key >= 65 && key <= 90 && [...name].length === 1) this.#names.set(key, name.toLowerCase());
  }

  /** Function keys have no number here. Of the rest, only opening, saving and a few edits are taken from the browser. */
  #isOurs(event) {
    if (event.altKey || event.isComposing) return false;
    if (event.key === "Tab") return this.#typing && !event.ctrlKey && !event.metaKey; // It would leave the hidden field.
    if (!(event.ctrlKey || event.metaKey) || placeOf(event) >= NAMED_KEYS.ShiftLeft) return true;
    const letter = event.key.toLowerCase();
    if (letter === "z" || letter === "y") return true;
    const inField = this.#typing ? ["a", "c", "x", "arrowleft", "arrowright", "backspace"] : [];
    return !event.shiftKey && ["o", "s", ...inField].includes(letter);
  }

  #press(event) {
    const key = placeOf(event);
    if (key === undefined || !this.#isOurs(event)) return;
    const command = event.ctrlKey || event.metaKey;
    if (this.#typing && !command && key < NAMED_KEYS.Escape) return; // It writes, into the hidden field.
    event.preventDefault();
    if (event.repeat) return;
    this.#learn(key, event.key);
    // A field's shortcuts go by their letter.
    const sent = this.#typing && key < NAMED_KEYS.Escape ? event.key.toUpperCase().charCodeAt(0) : key;
    this.#program._yonderKey(sent, true, modifiersOf(event));
    // While Cmd is down, a Mac does not report other keys going up.
    if (!command || key >= NAMED_KEYS.ShiftLeft) return void this.#held.add(key);
    this.#program._yonderReact(); // Copying and the file picker are allowed only within this handler.
    this.#program._yonderKey(sent, false, modifiersOf(event));
  }

  #release(event) {
    if (this.#held.delete(placeOf(event))) this.#program._yonderKey(placeOf(event), false, modifiersOf(event));
  }

  #takeField() {
    const text = this.#field.value;
    this.#field.value = PADDING;
    if (text.length >= PADDING.length) return this.#type(text.slice(PADDING.length));
    for (const pressed of [true, false]) this.#program._yonderKey(NAMED_KEYS.Backspace, pressed, 0);
  }

  #type(text) {
    const longest = 4096;
    for (const letter of text.slice(0, longest)) this.#program._yonderCharacter(letter.codePointAt(0));
  }
}
