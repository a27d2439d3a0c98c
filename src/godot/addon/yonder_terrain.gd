@tool
@icon("icon.svg")
class_name YonderTerrain
extends Node3D
## An endless voxel world, made as the camera moves.
##
## The place to start is at this node's origin, so a player put there stands on the ground. A [Node3D] in the group
## [code]yonder_bodies[/code] gets collision around it. Every position here is a global one of the scene.

## A world has opened, or its file has changed.
signal world_changed
## The camera is at rest, and the land is drawn at full detail.
signal view_ready
## [param body] has collision all round it. This is emitted at first, and again after it is teleported or the world
## changes.
signal ground_ready(body: Node3D)
## The scene has been moved by [param offset]. Add it to any position that a script has kept.
signal origin_shifted(offset: Vector3)
## Something went wrong. [param message] is in the output too.
signal failed(message: String)

const BODY_GROUP := &"yonder_bodies"

const _DEMO := "res://addons/yonder/demo"
const _World := preload("core/world.gd")
const _Origin := preload("core/origin.gd")
const _Scenery := preload("core/scenery.gd")
const _Ground := preload("core/ground.gd")
const _WorldFile := preload("core/world_file.gd")

## The world, unless there is a [member world_file].
@export_enum(
	"homelands", "alps", "arches", "archipelago", "badlands", "canyons", "caverns", "classic",
	"craters", "crescent", "default", "fjords", "floating-islands", "highlands", "isles"
)
var preset := "homelands":
	set(value):
		preset = value
		_outdate()
## A world saved by Yonder's viewer. Outside an exported game, it is read again whenever it changes.
@export_file_path("*.toml") var world_file := "":
	set(value):
		world_file = value
		_outdate()
## A number or a word, in place of the world's own.
@export var seed := "":
	set(value):
		seed = value
		_outdate()
## The block to start near, as [code]X,Z[/code]. If empty, where the viewer would open.
@export var start := "":
	set(value):
		start = value
		_outdate()
## If the game starts with no camera, adds the demo's walker; and with no light either, its sun and sky.
@export var furnish := true

@export_group("View")
## The camera to follow, if it is not the current camera of this node's viewport.
@export var camera: Camera3D
## The camera's [member Camera3D.far] must be as large.
@export_range(128, 262144, 1, "exp", "suffix:m") var view_distance := 8192.0
## How many pixels wide a voxel may look at 1080p. A finer view needs more [member mesh_memory].
@export_range(1, 64, 0.5) var detail := 10.0
## The view goes coarser before its meshes would pass this.
@export_range(100, 8000, 1, "suffix:MB") var mesh_memory := 240:
	set(value):
		mesh_memory = value
		_restart_view()
## How many threads make land. With 0, all but one.
@export_range(0, 256) var threads := 0:
	set(value):
		threads = value
		_restart_view()
## Each vertex's [code]COLOR[/code] is sRGB, and its alpha is the block's id over 255.
@export var ground_material: Material:
	set(value):
		ground_material = value
		_scenery.set_materials(ground_material, water_material)
@export var water_material: Material:
	set(value):
		water_material = value
		_scenery.set_materials(ground_material, water_material)

@export_group("Physics")
## How far around each of the bodies collision is made.
@export_range(8, 256, 1, "suffix:m") var collision_reach := 32.0
@export_flags_3d_physics var collision_layer := 1:
	set(value):
		collision_layer = value
		_ground.set_layer(value)
## When the camera is this far from the node, the whole scene is moved back under it. With 0, never.
@export_range(0, 65536, 1, "suffix:m") var shift_distance := 1024.0

var _world := _World.new()
var _origin := _Origin.new()
var _file := _WorldFile.new()
var _scenery := _Scenery.new(_world, _origin)
var _ground := _Ground.new(_world, _origin)
var _is_outdated := true
var _start_yaw := 0.0
var _problem := ""


func _init() -> void:
	process_physics_priority = -1000  # The ground must be there before any body moves.
	add_child(_scenery, false, INTERNAL_MODE_BACK)
	add_child(_ground, false, INTERNAL_MODE_BACK)
	_world.failed.connect(_report)
	_scenery.settled.connect(view_ready.emit)
	_ground.completed.connect(ground_ready.emit)


func _ready() -> void:
	if furnish and not Engine.is_editor_hint():
		_furnish.call_deferred()


func _process(_delta: float) -> void:
	if not _is_outdated and not OS.has_feature("template") and _file.has_changed():
		_open(Engine.is_editor_hint())
	if is_open() and is_inside_tree():  # A listener to `world_changed` may have changed the scene.
		_scenery.follow(_eye(), view_distance, detail)


func _physics_process(delta: float) -> void:
	if Engine.is_editor_hint() or not is_open() or not is_inside_tree():
		return
	var bodies := _bodies()
	var middle: Node3D = _camera() if _camera() or bodies.is_empty() else bodies[0]
	if middle and shift_distance > 0:
		var away := (to_local(middle.global_position) * Vector3(1, 0, 1)).round()
		if away.length() > shift_distance:
			origin_shifted.emit(_origin.shift(self, away, bodies + [middle]))
	if is_inside_tree():
		_ground.surround(_bodies(), collision_reach, delta)


func _get_configuration_warnings() -> PackedStringArray:
	return [_problem] if _problem else []


## Whether there is a world. If the settings have changed, this opens it, as does each of the other functions.
func is_open() -> bool:
	if _is_outdated:
		_open(true)
	return _world.is_open


## Whether the land is drawn at full detail for where the camera now is.
func is_view_ready() -> bool:
	return is_open() and is_inside_tree() and _scenery.shows(_eye(), view_distance, detail)


## The Y of the ground at [param at], unrounded, and before cliffs, caves and buildings. NAN if there is no world.
func height_at(at: Vector3) -> float:
	return _level_at(at, 0)


## The Y of the water's top, or of the ground where that is dry.
func water_at(at: Vector3) -> float:
	return _level_at(at, 1)


## The name of the block at [param at], such as [code]"air"[/code] or [code]"red_sand"[/code]. The first call in each
## chunk takes a few milliseconds.
func block_at(at: Vector3) -> String:
	return _world.block(to_block(at)) if is_open() else ""


## The name of the biome at [param at], such as [code]"taiga"[/code].
func biome_at(at: Vector3) -> String:
	return _world.ask("biome", to_block(at), "") if is_open() else ""


## The nearest places such as [code]"town"[/code], [code]"peak"[/code] or a biome, within 65 km. It may take seconds.
func find(what: String, from := Vector3.ZERO, count := 1) -> PackedVector3Array:
	var places: Array = _world.ask("find", to_block(from) + [what, count], []) if is_open() else []
	return places.map(from_block)


## Dry ground with room to stand, close to [param at] on the map. It has collision at once.
func spawn_near(at: Vector3) -> Vector3:
	var spawn: Dictionary = _world.ask("spawn_near", to_block(at), {}) if is_open() else {}
	if spawn and is_inside_tree() and not Engine.is_editor_hint():
		_ground.lay_under(from_block(spawn.feet))
	return from_block(spawn.feet) if spawn else at


## Where to start, facing as the viewer would. Its origin is this node's until the scene has been shifted.
func start_transform() -> Transform3D:
	is_open()
	return _placement() * Transform3D(Basis(Vector3.UP, -deg_to_rad(_start_yaw)), _origin.to_local(_origin.start))


## The [code][x, y, z][/code] that the viewer and the commands call the block at [param at]. Save these, not positions.
func to_block(at: Vector3) -> Array:
	is_open()
	return _origin.to_block(_placement().affine_inverse() * at)


## The middle of the bottom of a block.
func from_block(block: Array) -> Vector3:
	is_open()
	return _placement() * _origin.to_local(block)


func _level_at(at: Vector3, which: int) -> float:
	var levels: Array = _world.ask("heights", to_block(at), []) if is_open() else []
	if levels.is_empty():
		return NAN
	var local := _placement().affine_inverse() * at
	return (_placement() * Vector3(local.x, levels[which] - _origin.block[1], local.z)).y


func _placement() -> Transform3D:
	return global_transform if is_inside_tree() else transform


func _outdate() -> void:
	_is_outdated = true


## Opens the world that the properties name. If that fails, the last world stays.
func _open(from_the_start: bool) -> void:
	_is_outdated = false
	_problem = ""
	update_configuration_warnings()
	var around := _Origin.parse(start)
	if start and around.is_empty():
		return _report("start is '%s'; it must be two whole numbers, as X,Z" % start)
	var problem := _file.read(world_file)
	if problem:
		return _report(problem)
	var had_a_world := _world.is_open
	if not _world.open("" if world_file else preset, _file, seed):
		return
	_ground.clear()
	if from_the_start or _origin.start.is_empty():
		var spawn: Dictionary = _world.ask("spawn_near" if around else "spawn", around, {})
		_start_yaw = spawn.get("yaw", 0.0)
		_origin.restart(spawn.get("feet", [0, 0, 0]))
		_restart_view()
	_scenery.is_settled = false
	if had_a_world and is_inside_tree() and not Engine.is_editor_hint():
		_unbury_bodies()
	world_changed.emit()


func _unbury_bodies() -> void:
	for body: Node3D in _bodies():
		var within := block_at(body.global_position + Vector3.UP / 2)
		var is_free := within in ["", "air", "water", "needles"] or within.ends_with("leaves")
		if not is_free and (body is CharacterBody3D or body is RigidBody3D):
			body.global_position = spawn_near(body.global_position) + Vector3.UP


func _restart_view() -> void:
	_scenery.restart(threads, mesh_memory)


func _report(message: String) -> void:
	_problem = message
	push_error("YonderTerrain: " + message)
	update_configuration_warnings()
	failed.emit(message)


func _camera() -> Camera3D:
	if Engine.is_editor_hint():
		return Engine.get_singleton(&"EditorInterface").get_editor_viewport_3d().get_camera_3d()
	return camera if is_instance_valid(camera) and camera.is_inside_tree() else get_viewport().get_camera_3d()


func _eye() -> Transform3D:
	return global_transform.affine_inverse() * _camera().global_transform if _camera() else Transform3D()


func _bodies() -> Array:
	return get_tree().get_nodes_in_group(BODY_GROUP).filter(_shares_our_space)


func _shares_our_space(node: Node) -> bool:
	return node is Node3D and node.get_world_3d() == get_world_3d()


func _furnish() -> void:
	if not is_inside_tree() or not ResourceLoader.exists(_DEMO.path_join("walker.tscn")):
		return
	var holds := func(type: String) -> bool: return not get_viewport().find_children("*", type, true, false).is_empty()
	if holds.call("Camera3D"):
		return
	if not holds.call("DirectionalLight3D") and not holds.call("WorldEnvironment"):
		var daylight: WorldEnvironment = load(_DEMO.path_join("daylight.tscn")).instantiate()
		daylight.environment.fog_depth_end = view_distance
		add_child(daylight)
	var walker: Node3D = load(_DEMO.path_join("walker.tscn")).instantiate()
	walker.terrain = self
	add_child(walker)
