// Writes the state of each block of a schematic to a file, as [y][z][x], and prints what each state is.
const fs = require("fs");
const { Schematic } = require("prismarine-schematic");
const { Vec3 } = require("vec3");

Schematic.read(fs.readFileSync(process.argv[2])).then((schematic) => {
  const { size } = schematic;
  const states = new Uint16Array(size.x * size.y * size.z).map((_, i) =>
    schematic.getBlockStateId(schematic.start().plus(new Vec3(i % size.x, Math.floor(i / size.x / size.z), Math.floor(i / size.x) % size.z))));
  fs.writeFileSync(process.argv[3], states);
  const blocks = schematic.palette.map((state) => [state, schematic.Block.fromStateId(state, 0)]);
  console.log(JSON.stringify({ size, blocks: Object.fromEntries(blocks.map(([state, block]) => [state, { name: block.name, ...block.getProperties() }])) }));
});
