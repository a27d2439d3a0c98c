#include "cli/commands.hpp"
#include "yonder/base/system.hpp"

int main(int argc, char** argv) {
    return static_cast<int>(yonder::runProgram(yonder::os::startProgram(argc, argv)));
}
