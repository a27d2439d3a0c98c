#pragma once

#include "viewer/explorer/autopilot.hpp"
#include "viewer/explorer/background_task.hpp"
#include "viewer/explorer/fly_camera.hpp"
#include "viewer/explorer/live_world.hpp"
#include "viewer/explorer/notice.hpp"
#include "yonder/travel/search.hpp"
#include "yonder/travel/walker.hpp"

namespace yonder {

/// Every way of moving the scene's camera: in flight, on foot, by itself, and in jumps.
class Pilot {
public:
    Pilot(Scene& scene, const LiveWorld& world, Notice& notice) : scene_(scene), world_(world), notice_(notice) {}

    FlyCamera camera;

    void fly(const Steering& steering, double seconds);
    void toggleWalking();
    [[nodiscard]] const std::optional<Walker>& walker() const { return walker_; }
    void toggleAutopilot();
    void followRiver() { follow(false); }
    void followRoad() { follow(true); }
    [[nodiscard]] bool isAutomatic() const { return autopilot_.has_value(); }

    void teleport(const Pose& pose);
    /// Also ends a walk, or an automatic flight.
    void flyFrom(const Pose& pose);
    bool teleport(std::string_view typedPlace);
    /// To a height above that place from which it can be seen.
    void travelTo(ColumnPos place);

    /// Searches in the background, and travels once `collect` has the result.
    void goToNearest(Sought what);
    /// To the next nearest, as seen from where that search began.
    void goToNext();
    [[nodiscard]] bool hasBeenTo(Sought what) const { return tour_ && tour_->what == what && tour_->seen > 0; }
    void collect();
    [[nodiscard]] bool isSearching() const { return searching_.isRunning(); }

    /// Call it when the world has changed under the camera, to keep the user a view. If a new seed has only sea in
    /// view, it goes to that seed's land, and back again with the old seed.
    void followEdit(const std::shared_ptr<const Terrain>& before);

private:
    /// Where the user last put the camera. Each edit starts from there, or a run of them would leave it ever higher.
    struct Chosen {
        std::shared_ptr<const Terrain> terrain;
        Pose pose, movedTo;
    };

    struct Tour {
        Sought what;
        ColumnPos from;
        std::size_t seen;
    };

    void follow(bool road);

    Scene& scene_;
    const LiveWorld& world_;
    Notice& notice_;
    std::optional<Autopilot> autopilot_;
    std::optional<Walker> walker_;
    BackgroundTask<std::optional<Pose>> searching_;
    std::optional<Tour> tour_;
    std::optional<Chosen> chosen_;
    Pose flown_ = scene_.view.pose;
};

}  // namespace yonder
