#pragma once

#include "core/problem/plate/plate.h"

#include <QLineEdit>

#include <functional>

namespace aitken {

class Workbench;

/// A box for a number or a formula in x and y. Each formula that can be read is passed on as it is typed. One
/// that cannot is marked, and passed on when the box is left.
class FormulaEdit final : public QLineEdit {
    Q_OBJECT

public:
    FormulaEdit(const QString& name, Workbench& workbench, std::function<void(const FormulaText&)> onEntered);

    /// What is being typed stays unless the formula has changed.
    void setFormula(const FormulaText& formula);
    /// Lets the box be empty, which the placeholder explains.
    void allowBlank(const QString& placeholder);
    QSize sizeHint() const override;

signals:
    /// Empty if all is well.
    void faultFound(const QString& fault);

private:
    FormulaText typed() const;
    QString readingFault() const;
    void enter();
    void showFault();

    Workbench& workbench_;
    std::function<void(const FormulaText&)> onEntered_;
    std::optional<FormulaText> formula_;
};

} // namespace aitken
