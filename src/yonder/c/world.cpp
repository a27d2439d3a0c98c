#include "yonder/c/world.hpp"

#include "yonder/base/unicode.hpp"
#include "yonder/io/sketch_text.hpp"

using namespace yonder;

YonderWorld::YonderWorld(WorldFile file)
    : camera_(file.camera), queries_(std::make_shared<const Queries>(std::move(file.settings))) {}

std::shared_ptr<const Queries> YonderWorld::now() const {
    const std::lock_guard lock(mutex_);
    return queries_;
}

void YonderWorld::set(std::string_view key, std::string_view value) {
    const std::lock_guard lock(mutex_);
    WorldSettings settings = queries_->terrain().settings();
    setParameterOrList(settings, key, value);
    queries_ = std::make_shared<const Queries>(std::move(settings));
}

namespace {

template <class Load>
YonderStatus openWith(YonderWorld** world, Load load) {
    return c::guarded([&] {
        *c::nonNull(world, "the place for the world") = nullptr;
        *world = new YonderWorld(load());
    });
}

}  // namespace

YonderStatus yonder_open(const char* presetOrPath, YonderWorld** world) {
    return openWith(world, [&] { return loadWorldFile(pathFromText(c::nonNull(presetOrPath, "the name"))); });
}

YonderStatus yonder_parse(const char* text, YonderWorld** world) {
    return openWith(world, [&] { return parseWorldFile(c::nonNull(text, "the text"), "world"); });
}

void yonder_close(YonderWorld* world) {
    delete world;
}

YonderStatus yonder_set(YonderWorld* world, const char* key, const char* value) {
    return c::guarded(
        [&] { c::nonNull(world, "the world")->set(c::nonNull(key, "the key"), c::nonNull(value, "the value")); });
}

YonderStatus yonder_heights(const YonderWorld* world, const YonderGrid* grid, int32_t threads, float* ground,
                            float* water, size_t capacity) {
    return c::guarded([&] {
        const auto queries = c::queriesOf(world);
        const Grid<2> places = c::gridOf(grid);
        const int threadCount = c::threadsFor(threads);
        const auto count = static_cast<std::size_t>(c::samplesIn(places));
        c::requireRoom(count, capacity);
        queries->heights(places, threadCount, {ground, ground == nullptr ? 0 : count},
                         {water, water == nullptr ? 0 : count});
    });
}

YonderStatus yonder_biomes(const YonderWorld* world, const YonderGrid* grid, int32_t threads, uint8_t* biomes,
                           size_t capacity) {
    return c::guarded([&] {
        const auto queries = c::queriesOf(world);
        const Grid<2> places = c::gridOf(grid);
        const int threadCount = c::threadsFor(threads);
        queries->biomes(places, threadCount,
                        c::bufferOf(reinterpret_cast<Biome*>(biomes), c::samplesIn(places), capacity));
    });
}

YonderStatus yonder_blocks(const YonderWorld* world, const YonderBox* box, int32_t threads, uint8_t* blocks,
                           size_t capacity) {
    return c::guarded([&] {
        const auto queries = c::queriesOf(world);
        const Region region = c::regionOf(box);
        const int threadCount = c::threadsFor(threads);
        readBlocks(queries->terrain(), region, threadCount,
                   c::bufferOf(reinterpret_cast<Block*>(blocks), region.volume(), capacity));
    });
}

// Each of these names is a view of a whole string that lasts, so it ends in a zero.
const char* yonder_block_name(int32_t id) {
    return id >= 0 && id < kBlockCount ? blockName(static_cast<Block>(id)).data() : nullptr;
}

const char* yonder_biome_name(int32_t id) {
    return id >= 0 && id < std::ssize(kBiomeNames) ? kBiomeNames[id].data() : nullptr;
}
