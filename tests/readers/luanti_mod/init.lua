-- Writes out what the engine makes of a box of the map, and stops the server.

local function write(name, text)
	assert(minetest.safe_file_write(minetest.get_worldpath() .. "/" .. name, text))
end

local low = minetest.string_to_pos(minetest.settings:get("read_back.low"))
local high = minetest.string_to_pos(minetest.settings:get("read_back.high"))
local report = {names = {}}

-- Each node's id in two bytes and then its light, as [z][y][x].
local function dump(name)
	local reader = VoxelManip()
	local first, last = reader:read_from_map(low, high)
	local ids, light, bytes = reader:get_data(), reader:get_light_data(), {}
	for i in VoxelArea:new({MinEdge = first, MaxEdge = last}):iterp(low, high) do
		bytes[#bytes + 1] = string.char(ids[i] % 256, math.floor(ids[i] / 256), light[i])
	end
	write(name, table.concat(bytes))
end

local function try_a_new_player()
	for _, callback in ipairs(minetest.registered_on_newplayers) do
		if minetest.callback_origins[callback].mod == "yonder" then
			callback({set_pos = function(_, place) report.spawn = place end})
		end
	end
end

-- Felling a tree starts the timer of each leaf that may decay.
local function fell_the_trees()
	local trunks = minetest.find_nodes_in_area(low, high, "group:tree")
	for _, place in ipairs(trunks) do minetest.remove_node(place) end
	report.trunks, report.decaying = #trunks, 0
	for _, place in ipairs(minetest.find_nodes_in_area(low, high, "group:leaves")) do
		if minetest.get_node_timer(place):is_started() then report.decaying = report.decaying + 1 end
	end
end

local function finish()
	dump("later")
	minetest.fix_light(low, high)
	dump("relit")
	try_a_new_player()
	fell_the_trees()
	for name in pairs(minetest.registered_nodes) do report.names[tostring(minetest.get_content_id(name))] = name end
	write("report.json", minetest.write_json(report))
	minetest.request_shutdown()
end

-- The generator also runs on all sides, as it would around a player, and must leave our light alone.
minetest.after(0, function()
	dump("loaded")
	minetest.emerge_area(vector.subtract(low, 90), vector.add(high, 90), function(_, _, remaining)
		if remaining == 0 then minetest.after(6, finish) end
	end)
end)
