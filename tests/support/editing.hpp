#pragma once

#include <map>

#include "support/drawn_worlds.hpp"
#include "support/properties.hpp"
#include "yonder/stream/chunk_manager.hpp"
#include "yonder/stream/memory_sink.hpp"
#include "yonder/verify/fingerprint.hpp"

namespace yonder {

/// Of its blocks, and of all that is drawn besides.
inline Digest digestOf(const BuiltStack& stack) {
    Digest digest = Digest().add(stack.lowestOpen, stack.highestFace, stack.quadCount(), stack.pool.level);
    const auto addWhole = [&](const auto& value) {
        digest.add(std::hash<std::string_view>()({reinterpret_cast<const char*>(&value), sizeof value}));
    };
    for (const BuiltChunk& chunk : stack.chunks) digest.add(chunk.y, chunk.fingerprint);
    addWhole(stack.surface);
    addWhole(stack.occluders);
    if (stack.water) addWhole(*stack.water);
    return digest;
}

/// A view that is loaded as the viewer does it, through any number of edits.
class EditedView : public MemorySink {
public:
    explicit EditedView(Load limits = kDefaultLimits) : chunks(*this, {fingerprint}, 2, limits) {}
    ~EditedView() override { chunks.forget(); }

    void load(const WorldSettings& settings) {
        terrain = std::make_shared<const Terrain>(settings, TerrainBudget(), terrain.get());
        chunks.setTerrain(terrain);
    }

    /// What is then drawn, for the camera and for the coarser passes.
    std::map<StackKey, Digest> settle(const StreamView& view) {
        chunks.settle(view);
        std::map<StackKey, Digest> all;
        std::vector<DrawnStack> stacks;
        for (const double factor : {0, 2, 8}) {
            chunks.collect({factor}, stacks);
            for (const DrawnStack& drawn : stacks) all[drawn.key] = digestOf(stackOf(drawn)).add(drawn.cappedSides);
        }
        return all;
    }

    std::unique_ptr<Resident> upload(BuiltStack stack) override {
        made.push_back(stack.key);
        return MemorySink::upload(std::move(stack));
    }

    std::vector<StackKey> made;
    std::shared_ptr<const Terrain> terrain;
    ChunkManager chunks;
};

inline std::map<StackKey, Digest> freshLoad(const WorldSettings& settings, const StreamView& view) {
    EditedView fresh;
    fresh.load(settings);
    return fresh.settle(view);
}

/// Moves a number a little, and gives anything else a random value.
inline void nudge(WorldSettings& settings, const Parameter& parameter, NoiseRng& rng) {
    std::visit(
        [&]<class Value>(Value* value) {
            if constexpr (std::is_same_v<Value, float> || std::is_same_v<Value, int>) {
                const double least =
                    std::is_same_v<Value, int> ? 1 : std::min((parameter.max - parameter.min) / 20, 20.0);
                const double step = std::max(std::abs(*value * 0.3), least) * (rng() % 2 == 0 ? 1 : -1);
                const bool fits = *value + step >= parameter.min && *value + step <= parameter.max;
                *value =
                    static_cast<Value>(std::clamp(fits ? *value + step : *value - step, parameter.min, parameter.max));
            } else {
                randomise(settings, parameter, rng);
            }
        },
        parameter.field(settings));
}

inline WorldSettings withStroke(WorldSettings settings, Stroke stroke) {
    Drawing drawing = drawingOf(settings);
    drawing.strokes.push_back(std::move(stroke));
    setDrawing(settings, std::move(drawing));
    return settings;
}

}  // namespace yonder
