extends SceneTree
## What each check extends. It is given its input as JSON, and says PASSED only if `run` gets to its end.

var given: Dictionary


func _initialize() -> void:
	given = JSON.parse_string(FileAccess.get_file_as_string(OS.get_cmdline_user_args()[0]))
	await process_frame
	if await run():
		print("PASSED")
	quit()


## A script error makes it return false.
func run() -> bool:
	return false


func expect(holds: bool, what: Variant) -> void:
	if not holds:
		print("FAILED: ", what)


func add_terrain(properties: Dictionary) -> YonderTerrain:
	var terrain := YonderTerrain.new()
	for key: String in properties:
		terrain.set(key, properties[key])
	root.add_child(terrain)
	return terrain


func add_camera(at: Vector3, turn: Vector3) -> Camera3D:
	var camera := Camera3D.new()
	camera.far = 16000
	camera.near = 0.25
	camera.fov = 50
	camera.position = at
	camera.rotation_degrees = turn
	root.add_child(camera)
	return camera


func add_backdrop() -> void:
	var backdrop := WorldEnvironment.new()
	backdrop.environment = Environment.new()
	backdrop.environment.background_mode = Environment.BG_COLOR
	backdrop.environment.background_color = Color.MAGENTA
	backdrop.environment.ambient_light_source = Environment.AMBIENT_SOURCE_COLOR
	backdrop.environment.ambient_light_color = Color.WHITE
	root.add_child(backdrop)


## Nothing is drawn between pictures, which would be slow without a GPU.
func picture(name := "") -> Image:
	RenderingServer.render_loop_enabled = true
	for frame in 2:
		await RenderingServer.frame_post_draw
	RenderingServer.render_loop_enabled = false
	var image := root.get_texture().get_image()
	if name:
		image.save_png(given.pictures.path_join(name + ".png"))
	return image


static func backdrop_in(image: Image) -> int:
	image.convert(Image.FORMAT_RGBA8)
	return image.get_data().to_int32_array().count(-0x00FF01)  # Opaque magenta.


func height_of_hit(from: Vector3, depth: float) -> float:
	var hit := root.world_3d.direct_space_state.intersect_ray(PhysicsRayQueryParameters3D.create(from, from + Vector3.DOWN * depth))
	return hit.position.y if hit else NAN


static func parts_of(terrain: YonderTerrain) -> Array:
	return terrain.find_children("*", "MeshInstance3D", true, false).filter(func(part: Node3D) -> bool: return part.visible)
