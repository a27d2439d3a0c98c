extends "check.gd"


func run() -> bool:
	var terrain := add_terrain(given.terrain.merged({furnish = false, collision_reach = 80}))
	var corner: Array = given.corner.map(func(text: String) -> int: return text.to_int())
	var block_of := func(x: float, y: float, z: float) -> Array: return [corner[0] + int(x), int(y), corner[2] + int(z)]
	var body := Marker3D.new()
	body.add_to_group(YonderTerrain.BODY_GROUP)
	body.position = terrain.from_block(block_of.call(24, corner[1] + 64, 24))
	root.add_child(body)
	expect(await terrain.ground_ready == body, "the signal names the body")
	await physics_frame
	for column: Dictionary in given.columns:
		var top := terrain.from_block(block_of.call(column.x, column.top, column.z))
		var from := terrain.from_block(block_of.call(column.x, corner[1] + 128, column.z)) + Vector3(0.21, 0, -0.13)
		var hit := height_of_hit(from, 128)
		expect(absf(hit - top.y) < 0.002, [column, "is hit at", hit - top.y])
		expect(absf(terrain.height_at(top) - top.y + column.top - column.height) < 0.05, [column, terrain.height_at(top)])
		expect(terrain.block_at(top + Vector3.DOWN * 0.5) == column.block, [column, terrain.block_at(top + Vector3.DOWN * 0.5)])
		expect(terrain.biome_at(top) == column.biome, [column, terrain.biome_at(top)])
	var found := terrain.to_block(terrain.find("village", terrain.from_block(corner))[0])
	expect(",".join(found.map(str)) == given.village, found)
	return true
