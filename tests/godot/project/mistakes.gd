extends "check.gd"


func run() -> bool:
	var terrain := add_terrain({preset = "alps", furnish = false, view_distance = 128})
	var height := terrain.height_at(Vector3(40, 0, 40))
	var told := []
	terrain.failed.connect(told.append)
	for mistake: Array in given.mistakes:
		var good: Variant = terrain.get(mistake[0])
		terrain.set(mistake[0], mistake[1])
		terrain.is_open()
		while told.is_empty():
			await process_frame
		expect(mistake[2] in told.pop_back(), mistake)
		expect(terrain.height_at(Vector3(40, 0, 40)) == height, "the last world stays")
		terrain.set(mistake[0], good)
		await terrain.view_ready
		expect(told.is_empty(), told)
	expect(terrain.find("dragon").is_empty() and "dragon" in told.pop_back(), "find")
	expect(terrain.block_at(Vector3.UP * 1e7) == "" and "must be" in told.pop_back(), "a block outside the world")

	var worldless := add_terrain({preset = "nowhere"})
	for frame in 3:
		await physics_frame
	expect(is_nan(worldless.height_at(Vector3.ZERO)) and not worldless.is_open(), "no world")
	return true
