#pragma once

#include "core/model/FormatString.h"
#include "core/model/Item.h"

namespace recto {

/// Applies an item's template to its pages.
class Namer
{
public:
    /// Throws FormatError on bad syntax, which checkSyntax() reports in more detail.
    explicit Namer(const Item &item);

    /// A field's value on the page that is `ordinal`th, from 0, among the included ones.
    /// A number comes in its plain form, "9" for "009".
    QString value(Field field, const Page &page, qsizetype ordinal) const;

    const FormatString &format(Field field) const { return m_formats.at(size_t(field)); }

    /// The values as that field gets them: made safe in an id, percent-encoded in a URL.
    FormatValues valuesFor(Field field, const Page &page, qsizetype ordinal) const;

private:
    std::array<FormatString, allFields.size()> m_formats;
    QString m_itemId;
    QString m_name;
    Metadata m_fields;
    QStringList m_labels; ///< Of the included pages, if a format has {label}.
    qint64 m_seed;
    int m_count;
};

} // namespace recto
