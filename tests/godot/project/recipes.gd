extends "check.gd"
## The scripts and shaders are cut from docs/exports.md.


func run() -> bool:
	add_backdrop()
	var sun := DirectionalLight3D.new()
	sun.rotation_degrees = Vector3(-35, -60, 0)
	root.add_child(sun)
	await _check_heightmap()
	sun.free()
	await _check_gltf()
	return true


func _check_heightmap() -> void:
	var land := StaticBody3D.new()
	land.set_script(load("res://heightmap.gd"))
	land.heightmap = load("res://land.exr")
	land.step = given.step
	root.add_child(land)
	for frame in 2:
		await physics_frame
	var camera := add_camera(Vector3.ZERO, Vector3(-90, 0, 0))
	for point: Array in given.heights:
		var at := Vector3(point[0], point[1], point[2])
		expect(absf(height_of_hit(at + Vector3(0.001, 50, 0.001), 100) - at.y) < 0.02, [at, "is hit"])
		# It is drawn between a far plane just under that height and one just over it.
		camera.position = at + Vector3.UP * 5
		camera.set_orthogonal(0.02, 1, 5.1)
		expect(backdrop_in(await picture()) == 0, [at, "is drawn no lower"])
		camera.far = 4.9
		expect(backdrop_in(await picture()) == root.size.x * root.size.y, [at, "is drawn no higher"])
	camera.set_perspective(50, 1, 16000)
	camera.look_at_from_position(Vector3(-200, given.heights[0][1] + 700, -200), Vector3(500, given.heights[0][1], 400))
	await picture("heightmap")
	camera.free()
	land.free()


func _check_gltf() -> void:
	var land: Node3D = load("res://land.glb").instantiate()
	land.set_script(load("res://gltf.gd"))
	root.add_child(land)
	for frame in 2:
		await physics_frame
	var camera := add_camera(Vector3.ZERO, Vector3(-90, 0, 0))
	for point: Array in given.sand:
		var at := Vector3(point[0] + 0.4, point[1], point[2] + 0.7)
		expect(absf(height_of_hit(at + Vector3.UP * 50, 100) - at.y) < 0.02, [at, "is hit"])
		camera.position = at + Vector3.UP / 2
		var seen := (await picture()).get_pixelv(root.size / 2)
		var sand := Color.html(given.sand_colour)
		expect(Vector3(seen.r - sand.r, seen.g - sand.g, seen.b - sand.b).length() < 0.04, [seen, "is the colour of sand"])
	camera.look_at_from_position(Vector3(-40, 170, -40), Vector3(64, 50, 64))
	await picture("gltf")
