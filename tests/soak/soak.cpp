// Flies fast, teleports, draws, writes formulas and edits every setting for some minutes, with real OpenGL.
// Usage: yonder_soak [MINUTES [WORLD]]

#include <fmt/format.h>
#include <malloc.h>
#include <unistd.h>

#include <fstream>

#include "support/properties.hpp"
#include "viewer/explorer/explorer.hpp"
#include "viewer/gl/errors.hpp"
#include "viewer/platform/offscreen_context.hpp"
#include "viewer/render/still.hpp"
#include "yonder/io/world.hpp"
#include "yonder/travel/opening_view.hpp"

namespace yonder {
namespace {

double residentMegabytes() {
    double size = 0, resident = 0;
    std::ifstream("/proc/self/statm") >> size >> resident;
    return resident * static_cast<double>(sysconf(_SC_PAGESIZE)) / 1e6;
}

/// What has been allocated and not freed, by us or the driver. The rest of the resident memory is the allocator's
/// slack.
double allocatedMegabytes() {
    const struct mallinfo2 heap = mallinfo2();
    return static_cast<double>(heap.uordblks + heap.hblkhd) / 1e6;
}

void require(bool condition, const char* failure) {
    if (!condition) throw std::runtime_error(failure);
}

class Soak {
public:
    explicit Soak(WorldSettings world) : world_(std::move(world)) {}

    /// Draws a stroke, changes a formula and the next three parameters, one in each frame, and flies out and back.
    void round() {
        constexpr std::size_t kMostStrokes = 30;
        const Drawing drawing = explorer_.sketcher.drawing();
        explorer_.settings() = world_;
        if (drawing.strokes.size() < kMostStrokes) setDrawing(explorer_.settings(), drawing);
        drawStroke();
        randomise(explorer_.settings(), *formulas_[strokes_ % formulas_.size()], rng_);
        frame({});
        for (int i = 0; i < 3; ++i) {
            randomise(explorer_.settings(), *parameters_[edits_++ % parameters_.size()], rng_);
            frame({});
        }
        if (rng_.unit() < 0.2F)
            explorer_.pilot.travelTo({static_cast<std::int64_t>(deriveSeed(rng_(), 0)) >> rng_.between(2, 50), rng_()});
        if (rng_.unit() < 0.1F) explorer_.world.setWorkerCount(rng_.between(1, 4));
        explorer_.scene.view.order = static_cast<RequestOrder>(rng_.between(0, 3));
        explorer_.scene.hour = rng_.unit() * 24;
        explorer_.scene.view.pose.pitch = 0;
        for (int i = 0; i < 30; ++i) frame({.push = {0, 0, i < 15 ? 1.0 : -1.0}});
        revisits_ += explorer_.world.ledger().revisits();
    }

    [[nodiscard]] std::size_t edits() const { return edits_; }
    [[nodiscard]] bool hasEditedAll() const { return edits_ >= parameters_.size(); }
    [[nodiscard]] double mostAllocated() const { return mostAllocated_; }

    void compareWithAFreshStart() {
        explorer_.settings() = world_;
        explorer_.pilot.teleport(openingView(Landscape(world_)));
        explorer_.scene.hour = kDefaultHour;
        do frame({});
        while (explorer_.isBusy());
        require(explorer_.world.renderer().picture().read() ==
                    renderStill(explorer_.world.terrain(), explorer_.scene, 2).image,
                "the settled picture differs from a fresh start");
        require(revisits_ > 0, "nothing was revisited");
        fmt::print(
            "{} frames, {} strokes and as many formulas, {} edits over {} parameters, {} revisits, no mismatch, no GL "
            "error; "
            "the settled picture equals a fresh start\n",
            frames_, strokes_, edits_, parameters_.size(), revisits_);
    }

private:
    static std::vector<const Parameter*> allParameters(bool formulas) {
        std::vector<const Parameter*> all;
        for (const ParameterGroup& group : parameterGroups()) {
            for (const Parameter& parameter : group.parameters) {
                if (parameter.isFormula() == formulas) all.push_back(&parameter);
            }
        }
        return all;
    }

    /// With each brush in turn, near the camera, and a frame for each move.
    void drawStroke() {
        ColumnPos place = explorer_.scene.view.pose.block.column();
        const auto wander = [&] {
            place.x += rng_.between(-900, 900);
            place.z += rng_.between(-900, 900);
            return place;
        };
        const int size = rng_.between(kSmallestBrush, 2000);
        explorer_.sketcher.press(static_cast<Brush>(strokes_++ % kOfferedBrushes), size, wander());
        for (int move = 0; move < 3; ++move) {
            explorer_.sketcher.dragTo(wander());
            frame({});
        }
        explorer_.sketcher.release();
    }

    void frame(const Steering& steering) {
        explorer_.pilot.camera.speed = 2000;
        explorer_.advance(steering, 0.05);
        glFinish();
        const std::string error = gl::takeError();
        require(error.empty(), error.c_str());
        require(explorer_.world.ledger().mismatches() == 0, "a revisited chunk differed");
        require(!explorer_.notice.isError, explorer_.notice.text.c_str());
        mostAllocated_ = std::max(mostAllocated_, allocatedMegabytes());
        ++frames_;
    }

    WorldSettings world_;
    OffscreenContext context_;
    Explorer explorer_{{{}, "", {.view = {{{0, 500, 0}}, 400, 225, 32768, 10}, .quality = Quality::Low}, 2}};
    NoiseRng rng_{1};
    std::vector<const Parameter*> parameters_ = allParameters(false), formulas_ = allParameters(true);
    std::size_t frames_ = 0, strokes_ = 0, edits_ = 0, revisits_ = 0;
    double mostAllocated_ = 0;
};

/// The allocator keeps what is freed, so resident memory follows the most that has been allocated. That rises until the
/// heaviest settings have come up, which is why a run must try them all within its warm-up.
void run(Soak& soak, std::chrono::duration<double> length) {
    constexpr int kWarmUpTenths = 4;
    constexpr double kGrowthAllowed = 1.1;
    double warm = 0;
    fmt::print("edits | MB allocated | most so far | resident\n");
    for (int tenth = 1; tenth <= 10; ++tenth) {
        for (const auto start = std::chrono::steady_clock::now();
             std::chrono::steady_clock::now() - start < length / 10;)
            soak.round();
        fmt::print("{:5} | {:12.0f} | {:11.0f} | {:8.0f}\n", soak.edits(), allocatedMegabytes(), soak.mostAllocated(),
                   residentMegabytes());
        if (tenth != kWarmUpTenths) continue;
        require(soak.hasEditedAll(),
                "the run is too short, or the machine too busy, to edit every parameter while warming up");
        warm = residentMegabytes();
    }
    const double last = residentMegabytes();
    malloc_trim(0);
    fmt::print("{:.0f} MB are resident once the allocator has given back its slack\n", residentMegabytes());
    require(last < warm * kGrowthAllowed, "memory grew after the warm-up");
    soak.compareWithAFreshStart();
}

}  // namespace
}  // namespace yonder

int main(int argc, char** argv) try {
    yonder::Soak soak(yonder::loadWorld(argc > 2 ? argv[2] : "default"));
    yonder::run(soak, std::chrono::duration<double>((argc > 1 ? std::stod(argv[1]) : 10) * 60));
} catch (const std::exception& error) {
    std::fprintf(stderr, "soak failed: %s\n", error.what());
    return 1;
}
