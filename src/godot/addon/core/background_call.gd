@tool
extends RefCounted
## One call of the library, made on one of Godot's worker threads. Whoever starts one must finish or abandon it.

const World := preload("world.gd")

var _world: World
var _task: int
var _outcome: Dictionary


func _init(world: World, method: StringName, arguments: Array) -> void:
	_world = world
	_task = WorkerThreadPool.add_task(_run.bind(method, arguments), true, "Yonder")


func is_done() -> bool:
	return WorkerThreadPool.is_task_completed(_task)


## Waits for the call, and returns its value, or `otherwise` if it failed.
func finish(otherwise: Variant) -> Variant:
	abandon()
	return _world.value_of(_outcome, otherwise)


func abandon() -> void:
	WorkerThreadPool.wait_for_task_completion(_task)


func _run(method: StringName, arguments: Array) -> void:
	_outcome = _world.attempt(method, arguments)
