@tool
extends RefCounted
## Which block stands at the terrain's origin. Blocks are 64-bit integers, and only their differences become floats.

## The terrain's origin is the middle of that block's bottom, and this far from its corner.
const MIDDLE := Vector3(0.5, 0, 0.5)

var block := [0, 0, 0]
var start := []


## "X,Z" as a block, or else nothing.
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


## The middle of its bottom.
func to_local(other: Array) -> Vector3:
	return Vector3(other[0] - block[0], other[1] - block[1], other[2] - block[2]) if other else Vector3.ZERO


func corner_of(other: Array) -> Vector3:
	return to_local(other) - MIDDLE


## Makes the origin of what was at `local`, in whole blocks, and moves the scene to match. Returns how far.
func shift(terrain: Node3D, local: Vector3) -> Vector3:
	block = to_block(local)
	var offset := terrain.global_basis * -local
	var own := terrain.get_children()
	for part in terrain.get_children(true):
		if part not in own:
			part.shift(-local)
	_move_children(terrain.get_viewport(), terrain, offset, false)
	return offset


## The terrain and what holds it stay. A node that is `carried` moves with its parent.
static func _move_children(parent: Node, terrain: Node3D, offset: Vector3, carried: bool) -> void:
	for child in parent.get_children():
		if child is Viewport:
			continue
		var moves: bool = child is Node3D and child != terrain and not child.is_ancestor_of(terrain)
		if moves and (not carried or child.top_level):
			child.global_position += offset
			child.reset_physics_interpolation()
		if moves:
			child.force_update_transform()
		_move_children(child, terrain, offset, moves)
