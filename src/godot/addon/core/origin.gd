@tool
extends RefCounted
## The floating origin: which block stands at the terrain's origin. Blocks are 64-bit integers, and only their
## differences become floats.

## The terrain's origin is the middle of that block's bottom, and this far from its corner.
const MIDDLE := Vector3(0.5, 0, 0.5)

var block := [0, 0, 0]
var start := []


## Parses "X,Z" as a block. Returns an empty array if it cannot.
static func parse(text: String) -> Array:
	const LONGEST := 19
	const LIMIT := 4.6e18
	var parts := text.replace(" ", "").split(",")
	if parts.size() != 2:
		return []
	for part in parts:
		if not part.is_valid_int() or part.lstrip("+-").length() > LONGEST or absf(part.to_float()) > LIMIT:
			return []
	return [parts[0].to_int(), 0, parts[1].to_int()]


func restart(feet: Array) -> void:
	start = feet
	block = feet.duplicate()


func to_block(local: Vector3) -> Array:
	var within := local + MIDDLE
	return [block[0] + floori(within.x), block[1] + floori(within.y), block[2] + floori(within.z)]


## The local position of the middle of a block's bottom.
func to_local(other: Array) -> Vector3:
	return Vector3(other[0] - block[0], other[1] - block[1], other[2] - block[2]) if other else Vector3.ZERO


func corner_of(other: Array) -> Vector3:
	return to_local(other) - MIDDLE


## Moves the origin to what was at `local`, which is in whole blocks, and moves the scene to match. Returns how far the
## scene moved. `travellers` are the nodes that must keep their precision.
func shift(terrain: Node3D, local: Vector3, travellers: Array) -> Vector3:
	block = to_block(local)
	var offset := terrain.global_basis * -local
	var own := terrain.get_children()
	for part in terrain.get_children(true):
		if part not in own:
			part.shift(-local)
	var stay := _holders_of(travellers, offset.length() / 2)
	var holder: Node = terrain
	while holder:
		stay[holder] = true
		holder = holder.get_parent()
	_move_children(terrain.get_tree().root, terrain.get_world_3d(), stay, offset, false)
	return offset


## The ancestors that must stay where they are. A plain Node3D that a traveller has left far behind is only a container,
## and moving it would leave the traveller's own local position as large as it was.
static func _holders_of(travellers: Array, far: float) -> Dictionary:
	var holders := {}
	for traveller: Node3D in travellers:
		var above := traveller.get_parent_node_3d()
		while above:
			if above.get_class() == "Node3D" and above.global_position.distance_to(traveller.global_position) > far:
				holders[above] = true
			above = above.get_parent_node_3d()
	return holders


## A node that is `carried` has moved with its parent.
static func _move_children(parent: Node, space: World3D, stay: Dictionary, offset: Vector3, carried: bool) -> void:
	for child in parent.get_children():
		var moves: bool = child is Node3D and child.get_world_3d() == space and (carried or not stay.has(child))
		if moves:
			_place(child, child.global_position + (Vector3.ZERO if carried and not child.top_level else offset))
		_move_children(child, space, stay, offset, moves)


## Teleports a node. Left to itself, physics would sweep a kinematic body there during its next step, or with
## `sync_to_physics` leave it behind.
static func _place(node: Node3D, at: Vector3) -> void:
	var syncs: bool = node is AnimatableBody3D and node.sync_to_physics
	var sweeps := node is AnimatableBody3D or node is CharacterBody3D
	if syncs:
		node.sync_to_physics = false
	if node.global_position != at:
		node.global_position = at
		node.reset_physics_interpolation()
	node.force_update_transform()
	if sweeps:
		# The first pass sets where the body is, and the second where it is going.
		for mode in [PhysicsServer3D.BODY_MODE_STATIC, PhysicsServer3D.BODY_MODE_KINEMATIC]:
			PhysicsServer3D.body_set_mode(node.get_rid(), mode)
			PhysicsServer3D.body_set_state(node.get_rid(), PhysicsServer3D.BODY_STATE_TRANSFORM, node.global_transform)
	if syncs:
		node.sync_to_physics = true
