#include "ui/contents/ContentsListDialog.h"

#include "core/base/Error.h"
#include "core/model/ContentsList.h"
#include "ui/common/Widgets.h"

#include <QDialogButtonBox>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QVBoxLayout>

namespace recto::ui {

ContentsListDialog::ContentsListDialog(const Item &item, const QString &text, QWidget *parent)
    : QDialog(parent)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Contents as a List"));
    resize(560, 460);
    auto *list = new QPlainTextEdit;
    list->setObjectName("contentsList");
    list->setAccessibleName(tr("Contents"));
    list->setLineWrapMode(QPlainTextEdit::NoWrap);
    list->setTabStopDistance(4 * fontMetrics().horizontalAdvance(' '));
    list->setTabChangesFocus(true);
    auto *status = new Note;
    status->setObjectName("status");
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setObjectName("takeContents");

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(new Note(
        tr("One entry a line: the page, a space and the title. Indent a line to put it under the "
           "one above. A number counts the images, as in “3 Preface” or “3-8 Preface”. A label "
           "works too, as in “1r Psalms” or, as printed, “Psalms .... 12”.")));
    layout->addWidget(list, 1);
    layout->addWidget(status);
    layout->addWidget(buttons);

    const auto read = [=, this] {
        try {
            m_contents = contentsFromList(list->toPlainText(), item);
            status->say(tr("Entries: %1").arg(m_contents.size()));
            buttons->button(QDialogButtonBox::Ok)->setEnabled(true);
        } catch (const Error &error) {
            status->say(error.message(), Tone::Bad);
            buttons->button(QDialogButtonBox::Ok)->setEnabled(false);
        }
    };
    list->setPlainText(text);
    list->moveCursor(QTextCursor::End);
    read();
    connect(list, &QPlainTextEdit::textChanged, this, read);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

} // namespace recto::ui
