#include "ui/common/Widgets.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QInputDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QWheelEvent>

namespace recto::ui {
namespace {

class StillCombo : public QComboBox
{
public:
    StillCombo() { setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent *event) override { event->ignore(); }
};

} // namespace

Note::Note(const QString &text, Tone tone)
{
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setTextInteractionFlags(Qt::TextSelectableByMouse);
    setMinimumWidth(1); // A long path must not widen the window.
    say(text, tone);
}

void Note::say(const QString &text, Tone tone)
{
    m_tone = tone;
    takeColour();
    setText(text);
    // Without a parent yet, showing it would open a window.
    if (text.isEmpty() || parentWidget())
        setVisible(!text.isEmpty());
}

void Note::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange)
        takeColour();
    QLabel::changeEvent(event);
}

void Note::takeColour()
{
    QPalette colours;
    colours.setColor(QPalette::WindowText, colourOf(m_tone));
    if (palette().windowText() != colours.windowText())
        setPalette(colours);
}

QString plainToolTip(const QString &text)
{
    return text.isEmpty() ? text
                          : "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

QString withoutMnemonics(QString text)
{
    return text.replace('&', "&&");
}

void showRow(QFormLayout *form, QWidget *field, bool isShown)
{
    if (QWidget *label = form->labelForField(field))
        label->setVisible(isShown);
    field->setVisible(isShown);
}

QComboBox *narrowCombo()
{
    auto *combo = new StillCombo;
    combo->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    combo->setMinimumContentsLength(8);
    return combo;
}

Note *explainWhenEmpty(QAbstractItemView *view, const std::function<QString()> &explanation)
{
    auto *note = new Note;
    note->setAlignment(Qt::AlignCenter);
    note->setObjectName("whyEmpty");
    note->setAttribute(Qt::WA_TransparentForMouseEvents);
    (new QVBoxLayout(view->viewport()))->addWidget(note);
    const auto update = [=] {
        note->say(view->model()->rowCount() == 0 ? explanation() : QString());
    };
    QObject::connect(view->model(), &QAbstractItemModel::modelReset, note, update);
    QObject::connect(view->model(), &QAbstractItemModel::rowsInserted, note, update);
    QObject::connect(view->model(), &QAbstractItemModel::rowsRemoved, note, update);
    return note;
}

void showText(QLineEdit *edit, const QString &text)
{
    if (edit->text().trimmed() == text.trimmed())
        return;
    edit->setText(text);
    edit->setCursorPosition(0);
}

void commitCellEditor(QAbstractItemView *view)
{
    for (QLineEdit *editor : view->viewport()->findChildren<QLineEdit *>()) {
        if (editor->isHidden())
            continue; // Closed, and not deleted yet.
        Q_EMIT view->itemDelegate()->commitData(editor);
        Q_EMIT view->itemDelegate()->closeEditor(editor);
    }
}

void confirm(QWidget *parent, const QString &question, const QString &consequence,
             const QString &verb, const std::function<void()> &onYes)
{
    auto *box = new QMessageBox(QMessageBox::Question, "Recto", question + "\n\n" + consequence,
                                QMessageBox::Cancel, parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setDefaultButton(QMessageBox::Cancel);
    QObject::connect(box->addButton(verb, QMessageBox::AcceptRole), &QPushButton::clicked, parent,
                     onYes, Qt::QueuedConnection);
    box->open();
}

void askForText(QWidget *parent, const QString &title, const QString &prompt,
                const std::function<void(const QString &)> &onAnswer, const QString &initial,
                bool isSecret)
{
    auto *dialog = new QInputDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    dialog->setLabelText(plainToolTip(prompt));
    dialog->setTextValue(initial);
    dialog->setTextEchoMode(isSecret ? QLineEdit::Password : QLineEdit::Normal);
    dialog->resize(460, dialog->height());
    QObject::connect(dialog, &QInputDialog::textValueSelected, parent, onAnswer);
    dialog->open();
}

void askForPaths(QWidget *parent, const QString &title, PathKind kind,
                 const std::function<void(const QStringList &)> &onAnswer)
{
    auto *dialog = new QFileDialog(parent, title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(kind == PathKind::Folder ? QFileDialog::Directory
                                                 : QFileDialog::ExistingFiles);
    QObject::connect(dialog, &QFileDialog::filesSelected, parent, onAnswer, Qt::QueuedConnection);
    dialog->open();
}

QStringList listIn(const QLineEdit *edit)
{
    QStringList values;
    for (const QString &value : edit->text().split(',')) {
        if (!value.trimmed().isEmpty())
            values.append(value.trimmed());
    }
    return values;
}

void showList(QLineEdit *edit, const QStringList &values)
{
    if (listIn(edit) != values)
        showText(edit, values.join(", "));
}

} // namespace recto::ui
