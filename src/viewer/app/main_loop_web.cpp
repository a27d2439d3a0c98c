// The viewer as a page. assets/web/page.js calls the functions at the end, and there is no `main`.

#include <emscripten/emscripten.h>
#include <unistd.h>

#include "viewer/app/app.hpp"
#include "viewer/app/page_memory.hpp"
#include "viewer/platform/desktop.hpp"
#include "viewer/platform/page.hpp"
#include "yonder/io/link.hpp"
#include "yonder/travel/opening_view.hpp"

namespace yonder {
namespace {

class Page {
public:
    explicit Page(int workers) : workers_(workers) {}

    /// Opens what the browser remembers, or else the link, or else the opening world.
    void start(std::string_view link, std::string_view remembered, bool drawingsAreLeft) {
        window_.emplace(0, 0, true);
        Notice problem;
        std::optional<PageMemory> memory;
        if (!remembered.empty()) problem.attempt([&] { memory = PageMemory::parse(remembered); });
        WorldFile world = loadWorldFile(kOpeningPreset);
        if (!memory && !link.empty()) problem.attempt([&] { world = parseLink(link); });
        open(memory ? *memory : firstVisitTo(world));
        Explorer& explorer = app_->explorer();
        if (drawingsAreLeft) {
            explorer.notice.say("A closed tab left an unsaved drawing. A new tab with no link brings it back.");
        } else if (memory && memory->hasUnsavedDrawing()) {
            explorer.notice.say("Here is your unsaved drawing. Save it, or drop it with \"Reset all\", under Layers.");
        }

        if (problem.isError) explorer.notice = problem;
    }

    void turn() {
        constexpr std::chrono::milliseconds kCheckInterval(400);
        constexpr int kQuietChecksNeeded = 3;
        if (!app_) return;
        if (app_->drawIfNeeded()) showPanels();
        const auto now = std::chrono::steady_clock::now();
        if (now < nextCheck_) return;
        nextCheck_ = now + kCheckInterval;
        remember();
        // Each new address becomes an entry in the browser's history, so it is shown only once the view has come to
        // rest.
        quietChecks_ = ImGui::IsAnyMouseDown() ? 0 : std::min(quietChecks_ + 1, kQuietChecksNeeded + 1);
        if (quietChecks_ == kQuietChecksNeeded) pageShowAddress();
    }

    void handleInput() {
        if (!app_) return;
        if (!ImGui::IsAnyMouseDown()) remember();  // A click or a key may open another world.
        app_->handleInput();
        app_->input().onChange();  // The result of the input is still to be drawn.
        showPanels();
    }

    /// Hands the page its link and its state, if they have changed, so that a reload brings the world back.
    void remember() {
        if (!app_) return;
        Explorer& explorer = app_->explorer();
        const PageMemory memory = PageMemory::of(explorer);
        if (!remembered_.changed({memory, explorer.editor.worldId()})) return;
        quietChecks_ = 0;
        // If the sketch does not fit in a link, the link stays empty: without the sketch it would open another world.
        std::string link, state;
        Notice().attempt([&] { link = formatLink(memory.world); });
        if (memory.fitsTheTab()) explorer.notice.attempt([&] { state = memory.text(); });
        pageRemember(link.c_str(), state.c_str(), state.empty() && explorer.editor.hasUnsavedChanges());
        pageKeepDrawing(memory.hasUnsavedDrawing() ? state.c_str() : nullptr, explorer.editor.worldId());
    }

    [[nodiscard]] bool isOverPanel() {
        return app_ && ImGui::GetIO().WantCaptureMouse && !app_->panels().map.isUnderCursor();
    }

    [[nodiscard]] bool isOverMap() { return app_ && app_->panels().map.isUnderCursor(); }

    void cancelStroke() {
        if (app_) app_->explorer().sketcher.cancel();
    }

    /// The browser has dropped the WebGL context. The OpenGL objects are deleted now, while every call is ignored, so
    /// that deleting them cannot harm the next context.
    void loseContext() {
        if (!app_) return;
        lost_.emplace(StateWithoutContext{PageMemory::of(app_->explorer()), app_->explorer().editor});

        app_.reset();
        window_.reset();
    }

    void regainContext() {
        if (!lost_) return;
        window_.emplace(0, 0, true);
        open(lost_->memory);
        app_->explorer().editor = std::move(lost_->editor);
        lost_.reset();
    }

private:
    struct StateWithoutContext {
        PageMemory memory;
        WorldEditor editor;  ///< It holds the undo history.
    };

    void showPanels() { pageShowPanels(ImGui::GetIO().WantTextInput, app_->panels().coverTheView()); }

    [[nodiscard]] PageMemory firstVisitTo(const WorldFile& world) const {
        // A screen with a scale over 2.4 is taken to be a phone's.
        const Quality quality = window_->isSoftware()           ? Quality::Low
                                : window_->state().scale > 2.4F ? Quality::Medium
                                                                : Quality::High;
        PageMemory memory{
            world, world, "", quality, StreamView().distance, profileOf(quality).detail, FlyCamera().speed};
        if (!world.camera) memory.world.camera = SavedCamera{openingView(Landscape(world.settings))};
        return memory;
    }

    void open(const PageMemory& memory) {
        app_.emplace(*window_, memory.start(workers_));
        memory.restore(app_->explorer());
    }

    int workers_;
    std::optional<Window> window_;
    std::optional<App> app_;
    std::optional<StateWithoutContext> lost_;
    ui::ChangeDetector<std::pair<PageMemory, int>> remembered_;
    std::chrono::steady_clock::time_point nextCheck_;
    int quietChecks_ = 0;
};

// The page outlives every call. It is never destroyed, since a tab closes without running destructors.
Page* page = nullptr;

/// No exception may pass into the page's scripts.
template <class Action>
void guarded(Action action) {
    try {
        action();
    } catch (const std::bad_alloc&) {
        desktop::showFailure("Yonder has run out of memory. Reloading brings this world back.");
    } catch (const std::exception& error) {
        desktop::showFailure(error.what());
    }
}

}  // namespace

extern "C" {

EMSCRIPTEN_KEEPALIVE void yonderStart(const char* link, const char* remembered, bool drawingsAreLeft, int workers) {
    guarded([&] {
        desktop::prepare();
        page = new Page(workersBesideAFrame(workers));
        page->start(link, remembered, drawingsAreLeft);
    });
}

EMSCRIPTEN_KEEPALIVE void yonderTurn() {
    guarded([] { page->turn(); });
}

EMSCRIPTEN_KEEPALIVE void yonderReact() {
    guarded([] { page->handleInput(); });
}

EMSCRIPTEN_KEEPALIVE bool yonderIsOverPanel() {
    return page->isOverPanel();
}

EMSCRIPTEN_KEEPALIVE bool yonderIsOverMap() {
    return page->isOverMap();
}

EMSCRIPTEN_KEEPALIVE void yonderCancelStroke() {
    guarded([] { page->cancelStroke(); });
}

/// For the tests: the most of the heap that has ever been needed, in bytes.
EMSCRIPTEN_KEEPALIVE std::size_t yonderHeapPeak() {
    return reinterpret_cast<std::uintptr_t>(sbrk(0));
}

EMSCRIPTEN_KEEPALIVE void yonderRemember() {
    guarded([] { page->remember(); });
}

EMSCRIPTEN_KEEPALIVE void yonderLoseContext() {
    guarded([] { page->loseContext(); });
}

EMSCRIPTEN_KEEPALIVE void yonderRegainContext() {
    guarded([] { page->regainContext(); });
}
}

}  // namespace yonder
