#pragma once

#include "ui/export/figure.h"
#include "ui/export/problem_sheet.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace aitken {

/// Sets blocks one below another on A4, turning the page when one does not fit. All text is plain.
class PdfPages {
public:
    struct CaptionedFigure {
        PaintFigure paint;
        QString caption;
    };
    enum class Numbering { None, Pages };

    PdfPages(const QString& title, Numbering numbering);

    void title(const QString& text);
    /// It stays on one page with the start of what follows, or with so many rows of a table.
    void heading(const QString& text, int rows = 4);
    void paragraph(const QString& text);
    void caption(const QString& text);
    void formulas(const QStringList& lines);
    /// Each unknown in a column of its own, if there is room.
    void equations(const std::vector<WrittenEquation>& equations);
    /// Text stands to the left and is wrapped. Numbers stand to the right, with as many digits as fit.
    void table(const Table& table);
    /// Side by side in the middle of the page, each with that share of its width.
    void figures(const std::vector<CaptionedFigure>& row, double share, double height);
    void turnPage();

    QByteArray finish();

private:
    /// The top of a new block of that height.
    double take(double height);
    QFont fontOf(int size, QFont::Weight weight = QFont::Normal) const;
    void write(const QString& text, const QFont& font, double indent = 0);
    void flowEquation(const WrittenEquation& equation);
    void tableRow(const QStringList& texts, const Vector& widths, const std::vector<bool>& isNumeric,
                  const QFont& font);
    void numberPage();

    QBuffer buffer_;
    QPdfWriter writer_{&buffer_};
    QPainter painter_;
    Theme theme_ = Theme::forPrint();
    Numbering numbering_;
    double height_ = 0;
    double y_ = 0;
    int page_ = 1;
};

} // namespace aitken
