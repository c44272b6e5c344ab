#include "ui/kinds/plate/plate_editor.h"

#include "core/base/number_text.h"
#include "core/io/report/typography.h"
#include "ui/document/document.h"
#include "ui/document/workbench.h"
#include "ui/kinds/plate/boundary_popup.h"
#include "ui/kinds/plate/formula_edit.h"
#include "ui/kinds/plate/frame_fields.h"
#include "ui/kinds/plate/plate_canvas.h"
#include "ui/kinds/plate/sketcher.h"
#include "ui/views/painters/plate_text.h"
#include "ui/widgets/form.h"

#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QShortcut>
#include <QToolButton>

namespace aitken {
namespace {

struct ToolInfo {
    Tool tool;
    const char* icon;
    Qt::Key key;
    const char* label;
    const char* hint; ///< stands in for the paint of a tool that has none
};

constexpr auto tools = std::to_array<ToolInfo>(
    {{Tool::Select, "select", Qt::Key_V, QT_TRANSLATE_NOOP("PlateText", "Select"),
      QT_TRANSLATE_NOOP("PlateText", "Choose a tool to draw, or click a shape or a node.")},
     {Tool::Brush, "brush", Qt::Key_B, QT_TRANSLATE_NOOP("PlateText", "Brush"), nullptr},
     {Tool::Line, "line", Qt::Key_L, QT_TRANSLATE_NOOP("PlateText", "Line"), nullptr},
     {Tool::Rectangle, "rectangle", Qt::Key_R, QT_TRANSLATE_NOOP("PlateText", "Rectangle"), nullptr},
     {Tool::Ellipse, "ellipse", Qt::Key_O, QT_TRANSLATE_NOOP("PlateText", "Ellipse"), nullptr},
     {Tool::Polygon, "polygon", Qt::Key_P,
      QT_TRANSLATE_NOOP("PlateText", "Polygon: click the corners, then the first again"), nullptr},
     {Tool::Eraser, "eraser", Qt::Key_E, QT_TRANSLATE_NOOP("PlateText", "Eraser"),
      QT_TRANSLATE_NOOP("PlateText", "Rub back to the bare plate.")},
     {Tool::Probe, "probe", Qt::Key_T, QT_TRANSLATE_NOOP("PlateText", "Probe"),
      QT_TRANSLATE_NOOP("PlateText", "Click to place a probe, and again to remove it.")},
     {Tool::Profile, "profile", Qt::Key_F, QT_TRANSLATE_NOOP("PlateText", "Profile"),
      QT_TRANSLATE_NOOP("PlateText", "Drag a line to plot along. A click removes it.")}});

QWidget* makeToolStrip(Sketcher& sketcher) {
    auto* strip = new QWidget;
    auto* layout = new QVBoxLayout(strip);
    layout->setContentsMargins(2, 0, 2, 0);
    layout->setSpacing(0);
    for (const ToolInfo& info : tools) {
        QToolButton* button = flatButton(PlateText::tr(info.label), info.icon);
        button->setObjectName(info.icon + QStringLiteral(" tool"));
        button->setIconSize({20, 20});
        button->setCheckable(true);
        button->setAutoExclusive(true);
        const auto follow = [button, &sketcher, &info] {
            if (info.tool == sketcher.tool())
                button->setChecked(true);
        };
        follow();
        QObject::connect(&sketcher, &Sketcher::changed, button, follow);
        // A button's own shortcut would wait for its animation, and a quick stroke would get the old tool.
        const auto* shortcut = new QShortcut(info.key, button, button, &QToolButton::click);
        button->setToolTip(QStringLiteral("%1 (%2)").arg(button->text(), shortcut->key().toString()));
        QObject::connect(button, &QToolButton::clicked, &sketcher,
                         [&sketcher, &info] { sketcher.setTool(info.tool); });
        layout->addWidget(button);
    }
    layout->addStretch();
    return strip;
}

/// The pen of the next shape, or of the selected one.
class PenBar final : public Form<Pen> {
public:
    PenBar(Workbench& workbench, Sketcher& sketcher, Quantity quantity)
        : Form([&sketcher](const QString&, const Pen& pen) { sketcher.setPen(pen); }, Qt::Horizontal),
          sketcher_(sketcher), quantity_(quantity) {
        const QuantityInfo& info = infoOf(quantity);
        auto* hint = new QLabel;
        add({}, hint, [this](const Pen&) { return !paints() && sketcher_.selected() == nullptr; });
        follow([this, hint](const Pen&) {
            hint->setText(PlateText::tr(tools[static_cast<int>(sketcher_.tool())].hint));
        });
        addKinds();
        addFormula(workbench, PlateText::tr("at"), info.value.unit, &HeldPaint::temperature);
        addRim(workbench);
        if (quantity == Quantity::Heat)
            addPresets();
        addNumber("k", fromUtf8(info.conductivity.unit), positiveNumbers,
                  {[](const Pen& pen) { return std::get<MaterialPaint>(pen.paint).conductivity; },
                   [](Pen& pen, double number) { pen.paint = MaterialPaint{number}; }},
                  painting<MaterialPaint>());
        addFormula(workbench, "q", info.source.unit, &SourcePaint::power);
        addNumber(PlateText::tr("Size"), fromUtf8(info.lengthUnit), {1e-7, 1e9}, &Pen::width,
                  [this](const Pen&) { return strokes(); });
        for (const Qt::Key key : {Qt::Key_BracketLeft, Qt::Key_BracketRight})
            new QShortcut(key, this, [this, key] { resizePen(key == Qt::Key_BracketLeft ? 0.8 : 1.25); });

        QToolButton* remove = flatButton(PlateText::tr("Delete the shape"), "close");
        connect(remove, &QToolButton::clicked, &sketcher, &Sketcher::deleteSelected);
        add({}, remove, [this](const Pen&) { return sketcher_.selected() != nullptr; });
        connect(&sketcher, &Sketcher::changed, this, [this] { setValue(sketcher_.pen()); });
        setValue(sketcher.pen());
    }

    Quantity quantity() const { return quantity_; }

private:
    bool paints() const {
        const Shape* shape = sketcher_.selected();
        return shape ? !std::holds_alternative<ErasePaint>(shape->paint)
                     : !tools[static_cast<int>(sketcher_.tool())].hint;
    }
    bool strokes() const {
        const Tool tool = sketcher_.tool();
        return sketcher_.selected() ? sketcher_.selected()->figure == Figure::Stroke
                                    : tool == Tool::Brush || tool == Tool::Line || tool == Tool::Eraser;
    }
    template <class Kind>
    Condition painting() {
        return [this](const Pen& pen) { return paints() && std::holds_alternative<Kind>(pen.paint); };
    }
    void setPaint(const Paint& paint) { sketcher_.setPen({paint, value().width}); }

    void resizePen(double factor) {
        if (strokes())
            sketcher_.setPen(
                {value().paint,
                 std::clamp(QString::fromStdString(roundedText(value().width * factor, 2)).toDouble(), 1e-7,
                            1e9)});
    }

    void addKinds() {
        auto* kinds = withName(new QComboBox, PlateText::tr("Paint"), PlateText::tr("What the tool paints"));
        kinds->addItems({PlateText::tr("Held"), PlateText::tr("Cut-out"), PlateText::tr("Material"),
                         translatedLabel(infoOf(quantity_).source.name)});
        connect(kinds, &QComboBox::activated, this, [this](int index) { setPaint(lastUsed_[index]); });
        follow([this, kinds](const Pen& pen) {
            if (paints()) {
                kinds->setCurrentIndex(static_cast<int>(pen.paint.index()));
                lastUsed_[pen.paint.index()] = pen.paint;
            }
        });
        add({}, kinds, [this](const Pen&) { return paints(); });
    }

    template <class Kind>
    void addFormula(Workbench& workbench, const QString& label, std::string_view unit,
                    FormulaText Kind::*member) {
        auto* box = new FormulaEdit(label, workbench, [this](const FormulaText& formula) {
            if (std::holds_alternative<Kind>(value().paint))
                setPaint(Kind{formula});
        });
        follow([box, member](const Pen& pen) {
            if (const auto* paint = std::get_if<Kind>(&pen.paint))
                box->setFormula(paint->*member);
        });
        add(label, withUnit(box, fromUtf8(unit)), painting<Kind>());
    }

    void addRim(Workbench& workbench) {
        QToolButton* rim = flatButton(PlateText::tr("Rim"));
        rim->setAutoRaise(false);
        connect(rim, &QToolButton::clicked, this, [this, rim, &workbench] {
            openBoundaryPopup(*rim, rim->mapToGlobal(rim->rect().bottomLeft()), workbench,
                              PlateText::tr("Rim of the cut-out"), std::get<CutOutPaint>(value().paint).rim,
                              [this](const Boundary& boundary) { setPaint(CutOutPaint{boundary}); });
        });
        follow([this, rim](const Pen& pen) {
            if (const auto* cutOut = std::get_if<CutOutPaint>(&pen.paint))
                rim->setText(PlateText::tr("Rim: %1…").arg(PlateText::name(cutOut->rim.kind, quantity_)));
        });
        add({}, rim, painting<CutOutPaint>());
    }

    void addPresets() {
        auto* presets = withName(new QComboBox, PlateText::tr("Material"));
        presets->setPlaceholderText(PlateText::tr("Other"));
        for (const Material& material : materials())
            presets->addItem(translatedLabel(material.name), material.conductivity);
        connect(presets, &QComboBox::activated, this,
                [this](int index) { setPaint(MaterialPaint{materials()[index].conductivity}); });
        follow([presets](const Pen& pen) {
            if (const auto* material = std::get_if<MaterialPaint>(&pen.paint))
                presets->setCurrentIndex(presets->findData(material->conductivity));
        });
        add({}, presets, painting<MaterialPaint>());
    }

    Sketcher& sketcher_;
    Quantity quantity_;
    std::array<Paint, 4> lastUsed_{HeldPaint(), CutOutPaint(),
                                   MaterialPaint{materials().front().conductivity}, SourcePaint()};
};

} // namespace

QWidget* makePlateEditor(Workbench& workbench) {
    auto* editor = new QWidget;
    auto* sketcher = new Sketcher(workbench, editor);
    auto* canvas = new PlateCanvas(workbench, *sketcher);

    QToolButton* edges = menuButton(PlateText::tr("Edges"), {}, [canvas, &workbench](QMenu& menu) {
        for (const auto& choice : choices<Side>())
            menu.addAction(labelOf(choice.value) + "…", [canvas, &workbench, side = choice.value] {
                openEdgePopup(*canvas, canvas->mapToGlobal(canvas->mapLayout().edge(side).center().toPoint()),
                              workbench, side);
            });
    });
    edges->setToolTip(PlateText::tr("Set an edge. A click beside the plate does the same."));
    auto* bar = new QWidget;
    bar->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(4, 2, 2, 2);
    // The pen's words and units are those of the plate's quantity.
    auto followQuantity = [row, sketcher, &workbench, pens = static_cast<PenBar*>(nullptr)]() mutable {
        const Plate* plate = workbench.document().study().problem.plate();
        if (pens && (!plate || plate->quantity == pens->quantity()))
            return;
        delete pens;
        pens = new PenBar(workbench, *sketcher, plate ? plate->quantity : Quantity::Heat);
        row->insertWidget(0, pens);
    };
    followQuantity();
    QObject::connect(&workbench.document(), &Document::changed, editor, followQuantity);
    row->addStretch();
    row->addWidget(edges);

    auto* layout = new QGridLayout(editor);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(hiddenWhenPresenting(makeToolStrip(*sketcher)), 0, 0, 2, 1);
    layout->addWidget(hiddenWhenPresenting(bar), 0, 1);
    layout->addWidget(canvas, 1, 1);
    // Over the key, so that selecting a shape does not move the plate under the pointer.
    layout->addWidget(hiddenWhenPresenting(rowOf({makeFrameFields(*sketcher)})), 1, 1,
                      Qt::AlignBottom | Qt::AlignHCenter);
    layout->setColumnStretch(1, 1);
    layout->setRowStretch(1, 1);
    editor->setFocusProxy(canvas);
    return editor;
}

} // namespace aitken
