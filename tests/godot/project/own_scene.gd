extends "check.gd"
## A level under a bare node, seen through a viewport of its own, with a player that knows nothing of the terrain.


func with_box(node: CollisionObject3D, side: float, parent: Node) -> CollisionObject3D:
	var shape := CollisionShape3D.new()
	shape.shape = BoxShape3D.new()
	shape.shape.size = Vector3.ONE * side
	shape.position.y = side / 2
	node.add_child(shape)
	parent.add_child(node)
	return node


func steps(count: int) -> void:
	for step in count:
		await physics_frame


func run() -> bool:
	var terrain := YonderTerrain.new()
	terrain.view_distance = 128
	expect(absf(terrain.height_at(Vector3.ZERO)) < 2, "it answers before it is in the tree")
	var viewport := SubViewport.new()
	var level := Node3D.new()
	root.add_child(viewport)
	viewport.add_child(level)
	var player: CharacterBody3D = with_box(CharacterBody3D.new(), 0.6, level)
	player.add_to_group(YonderTerrain.BODY_GROUP)
	terrain.camera = Camera3D.new()
	player.add_child(terrain.camera)
	root.add_child(terrain)
	await terrain.view_ready
	expect(not terrain.has_node("Walker"), "a game with a camera is not furnished")

	var shifts := []
	terrain.origin_shifted.connect(shifts.append)
	terrain.shift_distance = 0
	player.position = Vector3(5000, 3000, 0)
	expect(not terrain.is_view_ready(), "a leap outdates the view")
	var rig := Node3D.new()
	rig.position = player.position
	level.add_child(rig)
	var lift: AnimatableBody3D = with_box(AnimatableBody3D.new(), 0.2, rig)
	lift.collision_layer = 3
	var room: Area3D = with_box(Area3D.new(), 9, rig)
	await steps(4)
	var left := []
	room.body_exited.connect(left.append)
	var block := terrain.to_block(player.global_position)
	terrain.shift_distance = 1024
	await steps(6)
	expect(shifts.size() == 1 and player.position.x == 0 and terrain.to_block(player.global_position) == block, [shifts, player.position])
	var lift_at: Transform3D = PhysicsServer3D.body_get_state(lift.get_rid(), PhysicsServer3D.BODY_STATE_TRANSFORM)
	expect(lift_at.origin == player.position and lift.global_position == player.position, [lift_at, lift.global_position])
	expect(left.is_empty(), [left, "left the room"])
	rig.free()

	# Within one step, and at great speed.
	player.position = terrain.spawn_near(Vector3(700, 0, 0))
	var ground := player.position.y
	player.position.y += 0.1
	player.velocity = Vector3.DOWN * 200
	player.move_and_slide()
	expect(absf(player.position.y - ground) < 0.05, ["a respawn has ground at once", player.position.y - ground])
	expect(await terrain.ground_ready == player, "the first leap is announced")
	player.position = terrain.spawn_near(player.position + Vector3(0, 0, 500))
	expect(await terrain.ground_ready == player, "and so is one by a body that had ground")

	player.position.y -= 300
	terrain.seed = "another"
	terrain.is_open()
	expect(terrain.block_at(player.position + Vector3.UP / 2) in ["air", "water"], "a buried body is lifted")

	terrain.world_changed.connect(root.remove_child.bind(terrain))
	terrain.seed = "a third"
	await terrain.tree_exited
	await steps(2)
	terrain.free()
	return true
