extends "check.gd"


func run() -> bool:
	var body := Marker3D.new()
	body.add_to_group(YonderTerrain.BODY_GROUP)
	root.add_child(body)
	add_camera(Vector3.UP * 2, Vector3.ZERO)
	var counts := []
	for parts: int in [1, 0, 1, 20, 60, 150]:
		var terrain := add_terrain({threads = 3})
		await physics_frame
		while parts_of(terrain).size() < parts:
			await process_frame
		expect(not terrain.is_view_ready(), "it is still loading")
		if parts == 20:
			root.remove_child(terrain)
			root.add_child(terrain)
			await terrain.ground_ready
			await process_frame  # Godot frees nothing within its own signal.
		if parts == 60:
			terrain.queue_free()
		else:
			terrain.free()
		for frame in 2:
			await process_frame
		counts.append([Performance.get_monitor(Performance.OBJECT_COUNT), Performance.get_monitor(Performance.OBJECT_ORPHAN_NODE_COUNT)])
	expect(counts.count(counts[0]) == counts.size() and counts[0][1] == 0, counts)

	var last := add_terrain({view_distance = 128})
	last.view_ready.connect(last.queue_free)
	await last.tree_exited
	add_terrain({})  # The game quits while this one loads.
	await physics_frame
	await process_frame
	return true
