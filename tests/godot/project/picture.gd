extends "check.gd"
## The picture of docs/godot.md.


class Subclass extends YonderTerrain:
	pass


func run() -> bool:
	RenderingServer.render_loop_enabled = false
	root.msaa_3d = Viewport.MSAA_4X
	var terrain := Subclass.new()
	for key: String in given.terrain:
		terrain.set(key, given.terrain[key])
	root.add_child(terrain)
	var walker: CharacterBody3D = await terrain.ground_ready
	walker.is_flying = true
	walker.position = terrain.from_block(given.at.map(func(along: float) -> int: return int(along)))
	walker.rotation_degrees.y = -given.look[0]
	walker.get_node("Eye").rotation_degrees.x = given.look[1]
	await terrain.view_ready
	expect((await picture(given.name)).detect_alpha() == Image.ALPHA_NONE, "a picture")
	return true
