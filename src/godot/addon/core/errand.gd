@tool
extends RefCounted
## One call of the library, on one of Godot's workers. Whoever starts one must finish it.

const World := preload("world.gd")

var _world: World
var _task: int
var _outcome: Dictionary


func _init(world: World, method: StringName, arguments: Array) -> void:
	_world = world
	_task = WorkerThreadPool.add_task(_run.bind(method, arguments), true, "Yonder")


func is_done() -> bool:
	return WorkerThreadPool.is_task_completed(_task)


## Waits for it.
func finish(otherwise: Variant) -> Variant:
	abandon()
	return _world.value_of(_outcome, otherwise)


func abandon() -> void:
	WorkerThreadPool.wait_for_task_completion(_task)


func _run(method: StringName, arguments: Array) -> void:
	_outcome = _world.attempt(method, arguments)
