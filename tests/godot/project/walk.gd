extends "check.gd"
## Steps are fixed and run as fast as they can, so the body outruns the workers.

const GOAL := 2000.0


class Wanderer extends "res://addons/yonder/demo/walker.gd":
	var jumps := false

	func _push() -> Vector3:
		return Vector3(0, float(jumps), -1)


func run() -> bool:
	var terrain := add_terrain(given.terrain.merged({furnish = false, view_distance = 256, shift_distance = 200}))
	var walker: CharacterBody3D = load("res://addons/yonder/demo/walker.tscn").instantiate()
	walker.set_script(Wanderer)
	walker.terrain = terrain
	root.add_child(walker)
	var landmark := Marker3D.new()
	root.add_child(landmark)
	var first := terrain.to_block(landmark.position + Vector3.UP / 2)
	var shifts := []
	terrain.origin_shifted.connect(shifts.append)

	var dice := RandomNumberGenerator.new()
	dice.seed = 28
	var heading := deg_to_rad(given.heading)
	var on_foot := 0.0
	var wait := 0
	while on_foot < GOAL:
		var before := walker.position - landmark.position
		await physics_frame
		var moved := ((walker.position - landmark.position - before) * Vector3(1, 0, 1)).length()
		on_foot += moved if walker.is_on_floor() else 0.0
		wait -= 1
		if wait < 0:
			walker.jumps = moved < 0.02
			walker.rotation.y = heading + (dice.randf_range(-PI, PI) if walker.jumps else 0.0)
			wait = 90 if walker.jumps else 10
		var inside := terrain.block_at(walker.position + Vector3.UP * 0.3)
		if not (inside in ["air", "water", "needles"] or inside.ends_with("leaves")):
			expect(false, ["the walker is in", inside, "at", terrain.to_block(walker.position)])
			break
	print("It walked %d blocks, and ended %d from the start, after %d shifts" % [on_foot, (walker.position - landmark.position).length(), shifts.size()])
	expect(shifts.size() >= 3 and (walker.position * Vector3(1, 0, 1)).length() < 210, "the origin follows")
	expect(terrain.to_block(landmark.position + Vector3.UP / 2) == first, "other nodes keep their blocks")

	# A leap, and a fall far faster than any body's own.
	walker.set_physics_process(false)
	walker.position = terrain.spawn_near(walker.position + Vector3(30000, 0, 0)) + Vector3.UP * 400
	for step in 30:
		walker.velocity = Vector3.DOWN * 1500
		await physics_frame
		await process_frame
		walker.move_and_slide()
	expect(absf(walker.position.y - terrain.spawn_near(walker.position).y) < 0.1, ["it lands", walker.position])
	return true
