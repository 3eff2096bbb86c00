#include "ui/session/UnsavedTexts.h"

#include <QDebug>
#include <QSet>

namespace recto::ui {

QString UnsavedText::message() const
{
    return UnsavedTexts::tr("“%1” under %2 is not saved: %3")
        .arg(input.text.value_or(QString()), input.title, reason);
}

UnsavedTexts::~UnsavedTexts()
{
    for (const UnsavedText &text : std::as_const(m_texts))
        qWarning().noquote() << text.message();
}

void UnsavedTexts::keep(const UnsavedText &text)
{
    remove(text.items, text.input);
    m_texts.append(text);
    Q_EMIT changed();
}

void UnsavedTexts::forget(const QList<ItemKey> &items, const FieldInput &input)
{
    if (remove(items, input))
        Q_EMIT changed();
}

void UnsavedTexts::clear()
{
    m_texts.clear();
    Q_EMIT changed();
}

bool UnsavedTexts::remove(const QList<ItemKey> &items, const FieldInput &input)
{
    qsizetype removed = 0;
    for (UnsavedText &text : m_texts) {
        if (text.input.field == input.field && text.input.page == input.page)
            removed += text.items.removeIf([&items](ItemKey key) { return items.contains(key); });
    }
    m_texts.removeIf([](const UnsavedText &text) { return text.items.isEmpty(); });
    return removed > 0;
}

QList<UnsavedText> UnsavedTexts::of(const QList<ItemKey> &items) const
{
    const QSet<ItemKey> wanted(items.begin(), items.end());
    QList<UnsavedText> texts;
    for (UnsavedText text : m_texts) {
        text.items.removeIf([&wanted](ItemKey key) { return !wanted.contains(key); });
        if (!text.items.isEmpty())
            texts.append(text);
    }
    return texts;
}

QList<UnsavedText> UnsavedTexts::takeUntold(ItemKey shown)
{
    QList<UnsavedText> untold;
    for (UnsavedText &text : m_texts) {
        const bool isMarked = text.input.page == PageKey() && text.items.contains(shown);
        if (!isMarked && !std::exchange(text.isTold, true))
            untold.append(text);
    }
    return untold;
}

} // namespace recto::ui
