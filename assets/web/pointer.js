// The mouse, and a finger on the canvas.

const BUTTONS = [0, 2, 1]; // The browser's left, middle and right, as GLFW numbers them.
const TAP_PIXELS = 8;
const PIXELS_PER_NOTCH = 100;
const PINCH_MILLISECONDS = 400; // A second finger that comes any later leaves the first to its stroke.
const NOTCHES_PER_DOUBLING = 2;
const TOUCH_TURNING = 2.2; // A finger has less room to move in than a mouse.

export class Pointer {
  #program;
  #canvas;
  #pointer = null; // The one that is down.
  #pinch = null; // Where each of two fingers on the map is, by its number.
  #captured = false;
  #lockable = true;
  #gaze = { x: 0, y: 0 }; // While the view is being turned, the cursor that the program is told of.

  constructor(program, canvas, onTap) {
    this.#program = program;
    this.#canvas = canvas;
    canvas.addEventListener("pointerdown", (event) => this.#down(event));
    canvas.addEventListener("pointermove", (event) => this.#move(event));
    for (const name of ["pointerup", "pointercancel"]) canvas.addEventListener(name, (event) => this.#up(event));
    canvas.addEventListener("touchend", (event) => (event.cancelable && event.preventDefault(), onTap()));
    canvas.addEventListener("mouseup", onTap);
    canvas.addEventListener("mousedown", (event) => event.preventDefault()); // It would take the focus from a field.
    canvas.addEventListener("contextmenu", (event) => event.preventDefault());
    canvas.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    document.addEventListener("pointerlockchange", () => this.#lockChanged());
    document.addEventListener("pointerlockerror", () => this.#lockRefused());
  }

  /** Turns the view with a locked pointer, or else for as long as this drag lasts. */
  capture(captured) {
    this.#captured = captured;
    if (!captured) return document.pointerLockElement && document.exitPointerLock();
    this.#program._yonderCursor(this.#gaze.x, this.#gaze.y);
    if (!this.#lockable || !this.#canvas.requestPointerLock) return this.#lockRefused();
    this.#canvas.requestPointerLock()?.catch(() => {});
  }

  #lockChanged() {
    if (document.pointerLockElement && !this.#captured) document.exitPointerLock();
    if (!document.pointerLockElement) this.#program._yonderRelease();
  }

  #lockRefused() {
    this.#lockable = false;
    if (!this.#pointer) this.#program._yonderRelease();
  }

  #moveTo(event) {
    this.#gaze = { x: event.clientX, y: event.clientY };
    this.#program._yonderCursor(this.#gaze.x, this.#gaze.y);
  }

  /** WebKit grants the lock, the clipboard and the picker only within this handler, so the panels act here and now. */
  #press(pressed) {
    this.#pointer.pressed = pressed;
    this.#program._yonderReact(); // They must see the cursor arrive before the button changes.
    this.#program._yonderButton(this.#pointer.button, pressed);
    this.#program._yonderReact();
  }

  /** Two fingers are the right button, halfway between them, and the wheel. Whatever the first had begun is taken back. */
  #startPinch(event) {
    const first = this.#pointer;
    this.#program._yonderReact();
    if (this.#pinch || (first.pressed && event.timeStamp - first.time > PINCH_MILLISECONDS) || !this.#program._yonderIsOverMap()) return;
    this.#program._yonderCancelStroke();
    if (first.pressed) this.#press(false);
    this.#pinch = new Map([[first.id, { x: first.x, y: first.y }], [event.pointerId, { x: event.clientX, y: event.clientY }]]);
    this.#movePinch(event);
    first.button = BUTTONS[2];
    this.#press(true);
  }

  #movePinch(event) {
    const [a, b] = this.#pinch.values();
    const apart = () => Math.max(Math.hypot(a.x - b.x, a.y - b.y), 1), before = apart();
    Object.assign(this.#pinch.get(event.pointerId) ?? {}, { x: event.clientX, y: event.clientY });
    this.#program._yonderCursor((a.x + b.x) / 2, (a.y + b.y) / 2);
    this.#program._yonderScroll(NOTCHES_PER_DOUBLING * Math.log2(apart() / before));
  }

  #down(event) {
    if (this.#pointer?.touch && event.pointerType === "touch") return this.#startPinch(event);
    if (this.#pointer || event.button > 2) return;
    const touch = event.pointerType !== "mouse";
    this.#pointer = { id: event.pointerId, button: BUTTONS[event.button], touch, x: event.clientX, y: event.clientY, time: event.timeStamp };
    if (document.pointerLockElement) return this.#press(true);
    this.#lockable = !touch;
    this.#canvas.setPointerCapture(event.pointerId);
    if (!document.hasFocus()) this.#canvas.focus();
    this.#moveTo(event);
    if (!touch) this.#press(true);
  }

  #move(event) {
    const pointer = this.#pointer;
    if (this.#pinch) return this.#movePinch(event);
    if (pointer ? pointer.id !== event.pointerId : event.pointerType === "touch") return;
    const locked = document.pointerLockElement;
    const dx = locked ? event.movementX : event.clientX - (pointer?.x ?? event.clientX);
    const dy = locked ? event.movementY : event.clientY - (pointer?.y ?? event.clientY);
    if (pointer?.touch && !pointer.pressed && !pointer.scrolls) {
      // Only now is it known what the finger is for: up or down a panel, it scrolls.
      if (Math.hypot(dx, dy) < TAP_PIXELS) return;
      this.#program._yonderReact();
      pointer.scrolls = Math.abs(dy) > Math.abs(dx) && this.#program._yonderIsOverPanel();
      if (!pointer.scrolls) this.#press(true);
    }
    if (pointer) Object.assign(pointer, { x: event.clientX, y: event.clientY });
    if (pointer?.scrolls) return this.#program._yonderScroll(dy / 80);
    if (!this.#captured) return this.#moveTo(event);
    const gain = pointer?.touch ? TOUCH_TURNING : 1;
    this.#gaze = { x: this.#gaze.x + dx * gain, y: this.#gaze.y + dy * gain };
    this.#program._yonderCursor(this.#gaze.x, this.#gaze.y);
  }

  #up(event) {
    const pointer = this.#pointer;
    if (pointer?.id !== event.pointerId && !this.#pinch?.has(event.pointerId)) return;
    this.#pinch = null;
    if (!pointer.pressed && !pointer.scrolls && event.type === "pointerup") this.#press(true);
    if (pointer.pressed) this.#press(false);
    this.#pointer = null;
    if (!this.#lockable) this.#program._yonderRelease();
    if (!pointer.touch) return;
    // A field that was tapped takes a turn more to ask for the keyboard. A finger that has left hovers over nothing.
    this.#program._yonderReact();
    this.#program._yonderCursor(-1e4, -1e4);
  }

  #wheel(event) {
    if (event.ctrlKey || event.metaKey) return; // The browser's zoom.
    event.preventDefault();
    const linesPerNotch = 3;
    this.#program._yonderScroll(-event.deltaY / (event.deltaMode === 0 ? PIXELS_PER_NOTCH : linesPerNotch));
  }
}
