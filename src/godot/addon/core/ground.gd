@tool
extends Node3D
## Keeps collision shapes around bodies. Chunks are meshed ahead of time on workers, and become shapes a few at a time.
## The game waits only for a chunk that a body could touch in this physics step.

signal completed(body: Node3D)

const World := preload("world.gd")
const Origin := preload("origin.gd")
const BackgroundCall := preload("background_call.gd")

const MICROSECONDS_A_STEP := 500
const MOST_TASKS := 2
const BODY_RADIUS := 4.0
const KEPT_BEYOND_REACH := 16.0


## One chunk's collision.
class Patch:
	var task: BackgroundCall
	var is_made := false
	var is_new := false  # It was waited for since the last step, so a body that touches it has jumped to a new place.
	var batches := []  # Batches of triangles that are not yet shapes.
	var solids: Array[StaticBody3D]

	func is_whole() -> bool:
		return is_made and batches.is_empty()


var _world: World
var _origin: Origin
var _layer := 1
var _patches: Dictionary[Array, Patch]
var _dropped: Array[StaticBody3D]
var _announced: Dictionary[int, bool]  # The ids of the bodies for which `completed` has been emitted.


func _init(world: World, origin: Origin) -> void:
	_world = world
	_origin = origin


func _exit_tree() -> void:
	clear()


func clear() -> void:
	for patch: Patch in _patches.values():
		if patch.task:
			patch.task.abandon()
	for solid: StaticBody3D in get_children():
		solid.collision_layer = 0
		solid.queue_free()
	_patches.clear()
	_dropped.clear()
	_announced.clear()


func set_layer(layer: int) -> void:
	_layer = layer
	for patch: Patch in _patches.values():
		for solid in patch.solids:
			solid.collision_layer = layer


func shift(by: Vector3) -> void:
	for solid: Node3D in get_children():
		solid.position += by
		solid.force_update_transform()


## Call it before each step of physics.
func surround(bodies: Array, reach: float, delta: float) -> void:
	var deadline := Time.get_ticks_usec() + MICROSECONDS_A_STEP
	var kept := {}
	var announced: Dictionary[int, bool]
	for body: Node3D in bodies:
		var at := to_local(body.global_position)
		var touch := BODY_RADIUS + minf(2 * _speed_of(body) * delta, World.CHUNK_SIZE)
		var was_announced := _announced.has(body.get_instance_id())
		for chunk: Array in _chunks_around(at, touch):
			_complete(chunk)
			was_announced = was_announced and not _patches[chunk].is_new
		var is_whole := true
		for chunk: Array in _chunks_around(at, reach):
			is_whole = _advance(chunk, deadline) and is_whole
		for chunk: Array in _chunks_around(at, maxf(reach, touch) + KEPT_BEYOND_REACH):
			kept[chunk] = true
		if is_whole and not was_announced:
			_announce.call_deferred(body.get_instance_id())
		if is_whole or was_announced:
			announced[body.get_instance_id()] = true
	_announced = announced
	for patch: Patch in _patches.values():
		patch.is_new = false
	_drop_all_but(kept)
	while _dropped:
		_dropped.pop_back().free()
		if Time.get_ticks_usec() > deadline:
			break


## Makes collision at once, for a body that is about to be put at this global position.
func lay_under(at: Vector3) -> void:
	for chunk: Array in _chunks_around(to_local(at), BODY_RADIUS):
		_complete(chunk)


static func _speed_of(body: Node3D) -> float:
	if body is CharacterBody3D:
		return body.velocity.length()
	return body.linear_velocity.length() if body is RigidBody3D else 0.0


func _announce(body_id: int) -> void:
	if is_instance_id_valid(body_id):
		completed.emit(instance_from_id(body_id))


func _chunks_around(at: Vector3, reach: float) -> Array:
	var low := World.chunk_of(_origin.to_block(at - Vector3.ONE * reach))
	var high := World.chunk_of(_origin.to_block(at + Vector3.ONE * reach))
	var chunks := []
	for z: int in high[2] - low[2] + 1:
		for x: int in high[0] - low[0] + 1:
			for y: int in high[1] - low[1] + 1:
				chunks.append([low[0] + x, low[1] + y, low[2] + z])
	return chunks


func _patch_of(chunk: Array) -> Patch:
	if not _patches.has(chunk):
		_patches[chunk] = Patch.new()
	return _patches[chunk]


## Makes all of a chunk's shapes now, and waits for its mesh if it must.
func _complete(chunk: Array) -> void:
	var patch := _patch_of(chunk)
	if patch.is_whole():
		return
	patch.is_new = true
	if not patch.is_made:
		_take(patch, patch.task.finish([]) if patch.task else _world.ask("collision", chunk, []))
	while patch.batches:
		_add_solid(chunk, patch)


## Does some of a chunk's work without waiting, and returns whether all its shapes are made.
func _advance(chunk: Array, deadline: int) -> bool:
	var patch := _patch_of(chunk)
	if patch.task and patch.task.is_done():
		_take(patch, patch.task.finish([]))
	elif not patch.is_made and not patch.task and _patches.values().filter(_is_busy).size() < MOST_TASKS:
		patch.task = BackgroundCall.new(_world, &"collision", chunk)
	# At least one shape is made even after the deadline, or many bodies could use up the time and none would be served.
	while patch.batches:
		_add_solid(chunk, patch)
		if Time.get_ticks_usec() > deadline:
			break
	return patch.is_whole()


static func _is_busy(patch: Patch) -> bool:
	return patch.task and not patch.task.is_done()


static func _take(patch: Patch, batches: Array) -> void:
	patch.task = null
	patch.is_made = true
	patch.batches = batches


func _add_solid(chunk: Array, patch: Patch) -> void:
	var shape := ConcavePolygonShape3D.new()
	shape.set_faces(patch.batches.pop_back().to_vector3_array())
	var solid := StaticBody3D.new()
	solid.shape_owner_add_shape(solid.create_shape_owner(solid), shape)
	solid.collision_layer = _layer
	solid.collision_mask = 0
	solid.position = _origin.corner_of(World.corner_of(chunk))
	add_child(solid)
	patch.solids.append(solid)


func _drop_all_but(kept: Dictionary) -> void:
	for chunk: Array in _patches.keys():
		var patch := _patches[chunk]
		if kept.has(chunk) or _is_busy(patch):
			continue
		if patch.task:
			patch.task.abandon()
		_dropped.append_array(patch.solids)
		_patches.erase(chunk)
