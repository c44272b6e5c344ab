#include "ui/widgets/undo_keys.h"

#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QSpinBox>

namespace aitken {
namespace {

bool holdsTyping(const QObject& box) {
    if (const auto* spin = qobject_cast<const QSpinBox*>(&box))
        return spin->text() != spin->specialValueText() &&
               spin->cleanText() != QString::number(spin->value());
    const auto* line = qobject_cast<const QLineEdit*>(&box);
    return line == nullptr || line->isModified();
}

class UndoKeys final : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* box, QEvent* event) override {
        if (event->type() != QEvent::ShortcutOverride || holdsTyping(*box))
            return false;
        const auto* key = static_cast<QKeyEvent*>(event);
        return key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo) ||
               key->keyCombination() == (Qt::CTRL | Qt::Key_Y);
    }
};

} // namespace

void leaveUndoTo(QWidget& window) {
    auto* keys = new UndoKeys(&window);
    QObject::connect(qApp, &QApplication::focusChanged, keys, [keys, &window](QWidget*, QWidget* box) {
        if (box && box->window() == &window)
            box->installEventFilter(keys);
    });
}

} // namespace aitken
