extends "check.gd"
## A scene with nothing but the node, as a newcomer makes it.


func run() -> bool:
	RenderingServer.render_loop_enabled = false
	var scene: Node = load("res://bare.tscn").instantiate()
	root.add_child(scene)
	var terrain: YonderTerrain = scene.get_node("Terrain")
	if not terrain.is_open():
		return false
	var walker: CharacterBody3D = await terrain.ground_ready
	while not (terrain.is_view_ready() and walker.is_on_floor()):
		await physics_frame
	var feet := terrain.to_block(walker.position + Vector3.UP / 2)
	expect(Vector2(feet[0] - given.x, feet[2] - given.z).length() < 50, [feet, "is by the saved camera"])
	expect(is_equal_approx(walker.rotation_degrees.y, -given.yaw), "it faces as the camera did")
	var at_camera := terrain.from_block([int(given.x), 0, int(given.z)])
	expect(absf(terrain.height_at(at_camera) - at_camera.y - given.height) < 0.05, "it is the file's world")
	expect(FileAccess.file_exists("res://other.toml") != given.is_packed, "only world files are packed")
	await picture("play")
	if given.is_packed:
		return true
	print("PRESS W")
	while walker.position.length() < 2:
		await physics_frame
	return true
