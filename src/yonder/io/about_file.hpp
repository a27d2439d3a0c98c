#pragma once

#include <string>

#include "yonder/error.hpp"

namespace yonder {

/// Returns the result of `read`. If that throws InputError, the file's name is put in front of the message.
template <class Read>
auto aboutFile(const std::string& name, Read read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw InputError(name + ": " + error.what());
    }
}

}  // namespace yonder
