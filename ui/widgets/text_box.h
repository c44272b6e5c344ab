#pragma once

#include <QMimeData>
#include <QPlainTextEdit>

namespace aitken {

/// For text that can be edited. Qt 6.4's own box crashes on pasting from a clipboard that nothing has filled.
class TextBox : public QPlainTextEdit {
protected:
    void insertFromMimeData(const QMimeData* source) override {
        if (source->hasText())
            QPlainTextEdit::insertFromMimeData(source);
    }
};

} // namespace aitken
