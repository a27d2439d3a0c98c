// Starts the program, and is what it knows of the page. Whatever a user or a link wrote is only ever set as text.

import { Files } from "./files.js";
import { Keyboard } from "./keyboard.js";
import { Refusal, loadProgram, requireAbilities, requireThreads, wasReloaded } from "./loader.js";
import { Pointer } from "./pointer.js";
import { addTouchControls } from "./stick.js";
import { keepDrawing, leftDrawings, resumeDrawing } from "./unsaved.js";

const MOST_WORKERS = 6;
const SPARE_THREADS = 3; // For the map, searches and exports.
const LONGEST_LINK = 70_000; // More than the program takes, so that it is the one to refuse.
const MEMORY_KEY = `yonder ${location.pathname}`;

const canvas = document.getElementById("view");
let started = false;
let failed = false;
let latestHash = null;
let atRisk = false; // There are changes that a reload would lose, or a drawing that closing the tab would.

/** This is true a moment before the event that says so. */
const contextIsLost = () => canvas.getContext("webgl2").isContextLost();

function cover(message) {
  document.getElementById("cover").hidden = message === null;
  document.getElementById("progress").hidden = true;
  document.getElementById("message").textContent = message;
}

function fail(message) {
  if (!failed) cover(message);
  failed = true;
  document.body.dataset.failed = "";
}

/** Setting the size clears the canvas, so it is done just before a frame. Returns whether it changed. */
function fitCanvas() {
  const width = Math.max(Math.round(canvas.clientWidth * devicePixelRatio), 1);
  const height = Math.max(Math.round(canvas.clientHeight * devicePixelRatio), 1);
  if (width === canvas.width && height === canvas.height) return false;
  Object.assign(canvas, { width, height });
  return true;
}

/** The tab's memory goes with the address, and not with any other link that is opened in the tab. */
function remember(link, state, isAtRisk) {
  latestHash = link && `#${link}`;
  atRisk = isAtRisk;
  try {
    sessionStorage.setItem(MEMORY_KEY, JSON.stringify({ links: [location.hash, latestHash], state }));
  } catch {
    // Without storage, the address still has the world and the camera as they last were at rest.
    atRisk ||= !link;
  }
}

function showAddress() {
  if (latestHash !== null && latestHash !== location.hash) history.replaceState(null, "", latestHash || location.pathname + location.search);
}

function recall() {
  try {
    const { links, state } = JSON.parse(sessionStorage.getItem(MEMORY_KEY));
    return wasReloaded() && links.includes(location.hash) ? state : "";
  } catch {
    return "";
  }
}

function copy(text) {
  const byHand = () => prompt("Copy this:", text);
  if (navigator.clipboard) navigator.clipboard.writeText(text).catch(byHand);
  else byHand();
}

function connect(program) {
  const openLink = (address) => program.ccall("yonderOpen", null, ["string"], [address.slice(0, LONGEST_LINK)]);
  const files = new Files(program);
  const keyboard = new Keyboard(program, canvas, (pasted) => {
    const text = pasted.getData("text").trim();
    if (/^[(<"'`]*https?:.*#./.test(text)) openLink(text);
    else files.open(pasted.files);
  });
  const pointer = new Pointer(program, canvas, () => keyboard.refocus());
  addTouchControls(program);

  const onApple = /Mac|iPhone|iPad/.test(navigator.platform);
  // In the order of PageFact.
  const facts = [() => canvas.width, () => canvas.height, () => devicePixelRatio, () => document.hidden, () => document.hasFocus(), () => onApple];
  program.page = {
    fact: (which) => facts[which](),
    capture: (captured) => pointer.capture(captured),
    showPanels(typing, open) {
      keyboard.setTyping(typing);
      document.body.classList.toggle("panels-open", open);
    },
    keyName: (key) => keyboard.nameOf(key),
    download: (path) => files.download(path),
    pickFile: () => files.pick(),
    copy,
    remember,
    keepDrawing(state, world) {
      if (!keepDrawing(state, world)) atRisk = true;
    },
    showAddress,
    fail: (message) => (started && contextIsLost()) || fail(message),
  };

  addEventListener("hashchange", () => location.hash && openLink(location.href));
  addEventListener("focus", () => program._yonderFocus(true));
  // Whoever leaves for the address bar wants it to be true.
  addEventListener("blur", () => (program._yonderFocus(false), program._yonderRemember(), showAddress()));
}

/** Browsers give a hidden tab no frames, so it gets one last turn in which to stop its workers. */
function keepTurning(program) {
  const turn = () => {
    if (failed || contextIsLost()) return;
    if (fitCanvas()) program._yonderFocus(true);
    program._yonderTurn();
  };
  const frame = () => (turn(), failed || requestAnimationFrame(frame));
  requestAnimationFrame(frame);
  document.addEventListener("visibilitychange", () => (program._yonderRemember(), program._yonderFocus(!document.hidden), turn()));
  addEventListener("beforeunload", (event) => (program._yonderRemember(), atRisk && event.preventDefault()));
  addEventListener("pagehide", () => program._yonderRemember());

  canvas.addEventListener("webglcontextlost", (event) => {
    event.preventDefault(); // That asks for it back.
    program._yonderRemember();
    program._yonderLoseContext();
    cover("The browser took the graphics away. Waiting for them to come back; reloading also works, and loses nothing.");
  });
  canvas.addEventListener("webglcontextrestored", () => {
    program._yonderRegainContext();
    if (!failed) cover(null);
  });
}

async function start() {
  requireAbilities();
  await requireThreads();
  const workers = Math.min(navigator.hardwareConcurrency || 2, MOST_WORKERS);
  const program = { threads: workers + SPARE_THREADS, printErr: console.warn, onAbort: (why) => fail(`Yonder has stopped: ${why}`) };
  // The tests look inside through this, as they do on a desktop. It is not public interface.
  if (location.search === "?test") {
    globalThis.yonder = program;
    program.preRun = [() => Object.assign(program.ENV, { YONDER_TEST_STATUS: "/status", YONDER_FATAL_GL_ERRORS: "1" })];
  }
  await loadProgram(program, document.getElementById("progress"));
  const link = location.hash.slice(1, LONGEST_LINK), recalled = recall();
  const state = link && !recalled ? "" : await resumeDrawing(recalled);
  const moreAreLeft = (await leftDrawings()).length > 0;
  connect(program);
  fitCanvas();
  program.ccall("yonderStart", null, ["string", "string", "boolean", "number"], [link, state, moreAreLeft, workers]);
  if (failed) return;
  started = true;
  keepTurning(program);
  cover(null);
  canvas.focus();
}

start().catch((error) => fail(error instanceof Refusal ? error.message : `Yonder could not start: ${error}`));
