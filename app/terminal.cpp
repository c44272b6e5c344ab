#include "app/terminal.h"

#include <cstdio>

#ifdef _WIN32
#include <io.h>
#include <windows.h>
#else
#include <unistd.h>
#endif

namespace aitken {

#ifdef _WIN32

Terminal::Terminal() : takesErrors_(_fileno(stderr) >= 0), formerCodePage_(GetConsoleOutputCP()) {
    isInteractive_ = takesErrors_ && _isatty(_fileno(stderr)) != 0;
    SetConsoleOutputCP(CP_UTF8);
}

#else

Terminal::Terminal() : isInteractive_(isatty(fileno(stderr)) != 0) {}

#endif

Terminal::~Terminal() {
    // The console outlives the program, and is owed what is still in the buffers.
    std::fflush(nullptr);
#ifdef _WIN32
    if (formerCodePage_ != 0)
        SetConsoleOutputCP(formerCodePage_);
#endif
}

} // namespace aitken
