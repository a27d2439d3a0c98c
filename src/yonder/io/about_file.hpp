#pragma once

#include <string>

#include "yonder/error.hpp"

namespace yonder {

/// Returns what `read` does. Its InputError gets the file's name put in front.
template <class Read>
auto aboutFile(const std::string& name, Read read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw InputError(name + ": " + error.what());
    }
}

}  // namespace yonder
