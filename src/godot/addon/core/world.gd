@tool
extends RefCounted
## The native library, with its errors turned into a signal.

signal failed(message: String)

const WorldFile := preload("world_file.gd")
const CHUNK_SIZE := 62
const TOP := 1 << 20  # The top of the world. Its bottom is as far below 0.
const CHUNKS_KEPT := 16

var is_open := false

var _native: RefCounted = ClassDB.instantiate(&"YonderNative") if ClassDB.class_exists(&"YonderNative") else null
var _block_names: Array
var _chunks: Dictionary[Array, PackedByteArray]


## The chunk that a block is in. Both are arrays of integers, since floats could not hold them.
static func chunk_of(block: Array) -> Array:
	@warning_ignore("integer_division")
	return block.map(func(along: int) -> int: return (along - posmod(along, CHUNK_SIZE)) / CHUNK_SIZE)


static func corner_of(chunk: Array) -> Array:
	return chunk.map(func(along: int) -> int: return along * CHUNK_SIZE)


## Opens the preset, or the file if `preset` is empty.
func open(preset: String, file: WorldFile, world_seed: String) -> bool:
	if not _native:
		failed.emit("its library is not loaded: addons/yonder/bin has none for this system, or Godot needs a restart")
		return false
	var outcome := attempt("open", [preset, file.text, world_seed])
	if outcome.has("error"):
		var message: String = outcome.error
		failed.emit(file.path + message.trim_prefix("world") if message.begins_with("world:") else message)
		return false
	is_open = true
	_block_names = ask("block_names", [], [])
	_chunks.clear()
	return true


## Calls a method of src/godot/methods.cpp. Any thread may call this, and then hands the outcome to the main thread.
func attempt(method: StringName, arguments: Array) -> Dictionary:
	return _native.callv(method, arguments)


func value_of(outcome: Dictionary, otherwise: Variant) -> Variant:
	if outcome.has("error"):
		failed.emit(outcome.error)
	return outcome.get("value", otherwise)


func ask(method: StringName, arguments: Array, otherwise: Variant) -> Variant:
	return value_of(attempt(method, arguments), otherwise)


func block(place: Array) -> String:
	var chunk := chunk_of(place)
	if not _chunks.has(chunk):
		var ids: PackedByteArray = ask("blocks", chunk, PackedByteArray())
		if ids.is_empty():
			return ""
		if _chunks.size() == CHUNKS_KEPT:
			_chunks.erase(_chunks.keys()[0])
		_chunks[chunk] = ids
	var index := 0
	for axis: int in [1, 2, 0]:
		index = index * CHUNK_SIZE + posmod(place[axis], CHUNK_SIZE)
	return _block_names[_chunks[chunk][index]]
