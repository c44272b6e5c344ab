#pragma once

#include "core/io/reading/reader.h"

#include <QCoreApplication>
#include <QFrame>

class QLabel;
class QPlainTextEdit;

namespace aitken {

class Document;

/// What a file or a pasted text was taken for, what was assumed or skipped, and the other readings. It
/// shows until the problem is changed.
class ReadingPanel : public QFrame {
    Q_DECLARE_TR_FUNCTIONS(ReadingPanel)

public:
    explicit ReadingPanel(Document& document);

    /// Call it once the document holds the reading's problem. Stays hidden if nothing was assumed.
    void offer(const Reading& reading);

private:
    void display(const Reading& reading);
    void addChoices();
    void readAgain(const ReadOptions& options);
    void paintEvent(QPaintEvent*) override;

    Document& document_;
    Reading reading_;
    QLabel* summary_;
    QPlainTextEdit* understood_;
    QPlainTextEdit* assumptions_;
    QWidget* choices_;
};

} // namespace aitken
