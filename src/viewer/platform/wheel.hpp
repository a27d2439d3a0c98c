#pragma once

#include <cmath>

namespace yonder {

/// Turns scrolling into whole steps. A wheel sends one at a time, but a trackpad sends dozens of small fractions.
class Notches {
public:
    int add(float scrolled) {
        if (scrolled * partial_ < 0) partial_ = 0;
        float whole = 0;
        partial_ = std::modf(partial_ + scrolled, &whole);
        return static_cast<int>(whole);
    }

private:
    float partial_ = 0;
};

}  // namespace yonder
