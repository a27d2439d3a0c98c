#pragma once

#include <chrono>
#include <exception>
#include <new>
#include <string>

namespace yonder {

/// The latest message for the user. An error is shown for longer than other messages are.
struct Notice {
    std::string text;
    bool isError = false;
    std::chrono::steady_clock::time_point until;

    void say(std::string news) {
        *this = {std::move(news), false, std::chrono::steady_clock::now() + std::chrono::seconds(5)};
    }
    void complain(std::string error) {
        *this = {std::move(error), true, std::chrono::steady_clock::now() + std::chrono::seconds(15)};
    }
    [[nodiscard]] bool isShowing() const { return std::chrono::steady_clock::now() < until; }

    /// Runs an action. If it throws, shows why and returns false.
    template <class Action>
    bool attempt(Action action) {
        try {
            action();
            return true;
        } catch (const std::bad_alloc&) {
            complain("There is not enough memory for that.");
            return false;
        } catch (const std::exception& error) {
            complain(error.what());
            return false;
        }
    }

    /// Like `attempt`, for something that the user has typed. It first hides any earlier error, which the new input may
    /// have corrected.
    template <class Action>
    bool accept(Action action) {
        if (isError) until = {};
        return attempt(action);
    }
};

}  // namespace yonder
