#include "ui/style/widget_style.h"

#include "ui/style/theme.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

namespace aitken {
namespace {

class WidgetStyle final : public QProxyStyle {
public:
    WidgetStyle() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* result) const override {
        if (hint == SH_Slider_AbsoluteSetButtons)
            return Qt::LeftButton;
        return hint == SH_DialogButtonBox_ButtonsHaveIcons
                   ? 0
                   : QProxyStyle::styleHint(hint, option, widget, result);
    }

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override {
        if (metric == PM_TabBarTabShiftVertical)
            return 0;
        return metric == PM_TabBarTabHSpace ? 16 : QProxyStyle::pixelMetric(metric, option, widget);
    }

    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override {
        if (element == CE_TabBarTabShape) {
            const QColor accent = option->palette.color(QPalette::Highlight);
            if (option->state.testFlag(State_MouseOver))
                painter->fillRect(option->rect, withAlpha(accent, 0.08));
            if (option->state.testFlag(State_Selected))
                painter->fillRect(option->rect.adjusted(4, option->rect.height() - 3, -4, 0), accent);
        } else if (element != CE_ToolBar) {
            QProxyStyle::drawControl(element, option, painter, widget);
        }
    }

    /// Fusion's shaded scroll bars take a tenth of the time that a move of the ω slider has.
    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                            const QWidget* widget) const override {
        if (control != CC_ScrollBar)
            return QProxyStyle::drawComplexControl(control, option, painter, widget);
        const bool isLit = option->state.testAnyFlags(State_MouseOver | State_Sunken);
        painter->save();
        painter->fillRect(option->rect, option->palette.window());
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(Qt::NoPen);
        painter->setBrush(withAlpha(option->palette.color(QPalette::WindowText), isLit ? 0.5 : 0.3));
        painter->drawRoundedRect(
            subControlRect(control, option, SC_ScrollBarSlider, widget).adjusted(3, 3, -3, -3), 4, 4);
        painter->restore();
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element == PE_PanelButtonTool && option->state.testFlag(State_On))
            painter->fillRect(option->rect.adjusted(1, 1, -1, -1),
                              withAlpha(option->palette.color(QPalette::Highlight), 0.25));
        // Fusion's outlines are darker than the window, and so are lost in a dark theme.
        if ((element == PE_FrameLineEdit || element == PE_IndicatorCheckBox) &&
            currentAppearance() == Appearance::Dark && !option->state.testFlag(State_HasFocus)) {
            painter->save();
            painter->setPen(withAlpha(option->palette.color(QPalette::Text), 0.3));
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
            painter->restore();
        }
    }
};

} // namespace

void applyStyle() {
    QApplication::setStyle(new WidgetStyle);
}

} // namespace aitken
