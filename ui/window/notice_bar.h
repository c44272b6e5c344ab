#pragma once

#include <QCoreApplication>
#include <QFrame>

#include <functional>

class QLabel;

namespace aitken {

/// A message across the top of the window, in place of a dialog. It is hidden while it has none.
class NoticeBar : public QFrame {
    Q_DECLARE_TR_FUNCTIONS(NoticeBar)

public:
    struct Choice {
        QString label;
        std::function<void()> act;
    };

    NoticeBar();

    /// Plain text. An empty one hides the bar.
    void post(const QString& text, const std::vector<Choice>& choices = {});

private:
    void paintEvent(QPaintEvent*) override;

    QLabel* text_;
    QWidget* choices_;
};

} // namespace aitken
