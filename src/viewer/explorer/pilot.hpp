#pragma once

#include "viewer/explorer/autopilot.hpp"
#include "viewer/explorer/background_task.hpp"
#include "viewer/explorer/fly_camera.hpp"
#include "viewer/explorer/live_world.hpp"
#include "viewer/explorer/notice.hpp"
#include "yonder/travel/search.hpp"
#include "yonder/travel/walker.hpp"

namespace yonder {

/// Moves the scene's camera in every way: flying, walking, by autopilot and by teleporting.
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
    /// Teleports, and also stops walking and the autopilot.
    void flyFrom(const Pose& pose);
    bool teleport(std::string_view typedPlace);
    /// Teleports to a point above and behind that place, from which it can be seen.
    void travelTo(ColumnPos place);

    /// Searches in the background, and travels once `collect` has the result.
    void goToNearest(const SearchTarget& what);
    /// Goes to the next nearest match, measured from where the search began.
    void goToNext();
    [[nodiscard]] bool hasBeenTo(const SearchTarget& what) const {
        return search_ && search_->what == what && search_->seen > 0;
    }
    void collect();
    [[nodiscard]] bool isSearching() const { return searching_.isRunning(); }

    /// Call it when the world has changed under the camera. It moves the camera so that the user still has a view. If a
    /// new seed has only sea in view, the camera goes to that seed's land, and returns if the old seed does.
    void followEdit(const std::shared_ptr<const Terrain>& before);

private:
    /// Where the user last put the camera, and in which world. Each edit adjusts the camera from there, or a run of
    /// edits would leave it ever higher.
    struct ChosenView {
        std::shared_ptr<const Terrain> terrain;
        Pose pose, movedTo;
    };

    struct Search {
        SearchTarget what;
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
    std::optional<Search> search_;
    std::optional<ChosenView> chosen_;
    Pose lastPose_ = scene_.view.pose;
};

}  // namespace yonder
