#include "ui/panels/FormatEdit.h"

#include "ui/common/Widgets.h"

#include <QFontDatabase>
#include <QMenu>
#include <QPainter>
#include <QPainterPath>

namespace recto::ui {
namespace {

using Offers = QList<std::pair<QString, QString>>;

Offers placeholdersFor(Field field)
{
    Offers offers{{FormatEdit::tr("Counter"), "{}"},
                  {FormatEdit::tr("Counter in four digits"), "{:04d}"},
                  {FormatEdit::tr("Position in the source"), "{page}"},
                  {FormatEdit::tr("Number of pages"), "{count}"}};
    if (!isNumberField(field)) {
        offers += {{FormatEdit::tr("Name of the source"), "{name}"},
                   {FormatEdit::tr("Name of the page's file"), "{file}"},
                   {FormatEdit::tr("Printed page number"), "{label}"},
                   {FormatEdit::tr("Folder that holds the source"), "{parent}"},
                   {FormatEdit::tr("Folder around that"), "{parent2}"}};
    }
    return offers;
}

Offers patternsFor(Field field)
{
    if (field == Field::Text)
        return {
            {FormatEdit::tr("One file for each page"), "https://example.org/{name}/{:04d}.xml"}};
    if (field != Field::Id)
        return {};
    return {{FormatEdit::tr("Name and counter"), "{name}-{:04d}"},
            {FormatEdit::tr("Folder, name and counter"), "{parent}-{folder}-{:04d}"},
            {FormatEdit::tr("Keep the file names"), "{file}"},
            {FormatEdit::tr("Name and file name"), "{name}-{file}"},
            {FormatEdit::tr("Name and printed page number"), "{name}-{label}"}};
}

} // namespace

FormatEdit::FormatEdit(Field field)
    : m_field(field)
{
    setObjectName(fieldName(field));
    QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    fixed.setPointSizeF(font().pointSizeF());
    setFont(fixed);
    QAction *menu = addAction(icon("add", Tone::Quiet), TrailingPosition);
    menu->setText(tr("Insert a field or pattern"));
    menu->setToolTip(menu->text() + " (Alt+↓)");
    menu->setShortcut(Qt::ALT | Qt::Key_Down);
    menu->setShortcutContext(Qt::WidgetShortcut);
    connect(menu, &QAction::triggered, this, &FormatEdit::showMenu);
}

void FormatEdit::setMistake(const std::optional<Span> &span)
{
    m_mistake = span;
    update();
}

void FormatEdit::showMenu()
{
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addSection(tr("Insert"));
    for (const auto &[title, text] : placeholdersFor(m_field))
        menu->addAction(title + '\t' + text, this,
                        [this, placeholder = text] { insert(placeholder); });
    for (const QString &column : std::as_const(m_columns)) {
        // The capital keeps a column called "name" or "file" from meaning the built-in field.
        const QString key = columnKey(column);
        const QString placeholder = '{' + key.left(1).toUpper() + key.mid(1) + '}';
        menu->addAction(withoutMnemonics(column) + '\t' + placeholder, this,
                        [this, placeholder] { insert(placeholder); });
    }
    const Offers patterns = patternsFor(m_field);
    if (!patterns.isEmpty())
        menu->addSection(tr("Replace with"));
    for (const auto &[title, text] : patterns) {
        menu->addAction(title + '\t' + text, this, [this, pattern = text] {
            selectAll();
            insert(pattern);
        });
    }
    menu->popup(mapToGlobal(rect().bottomLeft()));
}

void FormatEdit::paintEvent(QPaintEvent *event)
{
    QLineEdit::paintEvent(event);
    if (!m_mistake)
        return;
    // The cursor is the one place whose position, after scrolling, a line edit gives away.
    const auto widthUpTo = [this](qsizetype position) {
        return QFontMetricsF(font()).horizontalAdvance(text().left(position));
    };
    const double origin = cursorRect().center().x() + 1 - widthUpTo(cursorPosition());
    const double left = origin + widthUpTo(m_mistake->start);
    const double right =
        std::max(left + 6, origin + widthUpTo(m_mistake->start + m_mistake->length));
    const double baseline = (height() + fontMetrics().height()) / 2.0;
    QPainterPath wave({left, baseline});
    for (int step = 1; left + 2 * step <= right; ++step)
        wave.lineTo(left + 2 * step, baseline + (step % 2 == 0 ? 0 : 2));

    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(rect().adjusted(2, 0, -height(), 0));
    QColor colour = colourOf(Tone::Bad);
    painter.strokePath(wave, QPen(colour, 1.3));
    colour.setAlpha(40);
    painter.fillRect(QRectF(left, 3, right - left, height() - 6), colour);
}

} // namespace recto::ui
