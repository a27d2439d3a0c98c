// Files in and out, through the program's folders in memory.

const LONGEST_READ = (320 << 20) + 1; // More than the program takes, so that it is the one to refuse.

export class Files {
  #program;
  #opened = [];
  #picker = document.getElementById("picker");

  constructor(program) {
    this.#program = program;
    program.FS.mkdir("/opened");
    this.#picker.addEventListener("change", () => this.open(this.#picker.files).then(() => (this.#picker.value = "")));
    addEventListener("dragover", (event) => event.preventDefault());
    addEventListener("drop", (event) => {
      event.preventDefault();
      this.open(event.dataTransfer.files);
    });
  }

  /** The picker names no endings, since iOS would grey out those that it does not know, such as .toml. */
  pick() {
    this.#picker.click();
  }

  /** Opens one of the files. A heightmap's sidecar may come with it. */
  async open(list) {
    const isSidecar = (file) => file.name.endsWith(".json");
    const file = [...list].find((one) => !isSidecar(one)) ?? list[0];
    if (!file) return;
    const both = [file, ...[...list].filter((one) => one.name === `${file.name}.json`)];
    const { FS } = this.#program;
    // A folder cannot be read. The program then says that it is empty.
    const contents = await Promise.all(both.map((one) => one.slice(0, LONGEST_READ).arrayBuffer().catch(() => new ArrayBuffer(0))));
    for (const path of this.#opened) if (FS.analyzePath(path).exists) FS.unlink(path);
    this.#opened = both.map((one) => `/opened/${one.name}`);
    this.#opened.forEach((path, i) => FS.writeFile(path, new Uint8Array(contents[i])));
    this.#program._yonderRemember(); // The last moment of the world that is open.
    this.#program.ccall("yonderOpen", null, ["string"], [this.#opened[0]]);
  }

  download(path) {
    const { FS } = this.#program;
    const href = URL.createObjectURL(new Blob([FS.readFile(path)], { type: "application/octet-stream" }));
    FS.unlink(path);
    // In WebKit a download cancels one that the same frame has only just asked for, as a sidecar would its picture.
    const frame = document.body.appendChild(Object.assign(document.createElement("iframe"), { hidden: true }));
    Object.assign(frame.contentDocument.createElement("a"), { href, download: path.split("/").pop() }).click();
    setTimeout(() => (URL.revokeObjectURL(href), frame.remove()), 60_000);
  }
}
