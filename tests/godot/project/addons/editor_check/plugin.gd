@tool
extends EditorPlugin


func _ready() -> void:
	if OS.get_cmdline_user_args().is_empty():
		return
	var given: Dictionary = JSON.parse_string(FileAccess.get_file_as_string(OS.get_cmdline_user_args()[0]))
	while not EditorInterface.get_edited_scene_root():
		await get_tree().process_frame
	RenderingServer.render_loop_enabled = false
	var terrain: YonderTerrain = EditorInterface.get_edited_scene_root().get_node("Terrain")
	EditorInterface.edit_node(terrain)
	var lands := [await _land_of(terrain)]
	terrain.seed = "quince"
	lands.append(await _land_of(terrain))
	terrain.seed = ""
	lands.append(await _land_of(terrain))

	var text := FileAccess.get_file_as_string("res://mine.toml")
	_save("format = 99")
	await terrain.failed
	var warned := not terrain._get_configuration_warnings().is_empty()
	_save(given.other_world)
	await terrain.world_changed
	lands.append(await _land_of(terrain))
	_save(text)
	await terrain.world_changed
	await _land_of(terrain)

	RenderingServer.render_loop_enabled = true
	for frame in 2:
		EditorInterface.get_base_control().queue_redraw()
		await RenderingServer.frame_post_draw
	get_viewport().get_texture().get_image().save_png(given.pictures.path_join("editor.png"))
	var saved := PackedScene.new()
	saved.pack(EditorInterface.get_edited_scene_root())
	var follows: bool = lands[0] == lands[2] and lands[0] != lands[1] and lands[0] != lands[3] and lands[0] > 0
	print("PASSED" if follows and warned and saved.get_state().get_node_count() == 2 else "FAILED: %s" % [lands])
	get_tree().quit()


func _save(text: String) -> void:
	FileAccess.open("res://mine.toml", FileAccess.WRITE).store_string(text)


## How many vertices it is drawn with, once it is.
func _land_of(terrain: YonderTerrain) -> int:
	while not terrain.is_view_ready():
		await get_tree().process_frame
	var vertices := 0
	for part: MeshInstance3D in terrain.find_children("*", "MeshInstance3D", true, false):
		vertices += part.mesh.surface_get_array_len(0) if part.visible else 0
	return vertices
