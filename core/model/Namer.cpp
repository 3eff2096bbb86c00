#include "core/model/Namer.h"

#include "core/model/PageLabels.h"
#include "core/model/ParentFolders.h"
#include "core/model/SafeId.h"

#include <QUrl>

namespace recto {

Namer::Namer(const Item &item)
    : m_itemId(item.id)
    , m_name(item.name)
    , m_fields(item.record.fields + parentFolderValuesOf(item))
    , m_seed(item.naming.seed)
    , m_count(item.includedCount())
{
    for (const Field field : allFields)
        m_formats.at(size_t(field)) =
            FormatString(item.naming.formats[field], [](const QString &) { return true; });
    if (std::none_of(m_formats.begin(), m_formats.end(),
                     [](const FormatString &each) { return each.uses(FormatString::Kind::Label); }))
        return;
    const QStringList labels = pageLabelsOf(item);
    for (qsizetype index = 0; index < labels.size(); ++index) {
        if (!item.pages[index].excluded)
            m_labels.append(labels[index]);
    }
}

FormatValues Namer::valuesFor(Field field, const Page &page, qsizetype ordinal) const
{
    const auto prepared = [field](const QString &text) {
        if (field == Field::Id)
            return safeIdPart(text);
        return field == Field::Text ? QString(QUrl::toPercentEncoding(text)) : text;
    };
    FormatValues values{.counter = m_seed + ordinal, .page = page.position, .count = m_count};
    values.name = field == Field::Id ? m_itemId : prepared(m_name);
    if (format(field).uses(FormatString::Kind::File)) {
        const QString file = page.file.section('/', -1);
        const qsizetype dot = file.lastIndexOf('.');
        const QString stem = dot > 0 ? file.left(dot) : file;
        values.file = prepared(stem.isEmpty() ? m_name : stem);
    }
    if (format(field).uses(FormatString::Kind::Label))
        values.label = prepared(m_labels.value(ordinal, page.label));
    if (format(field).uses(FormatString::Kind::Column)) {
        // A list's first value stands, and a page's own before its item's.
        for (const auto &entry : page.metadata + m_fields) {
            if (const QString key = columnKey(entry.label); !values.columns.contains(key))
                values.columns[key] = entry.value.isEmpty() ? QString() : prepared(entry.value);
        }
    }
    return values;
}

QString Namer::value(Field field, const Page &page, qsizetype ordinal) const
{
    QString text;
    if (page.overrides.contains(field))
        text = page.overrides[field];
    else if (!format(field).parts().isEmpty())
        text = format(field).render(valuesFor(field, page, ordinal));

    // Halves share their file and their place in the source.
    if (field == Field::Id && !page.overrides.contains(field) &&
        !format(field).uses(FormatString::Kind::Counter) &&
        !format(field).uses(FormatString::Kind::Label))
        text += page.halfLetter();
    bool isNumber = false;
    const qint32 number = isNumberField(field) ? text.toInt(&isNumber) : 0;
    return isNumber ? QString::number(number) : text;
}

} // namespace recto
