extends CharacterBody3D
## A first-person body to copy. Click to look around, WASD to walk, Shift to run, Space to jump or swim, F to fly.

const PACE := 5.0
const RUN := 2.0
const FLIGHT := 8.0
const GRAVITY := 26.0
const JUMP := 8.2
const EYE_HEIGHT := 1.62
const STEP := 1.02
const TURN_A_PIXEL := 0.0025

@export var terrain: YonderTerrain

var is_flying := false

@onready var _eye: Camera3D = $Eye


func _ready() -> void:
	_eye.far = terrain.view_distance * 1.5
	global_transform = terrain.start_transform()
	terrain.world_changed.connect(_respawn)


func _unhandled_input(event: InputEvent) -> void:
	if event is InputEventMouseButton and event.pressed:
		Input.mouse_mode = Input.MOUSE_MODE_CAPTURED
	elif event.is_action_pressed(&"ui_cancel"):
		Input.mouse_mode = Input.MOUSE_MODE_VISIBLE
	elif event is InputEventKey and event.pressed and not event.echo and event.physical_keycode == KEY_F:
		is_flying = not is_flying
	elif event is InputEventMouseMotion and Input.mouse_mode == Input.MOUSE_MODE_CAPTURED:
		rotate_y(-event.screen_relative.x * TURN_A_PIXEL)
		_eye.rotation.x = clampf(_eye.rotation.x - event.screen_relative.y * TURN_A_PIXEL, -PI / 2, PI / 2)


func _physics_process(delta: float) -> void:
	if not terrain.is_open():
		return
	var push := _push()
	var pace := PACE * (RUN if Input.is_physical_key_pressed(KEY_SHIFT) else 1.0)
	var along := Vector3(push.x, 0, push.z).limit_length() * pace
	var swims := not is_flying and _is_in_water()
	if is_flying:
		velocity = (_eye.global_basis * along + Vector3.UP * push.y * pace) * FLIGHT
	else:
		velocity = global_basis * along + Vector3.UP * _rise(push.y, swims, delta)
		if is_on_floor() or swims:
			_step_up(global_basis * along * delta)
	move_and_slide()
	_eye.position.y = lerpf(EYE_HEIGHT, _eye.position.y, exp(-12 * delta))


## The movement keys, as right, up and back, each from -1 to 1.
func _push() -> Vector3:
	var held := func(key: Key) -> float: return float(Input.is_physical_key_pressed(key))
	return Vector3(
		held.call(KEY_D) - held.call(KEY_A), held.call(KEY_SPACE) - held.call(KEY_C), held.call(KEY_S) - held.call(KEY_W)
	)


func _rise(push: float, swims: bool, delta: float) -> float:
	if swims:
		return move_toward(velocity.y, 1.5 + 4 * push, GRAVITY * delta)
	return JUMP if push > 0 and is_on_floor() else velocity.y - GRAVITY * delta


## It checks the ground's height too, since a dry cave may run under a lake.
func _is_in_water() -> bool:
	var chest := global_position.y + 1
	return chest < terrain.water_at(global_position) and chest > terrain.height_at(global_position) - 1


## Climbs a step of one block. The eye stays where it was, and catches up smoothly.
func _step_up(motion: Vector3) -> void:
	var lift := Vector3.UP * STEP
	var hit := KinematicCollision3D.new()
	if not test_move(global_transform.translated(Vector3.UP * 0.01), motion, hit) or hit.get_normal().y > 0.7:
		return
	if not test_move(global_transform, lift) and not test_move(global_transform.translated(lift), motion):
		global_position += lift
		_eye.position.y -= STEP


func _respawn() -> void:
	velocity = Vector3.ZERO
	global_position = terrain.spawn_near(global_position)
