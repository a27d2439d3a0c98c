#pragma once

#include <chrono>
#include <exception>
#include <new>
#include <string>

namespace yonder {

/// The latest thing that the viewer had to tell the user. An error stays longer than news does.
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

    /// The same for what the user has typed. If that is right now, the last complaint goes.
    template <class Action>
    bool accept(Action action) {
        if (isError) until = {};
        return attempt(action);
    }
};

}  // namespace yonder
