#pragma once

#include <QString>

#include <string>
#include <vector>

namespace aitken {

/// The cells of a sheet that hold anything. Rows and columns count from 0.
class Worksheet {
public:
    Worksheet(QString name, bool isHidden) : name_(std::move(name)), isHidden_(isHidden) {}

    const QString& name() const { return name_; }
    bool isHidden() const { return isHidden_; }
    bool isEmpty() const { return cells_.empty() && refusal_.empty(); }

    /// Whether it has as many as the smallest system, and so is more than a title or notes.
    bool holdsNumbers() const { return numbers_ >= 4; }

    void addText(int row, int column, const QString& text);
    /// `text` is as the file stores it, with a decimal point.
    void addNumber(int row, int column, const QString& text);
    /// A formula whose value the file does not hold.
    void addUncomputed(int row, int column);
    /// What its cells take in memory.
    long long bytes() const { return bytes_; }

    /// As it would be copied and pasted, with each row on the line of its number. Throws InputError if the
    /// sheet is too large, or lacks a value.
    std::string tabbedText() const;

private:
    struct Entry {
        int row;
        int column;
        std::string text;
    };

    QString name_;
    bool isHidden_;
    std::vector<Entry> cells_;
    std::string refusal_;
    long long bytes_ = 0;
    int numbers_ = 0;
};

inline constexpr int maxSheetRows = 1 << 20;
inline constexpr int maxSheetColumns = 1 << 14;

} // namespace aitken
