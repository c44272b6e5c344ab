#pragma once

#include <QTableView>

namespace aitken {

/// A compact table whose selection copies as a block that a spreadsheet can take.
class GridView : public QTableView {
public:
    GridView();

    const QFont& numberFont() const { return numberFont_; }

protected:
    /// Whether a key is this table's, although the window has a shortcut for it.
    virtual bool claims(const QKeyEvent& key) const;

    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void copySelection() const;
    void adoptFont();

    QFont numberFont_;
};

/// The role under which a model gives a cell's text with all its digits.
inline constexpr int exactTextRole = Qt::EditRole;

} // namespace aitken
