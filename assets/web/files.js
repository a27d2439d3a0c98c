// Files in and out, through the program's folders in memory.

const LONGEST_READ = 4 << 20; // More than any world file, and a screenshot has its world at the start.

export class Files {
  #program;
  #opened = null;
  #picker = document.getElementById("picker");

  constructor(program) {
    this.#program = program;
    program.FS.mkdir("/opened");
    this.#picker.addEventListener("change", () => this.open(this.#picker.files[0]).then(() => (this.#picker.value = "")));
    addEventListener("dragover", (event) => event.preventDefault());
    addEventListener("drop", (event) => {
      event.preventDefault();
      this.open(event.dataTransfer.files[0]);
    });
  }

  /** The picker names no endings, since iOS would grey out those that it does not know, such as .toml. */
  pick() {
    this.#picker.click();
  }

  async open(file) {
    if (!file) return;
    const { FS } = this.#program;
    // A folder cannot be read. The program then says that it is empty.
    const bytes = await file.slice(0, LONGEST_READ).arrayBuffer().catch(() => new ArrayBuffer(0));
    if (this.#opened && FS.analyzePath(this.#opened).exists) FS.unlink(this.#opened);
    this.#opened = `/opened/${file.name}`;
    FS.writeFile(this.#opened, new Uint8Array(bytes));
    this.#program.ccall("yonderOpen", null, ["string"], [this.#opened]);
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
