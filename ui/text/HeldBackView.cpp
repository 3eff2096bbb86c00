#include "ui/text/HeldBackView.h"

#include "ui/common/Widgets.h"
#include "ui/common/WrappingDelegate.h"

#include <QAction>
#include <QListView>
#include <QPushButton>
#include <QVBoxLayout>

namespace recto::ui {

HeldBackView::HeldBackView()
    : m_reason(new Note)
    , m_list(new QListView)
    , m_release(new QPushButton(tr("Release")))
{
    setObjectName("heldBack");
    m_reason->setObjectName("heldBackReason");
    m_list->setObjectName("heldBackLines");
    m_list->setAccessibleName(tr("Lines that are held back"));
    m_list->setModel(&m_rows);
    new WrappingDelegate(m_list);
    m_list->setEditTriggers(QAbstractItemView::EditKeyPressed);
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_release->setObjectName("releaseLine");
    m_release->setToolTip(tr("Let this line be published as it is"));
    auto *releaseAll = new QPushButton(tr("Release All"));
    releaseAll->setObjectName("releaseAllLines");

    auto *buttons = new QHBoxLayout;
    buttons->addWidget(m_release);
    buttons->addWidget(releaseAll);
    buttons->addStretch();
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_reason);
    layout->addWidget(m_list, 1);
    layout->addLayout(buttons);
    hide();

    m_list
        ->addAction(tr("Discard Line"), QKeySequence::Delete, this,
                    [this] { release(m_list->currentIndex().row(), QString()); })
        ->setShortcutContext(Qt::WidgetShortcut);
    connect(m_list, &QListView::activated, m_list,
            qOverload<const QModelIndex &>(&QListView::edit));
    connect(m_list->selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this](const QModelIndex &current) {
                m_release->setEnabled(current.isValid());
                if (current.isValid())
                    Q_EMIT placeChosen(m_lines.lines().value(current.row()).place);
            });
    connect(&m_rows, &QStandardItemModel::itemChanged, this, &HeldBackView::takeRetyped);
    connect(m_release, &QPushButton::clicked, this,
            [this] { release(m_list->currentIndex().row(), std::nullopt); });
    connect(releaseAll, &QPushButton::clicked, this, [this] {
        // The line that is being retyped must not be released as it was.
        if (!m_isDeciding)
            Q_EMIT decided(tr("Release Lines"), m_lines.allReleased());
    });
}

void HeldBackView::setLines(const HeldBackLines &lines)
{
    const bool isAsShown = lines.lines() == m_lines.lines() && !std::exchange(m_isDeciding, false);
    if (!isAsShown)
        finishTyping();
    m_lines = lines;
    if (isAsShown)
        return;
    m_isDeciding = false;
    // No line is current afterwards, so that a second click cannot release one unread.
    m_rows.clear();
    m_release->setEnabled(false);
    bool isRedacted = false;
    for (const HeldBackLine &line : lines.lines()) {
        m_rows.appendRow(new QStandardItem(line.text));
        isRedacted |= line.cause == HeldBackLine::Cause::Redaction;
    }
    m_reason->say(isRedacted ? tr("Held back, since a redaction may cover some of these words. "
                                  "Double-click a line to retype it, or release it as it is.")
                             : tr("Held back, since the page no longer has the lines that these "
                                  "corrected. Release them to add them to its text."),
                  Tone::Warning);
    setVisible(!lines.lines().isEmpty());
}

void HeldBackView::finishTyping()
{
    commitCellEditor(m_list);
}

void HeldBackView::takeRetyped(const QStandardItem *row)
{
    if (row->text().simplified() != m_lines.lines().value(row->row()).text)
        release(row->row(), row->text());
}

void HeldBackView::release(int row, const std::optional<QString> &text)
{
    if (row < 0 || row >= m_lines.lines().size())
        return;
    m_isDeciding = true;
    m_list->setCurrentIndex({});
    Q_EMIT decided(text && text->trimmed().isEmpty() ? tr("Discard Line") : tr("Release Line"),
                   m_lines.released({{row, text}}));
}

} // namespace recto::ui
