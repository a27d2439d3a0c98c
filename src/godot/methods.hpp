#pragma once

#include <memory>
#include <mutex>
#include <vector>

#include "godot/variant.hpp"
#include "yonder/yonder.h"

namespace yonder::godot {

/// The state of one YonderNative object. Scripts may call it from several threads.
struct Native {
    std::mutex worldMutex, streamMutex;
    std::shared_ptr<YonderWorld> world;
    std::shared_ptr<YonderStream> stream;
};

using Arguments = std::vector<Variant>;

struct Method {
    const char* name;
    std::size_t arguments;
    Variant (*run)(Native&, const Arguments&);  ///< If it throws, the script gets the message.
};

/// The methods of YonderNative. Only addon/core/world.gd calls them.
std::span<const Method> methods();

}  // namespace yonder::godot
