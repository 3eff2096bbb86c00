#include "ui/help/Manual.h"

#include "core/base/Files.h"

#include <QAbstractTextDocumentLayout>
#include <QAction>
#include <QDesktopServices>
#include <QHBoxLayout>
#include <QListWidget>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>

namespace recto::ui {
namespace {

QString manualPageAt(const QString &name)
{
    return QString::fromUtf8(readFile(":/manual/" + name));
}

/// As GitHub makes them, which the pages' links follow.
QString fragmentOfHeading(const QString &heading)
{
    static const QRegularExpression dropped(R"([^\w -])");
    return heading.toLower().remove(dropped).replace(' ', '-');
}

/// Shrinks the screenshots to its width.
class ManualText : public QTextBrowser
{
protected:
    QVariant loadResource(int, const QUrl &name) override
    {
        const int width = viewport()->width() - 4 * int(document()->documentMargin());
        QImage picture =
            QImage(":/manual/" + name.path())
                .scaledToWidth(qRound(width * devicePixelRatio()), Qt::SmoothTransformation);
        picture.setDevicePixelRatio(devicePixelRatio());
        return picture;
    }
};

} // namespace

Manual &Manual::of(QWidget &window)
{
    auto *manual = window.findChild<Manual *>();
    manual = manual ? manual : new Manual(window);
    manual->show();
    manual->raise();
    manual->activateWindow();
    return *manual;
}

Manual::Manual(QWidget &window)
    : QDialog(&window, Qt::Window)
    , m_pages(new QListWidget)
    , m_text(new ManualText)
{
    setWindowTitle(tr("Recto Manual"));
    resize(QSize(940, 600).boundedTo(window.size() - QSize(40, 80)));
    m_pages->setAccessibleName(tr("Topics"));
    m_pages->setFixedWidth(13 * fontMetrics().height());
    m_pages->setSpacing(2);
    m_pages->setWordWrap(true);
    m_pages->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_text->setObjectName("manualText");
    m_text->setOpenLinks(false);
    m_text->document()->setDocumentMargin(16);
    for (const QString name : {"walk-through", "sources", "collections", "preparing", "redacting",
                               "text", "books", "format-strings", "sites", "destinations", "access",
                               "server", "mets", "commands", "automation", "workspace"}) {
        auto *row =
            new QListWidgetItem(manualPageAt(name + ".md").section('\n', 0, 0).mid(2), m_pages);
        row->setData(Qt::UserRole, name + ".md");
    }
    m_pages->addItem(tr("Keyboard Shortcuts"));
    auto *layout = new QHBoxLayout(this);
    layout->addWidget(m_pages);
    layout->addWidget(m_text, 1);
    connect(m_text, &QTextBrowser::anchorClicked, this, &Manual::follow);
    connect(m_pages, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem *row) {
        if (const QString name = row ? row->data(Qt::UserRole).toString() : QString();
            !name.isEmpty())
            m_text->setMarkdown(manualPageAt(name));
        else
            listShortcuts();
    });
}

void Manual::showPage(const QString &place)
{
    for (int row = 0; row < m_pages->count(); ++row) {
        if (m_pages->item(row)->data(Qt::UserRole) == place.section('#', 0, 0))
            m_pages->setCurrentRow(row);
    }
    scrollToHeading(place.section('#', 1));
}

void Manual::scrollToHeading(const QString &fragment)
{
    const QTextDocument *document = m_text->document();
    for (QTextBlock block = document->begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && fragmentOfHeading(block.text()) == fragment) {
            document->documentLayout()
                ->documentSize(); // Lays it all out, so that it scrolls that far.
            m_text->verticalScrollBar()->setValue(
                int(document->documentLayout()->blockBoundingRect(block).top()));
        }
    }
}

void Manual::follow(const QUrl &link)
{
    if (link.isRelative())
        showPage(link.toString());
    else
        QDesktopServices::openUrl(link);
}

void Manual::showShortcuts()
{
    m_pages->setCurrentRow(m_pages->count() - 1);
}

void Manual::listShortcuts()
{
    QMap<QString, QString> rows;
    for (const QAction *action : parent()->findChildren<QAction *>()) {
        if (!action->shortcut().isEmpty() && !action->text().isEmpty())
            rows.insert(action->iconText(), action->shortcut().toString(QKeySequence::NativeText));
    }
    QString html =
        "<h1>" + tr("Keyboard Shortcuts").toHtmlEscaped() + "</h1><table cellpadding='3'>";
    for (const auto &[title, keys] : rows.asKeyValueRange())
        html += QString("<tr><td><b>%1</b></td><td>%2</td></tr>")
                    .arg(keys.toHtmlEscaped(), title.toHtmlEscaped());
    m_text->setHtml(html + "</table>");
}

} // namespace recto::ui
