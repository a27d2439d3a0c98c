#include "cli/command_line.hpp"
#include "cli/commands.hpp"
#include "cli/terminal.hpp"
#include "yonder/error.hpp"
#include "yonder/noise/simd.hpp"

namespace yonder {

ExitCode runProgram(const std::vector<std::string>& arguments) {
    const auto fail = [](const char* message, ExitCode code) {
        warn(message);
        return code;
    };
    try {
        const Options options = parseCommandLine(arguments);
        if (options.command == nullptr) {
            printText(options.help);
            return ExitCode::Done;
        }
        setDefaultSimdTarget(parseSimdTarget(options.get("simd", "auto")));
        threadsOf(options);  // A bad value is an error even where it would not be used.
        const ExitCode code = options.command(options);
        resumeInterrupt();  // A signal may have come too late to stop a file being written.
        return code;
    } catch (const InputError& error) {
        return fail(error.what(), ExitCode::BadInput);
    } catch (const Cancelled&) {
        warn("cancelled; no file was changed");
        resumeInterrupt();
        return ExitCode::Environment;
    } catch (const std::bad_alloc&) {
        return fail("out of memory", ExitCode::Environment);
    } catch (const std::exception& error) {
        return fail(error.what(), ExitCode::Environment);
    }
}

}  // namespace yonder
