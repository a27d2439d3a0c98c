#include "viewer/ui/panels.hpp"

namespace yonder {
namespace {

void drawOverlayChoice(Overlay& overlay) {
    constexpr std::array<std::string_view, 4> kNames{"nothing", "level of detail", "revisits", "generation order"};
    ui::choose("Colour by", kNames, overlay);
    if (overlay == Overlay::Order)
        ui::note("Blue came first, then green, and red last. What the last edit kept has no colour.");
    if (overlay != Overlay::Revisits) return;
    ui::text("first seen", kBlue);
    ImGui::SameLine(0, em(1));
    ui::text("revisited, identical", kGood);
    ImGui::SameLine(0, em(1));
    ui::text("different", kBad);
}

void drawVerify(Explorer& explorer) {
    if (explorer.proofs.verifying().isRunning()) {
        if (ui::progress("verify", explorer.proofs.verifying().share())) explorer.proofs.verifying().cancel();
        return;
    }
    if (ui::rowButton("Verify here", 0, 1)) explorer.proofs.verifyHere();
    ui::tooltip(
        "Generates the chunks around you in several orders, on one thread and many, with each instruction set, and "
        "compares every block.");
    if (const auto& report = explorer.proofs.verified()) ui::text(report->summary(), report->ok() ? kGood : kBad);
}

}  // namespace

void drawProofPanel(Explorer& explorer) {
    ui::note(
        "A block depends on the settings and its position, never on what was generated before. Try to break that.");
    bool sequential = explorer.proofs.isSequential();
    if (ImGui::Checkbox("Sequential RNG (broken on purpose)", &sequential)) explorer.proofs.toggleSequential();
    ui::tooltip(
        "Draws bumps and trees from one shared std::mt19937, in the order that chunks are asked for. It is never saved "
        "or exported.");

    drawOverlayChoice(explorer.scene.overlay);
    constexpr std::array<std::string_view, 4> kOrders{"nearest first", "farthest first", "scanline", "random"};
    ui::choose("Order", kOrders, explorer.scene.view.order, "The order in which missing chunks are asked for.");
    int workers = explorer.world.chunks().workerCount();
    if (ui::number("Workers", workers, {1, static_cast<double>(std::max({8, hardwareThreads(), workers}))},
                   explorer.notice))
        explorer.world.setWorkerCount(workers);

    if (ui::rowButton("Forget everything and regenerate", 0, 1)) explorer.world.forget();
    if (ui::rowButton("Round trip", 0, 1, !explorer.proofs.roundTrip())) explorer.proofs.startRoundTrip();
    ui::tooltip("Takes a picture, flies off until all of it is evicted, comes back by another route, and compares.");
    drawVerify(explorer);
}

}  // namespace yonder
