// Linked into the programs that draw under AddressSanitizer. Mesa unloads its driver before the check for leaks, which
// would then report what the driver's globals had pointed to. With this in place of the system's function, nothing is
// unloaded.

extern "C" int dlclose(void*) {
    return 0;
}
