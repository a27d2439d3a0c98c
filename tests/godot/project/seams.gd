extends "check.gd"
## Every ray of these cameras slopes down to land, so any pixel of the backdrop is a hole.


func run() -> bool:
	RenderingServer.render_loop_enabled = false
	add_backdrop()
	var unseen := ShaderMaterial.new()
	unseen.shader = Shader.new()
	unseen.shader.code = "shader_type spatial; void fragment() { discard; }"
	var terrain := add_terrain(given.terrain.merged({water_material = unseen, view_distance = 16000, detail = 24}))
	var camera := add_camera(terrain.spawn_near(Vector3.ZERO) + Vector3.UP * 120, Vector3(-33, 0, 0))
	await terrain.view_ready
	var holes := 0
	var without_walls := 0
	for turn in 4:
		camera.rotation_degrees.y = 20 + 90 * turn
		holes += backdrop_in(await picture("seams-%s" % given.terrain.preset if turn == 0 else ""))
		var walls := parts_of(terrain).filter(_is_walls)
		walls.map(func(wall: Node3D) -> void: wall.hide())
		without_walls += backdrop_in(await picture())
		walls.map(func(wall: Node3D) -> void: wall.show())
	# While levels change under it, too.
	for leap in 6:
		camera.position += Vector3(330, 0, 140)
		camera.position.y = terrain.water_at(camera.position) + 150
		for frame in 3 + 4 * leap:
			await process_frame
		holes += backdrop_in(await picture())
	print("%d pixels of sky, and %d without the walls" % [holes, without_walls])
	expect(holes == 0, "no sky shows")
	expect(without_walls > 0, "these views cross a seam")
	return true


static func _is_walls(part: MeshInstance3D) -> bool:
	var corners: PackedVector3Array = part.mesh.surface_get_arrays(0)[Mesh.ARRAY_VERTEX]
	for first in range(0, corners.size(), 4):
		if corners[first].y == corners[first + 2].y:
			return false
	return part.get_aabb().size.y > 30
