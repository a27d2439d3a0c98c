#include "yonder/io/pose_records.hpp"

namespace yonder {
namespace {

struct PlaceType {
    static constexpr TomlForm kToml = TomlForm::Tuple;
    LandSource land;

    void parse(std::string_view /*label*/, std::string_view text, Pose& pose) const { parsePlace(text, land(), pose); }
    static std::string format(const Pose& pose) { return formatPlace(pose); }
    static std::string describe() { return "X,Y,Z"; }
};

struct DirectionType {
    static constexpr TomlForm kToml = TomlForm::Tuple;

    static void parse(std::string_view /*label*/, std::string_view text, Pose& pose) { parseLook(text, pose); }
    static std::string format(const Pose& pose) { return formatLook(pose); }
    static std::string describe() { return "YAW,PITCH in degrees"; }
};

/// The type of a record that has a pose and one other field.
template <class Record>
RecordTypeOf<Record> withPose(std::string_view noun, const LandSource& land, const FieldOf<Record>& other) {
    return {noun,
            {{"at",
              &Record::pose,
              PlaceType{land},
              "The place. A Y of ~20 is 20 blocks above the ground or water.",
              {.isRequired = true}},
             {"look", &Record::pose, DirectionType(), "The direction, clockwise from north and up from the horizon."},
             other},
            {.key = "the key", .incomplete = R"(this table has no place; add at = "X,Y,Z")"}};
}

}  // namespace

RecordTypeOf<SavedCamera> cameraType(const LandSource& land) {
    return withPose<SavedCamera>(
        "camera", land,
        {"time", &SavedCamera::hour, NumberType{0, 24}, "The hour of the day.", {.label = "camera.time"}});
}

RecordList bookmarkList(const LandSource& land) {
    return {
        {.key = "bookmarks", .help = "Places to go back to. They change no block.", .limit = kMaxBookmarks},
        withPose<Bookmark>(
            "bookmark", land,
            {"name", &Bookmark::name, TextType{kMaxBookmarkName}, "What the viewer calls it.", {.label = "the name"}})};
}

}  // namespace yonder
