#include "ui/window/manual.h"

#include "ui/widgets/rows.h"

#include <QApplication>
#include <QDialog>
#include <QFile>
#include <QHBoxLayout>
#include <QListWidget>
#include <QMessageBox>
#include <QOperatingSystemVersion>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace aitken {
namespace {

constexpr std::array pageNames{"first-class",
                               "window",
                               "languages",
                               "methods",
                               "multigrid-and-krylov",
                               "plates",
                               "constants",
                               "iterations",
                               "roots-and-chains",
                               "classroom",
                               "handing-out",
                               "files",
                               "command-line",
                               "paper",
                               "performance",
                               "installing",
                               "changelog",
                               "architecture"};
constexpr int widestPicture = 640;

struct ManualText {
    Q_DECLARE_TR_FUNCTIONS(Manual)
};

class Pages final : public QTextBrowser {
public:
    Pages() {
        setAccessibleName(ManualText::tr("Page"));
        setOpenExternalLinks(true);
        document()->setDocumentMargin(16);
        connect(this, &QTextBrowser::sourceChanged, this, &Pages::spaceOut);
    }

private:
    QVariant loadResource(int type, const QUrl& name) override {
        QVariant resource = QTextBrowser::loadResource(type, name);
        if (type == QTextDocument::MarkdownResource &&
            QOperatingSystemVersion::currentType() == QOperatingSystemVersion::MacOS)
            return withMacKeys(resource.toString());
        if (type != QTextDocument::ImageResource)
            return resource;
        QImage image = QImage::fromData(resource.toByteArray());
        image = image.scaledToWidth(
            static_cast<int>(std::min(image.width(), widestPicture) * devicePixelRatioF()),
            Qt::SmoothTransformation);
        image.setDevicePixelRatio(devicePixelRatioF());
        return image;
    }

    /// Qt's Markdown leaves headings and table cells no room.
    void spaceOut() {
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            QTextBlockFormat format = block.blockFormat();
            if (format.headingLevel() == 0)
                continue;
            format.setTopMargin(16);
            format.setBottomMargin(6);
            QTextCursor(block).setBlockFormat(format);
        }
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setCellPadding(4);
                format.setBorderCollapse(true);
                format.setCellSpacing(0);
                format.setBorder(1);
                format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
                format.setBorderBrush(palette().mid());
                format.setTopMargin(8);
                format.setBottomMargin(8);
                table->setFormat(format);
                mendFirstHeading(*table);
            }
        }
    }

    /// After a block of code, Qt's Markdown starts a table's first cell with an empty line and drops its
    /// bold.
    static void mendFirstHeading(const QTextTable& table) {
        const QTextTableCell cell = table.cellAt(0, 0);
        QTextCursor cursor = cell.firstCursorPosition();
        if (cursor.atBlockEnd() && cursor.position() < cell.lastPosition())
            cursor.deleteChar();
        cursor.setPosition(cell.lastPosition(), QTextCursor::KeepAnchor);
        cursor.setBlockFormat({});
        QTextCharFormat bold;
        bold.setFontWeight(QFont::Bold);
        cursor.mergeCharFormat(bold);
    }
};

QDialog* makeManual(QWidget& owner) {
    auto* contents = withName(new QListWidget, ManualText::tr("Contents"));
    contents->setSpacing(3);
    auto* pages = new Pages;
    QList<QUrl> addresses;
    for (const QString name : pageNames) {
        if (QFile file(":/docs/" + name + ".md"); file.open(QIODevice::ReadOnly)) {
            contents->addItem(QString::fromUtf8(file.readLine()).mid(2).trimmed());
            addresses += QUrl("qrc" + file.fileName());
        }
    }
    contents->setFixedWidth(contents->sizeHintForColumn(0) + 24);
    QObject::connect(contents, &QListWidget::currentRowChanged, pages,
                     [pages, addresses](int row) { pages->setSource(addresses.value(row)); });
    QObject::connect(pages, &QTextBrowser::sourceChanged, contents,
                     [contents, addresses](const QUrl& address) {
                         const QSignalBlocker blocker(contents);
                         contents->setCurrentRow(
                             static_cast<int>(addresses.indexOf(address.adjusted(QUrl::RemoveFragment))));
                     });
    contents->setCurrentRow(0);

    auto* manual = new QDialog(&owner);
    manual->setObjectName("manual");
    manual->setWindowTitle(ManualText::tr("Aitken Lab manual"));
    manual->resize(980, 640);
    auto* layout = new QHBoxLayout(manual);
    layout->addWidget(contents);
    layout->addWidget(pages);
    return manual;
}

} // namespace

void showManual(QWidget& owner) {
    auto* manual = owner.findChild<QDialog*>("manual");
    if (!manual)
        manual = makeManual(owner);
    manual->show();
    manual->raise();
    manual->activateWindow();
}

QString withMacKeys(QString text) {
    return text.replace("Ctrl+Shift+", "⇧⌘").replace("Ctrl+", "⌘").replace("Shift+", "⇧");
}

void showAbout(QWidget& owner) {
    QMessageBox::about(
        &owner, ManualText::tr("About Aitken Lab"),
        ManualText::tr(
            "<h3>Aitken Lab %1</h3><p>A visualiser for iterative linear solvers.</p><p>It implements A. T. "
            "Tiruneh, <i>Higher Order Aitken "
            "Extrapolation with Application to Converging and Diverging Gauss-Seidel Iterations</i>.</p>")
                .arg(QApplication::applicationVersion()) +
            "<p>" +
            ManualText::tr("The Spanish text was translated by a language model. The manual is in English.") +
            "</p>");
}

} // namespace aitken
