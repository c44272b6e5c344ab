#pragma once

#include "core/io/reading/text/read_context.h"

#include <QString>

namespace aitken {

inline constexpr int maxSheetRows = 1 << 20;
inline constexpr int maxSheetColumns = 1 << 14;

/// Rows or columns, from `first` up to `end`.
struct SheetSpan {
    int first = 0;
    int end = 0;
};

/// The cells of a sheet that hold anything. Rows and columns count from 0.
class Worksheet {
public:
    Worksheet(QString name, bool isHidden) : name_(std::move(name)), isHidden_(isHidden) {}

    const QString& name() const { return name_; }
    bool isHidden() const { return isHidden_; }
    bool isEmpty() const { return cells_.empty() && refusal_.empty(); }

    /// Whether it has as many as the smallest system, and so is more than a title or notes.
    bool holdsNumbers() const { return numbers_ >= 4; }

    /// A number is as the file stores it, with a decimal point. A formula may have no stored value.
    enum class Content { Text, Number, Uncomputed };
    void add(int row, int column, const QString& text, Content content = Content::Text);
    void merge(SheetSpan rows, SheetSpan columns) { merged_.emplace_back(rows, columns); }
    void hideRows(SheetSpan rows) { hiddenRows_.push_back(rows); }
    void hideColumns(SheetSpan columns) { hiddenColumns_.push_back(columns); }
    /// What its cells take in memory.
    long long bytes() const { return bytes_; }

    /// As it looks, with each row on the line of its number. Throws InputError if the sheet is too large,
    /// lacks a value, or leaves open what a merged or hidden cell means.
    std::string tabbedText(ReadContext& context) const;

private:
    struct Entry {
        int row;
        int column;
        std::string text;
    };

    class Layout;

    QString name_;
    bool isHidden_;
    std::vector<Entry> cells_;
    std::vector<std::pair<SheetSpan, SheetSpan>> merged_;
    std::vector<SheetSpan> hiddenRows_;
    std::vector<SheetSpan> hiddenColumns_;
    std::string refusal_;
    long long bytes_ = 0;
    int numbers_ = 0;
};

} // namespace aitken
