#include "core/site/Html.h"

namespace recto::site {

Html::Html(const QString &text)
    : m_markup(text.toHtmlEscaped())
{
}

Html::Html(const char *pattern, std::initializer_list<Html> parts)
{
    const QString source = QString::fromUtf8(pattern);
    for (qsizetype at = 0; at < source.size(); ++at) {
        const int number =
            source[at] == '%' && at + 1 < source.size() ? source[at + 1].digitValue() : 0;
        if (number < 1 || number > int(parts.size())) {
            m_markup += source[at];
            continue;
        }
        m_markup += std::data(parts)[number - 1].m_markup;
        ++at;
    }
}

Html &Html::operator+=(const Html &more)
{
    m_markup += more.m_markup;
    return *this;
}

Html around(const char *pattern, const Html &content)
{
    return content.isEmpty() ? Html() : Html(pattern, {content});
}

} // namespace recto::site
