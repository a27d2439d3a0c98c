// The controls that fly on a touch screen: a stick, and a button each for up and down.

export function addTouchControls(program) {
  const push = { right: 0, up: 0, forward: 0 };
  const send = () => program._yonderPush(push.right, push.up, push.forward);

  const show = () => document.body.classList.add("touched");
  if (matchMedia("(pointer: coarse)").matches) show();
  addEventListener("touchstart", show, { once: true });

  const hideHint = () => (document.getElementById("hint").hidden = true);
  document.getElementById("view").addEventListener("pointermove", hideHint, { once: true });

  /** Calls `hold` with each event of a finger on the element, and with nothing when it leaves. */
  function follow(id, hold) {
    const element = document.getElementById(id);
    element.addEventListener("pointerdown", (event) => (element.setPointerCapture(event.pointerId), hold(event), send()));
    element.addEventListener("pointermove", (event) => element.hasPointerCapture(event.pointerId) && (hold(event), send()));
    element.addEventListener("lostpointercapture", () => (hold(), send()));
    element.addEventListener("contextmenu", (event) => event.preventDefault());
  }

  follow("stick", (event) => {
    const box = document.getElementById("stick").getBoundingClientRect();
    const reach = box.width / 3;
    const x = event ? (event.clientX - box.x - box.width / 2) / reach : 0;
    const y = event ? (event.clientY - box.y - box.height / 2) / reach : 0;
    const length = Math.max(Math.hypot(x, y), 1);
    push.right = x / length;
    push.forward = -y / length;
    document.getElementById("knob").style.translate = `${push.right * reach}px ${-push.forward * reach}px`;
  });
  follow("up", (event) => (push.up = event ? 1 : 0));
  follow("down", (event) => (push.up = event ? -1 : 0));
}
