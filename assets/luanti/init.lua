-- Makes a world from Yonder playable. It adds no node, so the map still opens without it.

local places = dofile(minetest.get_modpath("yonder") .. "/places.lua")

-- Rivers run downhill in steps of still water. With any range, each step would spill over its banks.
for _, name in ipairs({"default:river_water_source", "default:river_water_flowing"}) do
	minetest.override_item(name, {liquid_range = 0})
end

local function send_to_spawn(player)
	player:set_pos(places.spawn)
	return true
end

minetest.register_on_newplayer(send_to_spawn)

minetest.register_on_respawnplayer(function(player)
	local has_bed = minetest.global_exists("beds") and beds.spawn[player:get_player_name()]
	return not has_bed and send_to_spawn(player)
end)

-- The usual clouds, at 120, would run through most of our land.
minetest.register_on_joinplayer(function(player)
	player:set_clouds({height = math.max(places.spawn.y, 0) + 150})
end)

-- Past the edge there is only air, and a fall would never end.
local LONGEST_FALL = 100
minetest.register_globalstep(function()
	for _, player in ipairs(minetest.get_connected_players()) do
		if player:get_pos().y < places.bottom - LONGEST_FALL then
			player:add_velocity(vector.multiply(player:get_velocity(), -1))
			send_to_spawn(player)
		end
	end
end)
