#pragma once

namespace aitken {

/// Where the standard streams lead. While one exists, Windows' console reads the output as UTF-8.
class Terminal {
public:
    Terminal();
    ~Terminal();
    Terminal(const Terminal&) = delete;
    Terminal& operator=(const Terminal&) = delete;

    /// Whether a person is watching standard error.
    bool isInteractive() const { return isInteractive_; }
    /// False for the windowed program on Windows, which has no standard error unless it is redirected.
    bool takesErrors() const { return takesErrors_; }

private:
    bool isInteractive_ = false;
    bool takesErrors_ = true;
    [[maybe_unused]] unsigned formerCodePage_ = 0;
};

} // namespace aitken
