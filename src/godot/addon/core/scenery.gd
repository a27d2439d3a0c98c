@tool
extends Node3D
## The land that is drawn. Each batch of the stream's changes is uploaded hidden, a little in each frame, and then shown
## all at once.

signal settled

const World := preload("world.gd")
const Origin := preload("origin.gd")
const BackgroundCall := preload("background_call.gd")

const GROUND := preload("../materials/ground.tres")
const WATER := preload("../materials/water.tres")
const MICROSECONDS_A_FRAME := 1200
const BYTES_A_QUAD := 92
const FORMAT: int = (
	Mesh.ARRAY_FORMAT_VERTEX
	| Mesh.ARRAY_FORMAT_NORMAL
	| Mesh.ARRAY_FORMAT_COLOR
	| Mesh.ARRAY_FORMAT_INDEX
	| RenderingServer.ARRAY_FLAG_FORMAT_VERSION_2
)

var is_settled := false

var _world: World
var _origin: Origin
var _materials: Array[Material] = [GROUND, WATER]
var _stream_settings := []
var _has_stream := false
var _task: BackgroundCall
var _view := []  # The view that the stream was last asked about.
var _refused := []  # A distance and a detail that would only fail again.
var _batch := {}
var _hidden: Array[Node3D]
var _dropped: Array[Node3D]
var _pieces: Dictionary[int, Array]


func _init(world: World, origin: Origin) -> void:
	_world = world
	_origin = origin
	physics_interpolation_mode = PHYSICS_INTERPOLATION_MODE_OFF


func _exit_tree() -> void:
	_clear()


## Starts again from nothing.
func restart(threads: int, megabytes: int) -> void:
	_clear()
	_stream_settings = [threads, int(megabytes * 1e6 / BYTES_A_QUAD)]


func set_materials(ground: Material, water: Material) -> void:
	_materials = [ground if ground else GROUND, water if water else WATER]
	for part: MeshInstance3D in get_children():
		part.material_override = _materials[part.get_meta(&"water")]


func shift(by: Vector3) -> void:
	for part: Node3D in get_children():
		part.position += by


## Call it once a frame.
func follow(eye: Transform3D, distance: float, detail: float) -> void:
	var deadline := Time.get_ticks_usec() + MICROSECONDS_A_FRAME
	if _task and _task.is_done():
		_batch = _task.finish({})
		_task = null
		if not _batch:
			_refused = _view.slice(-2)
	while _dropped and Time.get_ticks_usec() < deadline:
		_dropped.pop_back().free()
	while _batch and _batch.added and Time.get_ticks_usec() < deadline:
		_upload(_batch.added.pop_back())
	if _batch and not _batch.added:
		_show_batch()
	if _batch or _task or not _stream_settings or _refused == [distance, detail]:
		return
	if shows(eye, distance, detail):
		return
	if not _has_stream:
		_has_stream = true
		if _world.ask("open_stream", _stream_settings, false) != null:
			_stream_settings = []
			return
	_view = _view_from(eye, distance, detail)
	is_settled = false
	_refused = []
	_task = BackgroundCall.new(_world, &"update_stream", _view)


## Whether it has all that this view needs. Which way the eye looks decides only what comes first.
func shows(eye: Transform3D, distance: float, detail: float) -> bool:
	var view := _view_from(eye, distance, detail)
	return is_settled and view.slice(0, 3) == _view.slice(0, 3) and view.slice(-2) == _view.slice(-2)


func _view_from(eye: Transform3D, distance: float, detail: float) -> Array:
	var block := _origin.to_block(eye.origin)
	block[1] = clampi(block[1], -World.TOP, World.TOP)
	return block + [-rad_to_deg(eye.basis.get_euler().y), distance, detail]


## Makes a hidden mesh. Its buffers are laid out as in a saved ArrayMesh; given plain arrays, Godot would pack each
## vertex on this thread.
func _upload(added: Dictionary) -> void:
	var surface: Dictionary = added.surface
	var bounds: PackedVector3Array = surface.bounds.to_vector3_array()
	surface.format = FORMAT
	surface.primitive = Mesh.PRIMITIVE_TRIANGLES
	surface.index_count = surface.index_data.size() >> 1
	surface.aabb = AABB(bounds[0], bounds[1] - bounds[0])
	var part := MeshInstance3D.new()
	var mesh := ArrayMesh.new()
	mesh.set(&"_surfaces", [surface])
	part.mesh = mesh
	part.material_override = _materials[surface.water]
	part.set_meta(&"water", surface.water)
	if surface.water:
		part.cast_shadow = GeometryInstance3D.SHADOW_CASTING_SETTING_OFF
	part.position = _origin.corner_of(added.corner)
	part.hide()
	add_child(part)
	_hidden.append(part)
	_pieces.get_or_add(added.id, []).append(part)


func _show_batch() -> void:
	for part in _hidden:
		part.show()
	for id: int in _batch.dropped:
		for part: Node3D in _pieces[id]:
			part.hide()
			_dropped.append(part)
		_pieces.erase(id)
	is_settled = _batch.missing == 0
	_hidden.clear()
	_batch = {}
	if is_settled:
		settled.emit.call_deferred()  # It is deferred because a listener may change the world.


func _clear() -> void:
	if _task:
		_task.abandon()
	if _has_stream:
		_world.attempt(&"close_stream", [])
	for part: Node3D in get_children():
		part.hide()
		part.queue_free()
	_task = null
	_has_stream = false
	is_settled = false
	_refused = []
	_batch = {}
	_hidden.clear()
	_dropped.clear()
	_pieces.clear()
