#include "yonder/base/parallel.hpp"
#include "yonder/c/pieces.hpp"
#include "yonder/c/world.hpp"
#include "yonder/engine/piece_stream.hpp"

using namespace yonder;

struct YonderStream {
    PieceStream pieces;
    // The YonderChanges that the caller was last given points into these.
    PieceChanges last{};
    std::vector<YonderPiece> views{};
    std::vector<const YonderPiece*> added{};
    std::vector<std::uint64_t> dropped{};
};

namespace {

StreamView streamViewOf(const YonderView& view) {
    constexpr double kMostTurns = 1e9;
    return {.pose = {c::blockOf(view.eye),
                     {0.5, 0.5, 0.5},
                     requireBetween<double>("yaw", view.yaw, -kMostTurns, kMostTurns)},
            .distance = requireBetween<double>("distance", view.distance, kMinDistance, kMaxDistance),
            .detail = requireBetween<double>("detail", view.detail, kMinDetail, kMaxDetail)};
}

}  // namespace

YonderStatus yonder_stream_open(int32_t threads, uint32_t options, size_t mostQuads, YonderStream** stream) {
    return c::guarded([&] {
        *c::nonNull(stream, "the place for the stream") = nullptr;
        c::requireOnly(options, YONDER_CLOCKWISE, "a stream");
        requireBetween("most_quads", mostQuads, 1'000'000, 1'000'000'000);
        const int workers = threads == 0 ? std::max(hardwareThreads() - 1, 1) : c::threadsFor(threads);
        *stream = new YonderStream{{workers, c::windingOf(options), mostQuads}};
    });
}

void yonder_stream_close(YonderStream* stream) {
    delete stream;
}

YonderStatus yonder_stream_update(YonderStream* stream, const YonderWorld* world, const YonderView* view,
                                  YonderChanges* changes) {
    return c::guarded([&] {
        *c::nonNull(changes, "the place for the changes") = {};
        auto& [pieces, last, views, added, dropped] = *c::nonNull(stream, "the stream");
        last = {};
        last = pieces.update(c::terrainOf(world), streamViewOf(*c::nonNull(view, "the view")));
        views.clear();
        added.clear();
        dropped.clear();
        for (const auto& [id, piece] : last.added) views.push_back(c::viewOf(piece, static_cast<std::uint64_t>(id)));
        for (const YonderPiece& piece : views) added.push_back(&piece);
        for (const PieceId id : last.dropped) dropped.push_back(static_cast<std::uint64_t>(id));
        *changes = {added.data(), added.size(), dropped.data(), dropped.size(), last.missing};
    });
}
