#pragma once

#include <QString>

#include <initializer_list>

namespace recto::site {

/// Markup. Any string that becomes part of it is escaped, so a curator's text stays text.
class Html
{
public:
    Html() = default;
    Html(const QString &text);

    /// Fills %1 to %9 in a pattern, which is trusted as markup. Attributes take double quotes.
    Html(const char *pattern, std::initializer_list<Html> parts);

    Html &operator+=(const Html &more);
    bool isEmpty() const { return m_markup.isEmpty(); }
    QByteArray toUtf8() const { return m_markup.toUtf8(); }

private:
    QString m_markup;
};

/// The pattern around `content` as %1; nothing if that is empty.
Html around(const char *pattern, const Html &content);

} // namespace recto::site
