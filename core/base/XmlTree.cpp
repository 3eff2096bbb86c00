#include "core/base/XmlTree.h"

#include "core/base/Error.h"
#include "core/base/Markup.h"
#include "core/base/Tr.h"

#include <QBuffer>
#include <QFileInfo>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace recto {
namespace {

class XmlTreeReader
{
public:
    XmlTreeReader(const QString &path, const MarkupLimits &limits)
        : m_fileName(QFileInfo(path).fileName())
    {
        // From a device, the reader decodes a little at a time.
        m_bytes.setData(readMarkup(path, limits));
        m_bytes.open(QIODevice::ReadOnly);
        m_reader.setDevice(&m_bytes);
    }

    /// The next outermost element of that name, or of any name. Nothing at the document's end.
    std::optional<XmlElement> next(const QString &name = {})
    {
        while (!m_reader.atEnd()) {
            if (m_reader.readNext() == QXmlStreamReader::StartElement &&
                (name.isEmpty() || m_reader.name() == name)) {
                m_held = 0;
                if (XmlElement element = readElement(0); !m_reader.hasError())
                    return element;
            } else if (m_reader.isDTD() && !m_reader.entityDeclarations().isEmpty()) {
                m_reader.raiseError(Tr::tr("it declares entities, which Recto does not resolve"));
            }
        }
        if (m_reader.hasError())
            throw Error(Tr::tr("%1 is not usable XML, at line %2: %3")
                            .arg(m_fileName, QString::number(m_reader.lineNumber()),
                                 m_reader.errorString()));
        return std::nullopt;
    }

private:
    QString sharedName(QStringView name)
    {
        if (const auto known = m_names.constFind(name); known != m_names.constEnd())
            return *known;
        const QString own = name.toString();
        return *m_names.insert(own, own);
    }

    XmlElement readElement(int depth)
    {
        constexpr int deepest = 100;
        XmlElement element{sharedName(m_reader.name())};
        const QXmlStreamAttributes attributes = m_reader.attributes();
        element.attributes.pairs.reserve(attributes.size());
        for (const QXmlStreamAttribute &each : attributes)
            element.attributes.pairs.emplace_back(sharedName(each.name()), each.value().toString());
        if (depth > deepest)
            m_reader.raiseError(Tr::tr("the elements are nested too deeply"));
        if (++m_held > limitsOfTree.elements)
            m_reader.raiseError(Tr::tr("an element holds too many others"));
        while (!m_reader.atEnd() && m_reader.readNext() != QXmlStreamReader::EndElement) {
            if (m_reader.isStartElement())
                element.children.append(readElement(depth + 1));
            else if (m_reader.isCharacters())
                element.text += m_reader.text();
        }
        if (!element.children.isEmpty() && QStringView(element.text).trimmed().isEmpty())
            element.text = QString(); // Indentation.
        return element;
    }

    QString m_fileName;
    QBuffer m_bytes;
    QXmlStreamReader m_reader;
    QHash<QStringView, QString> m_names; ///< Each key views its value.
    int m_held = 0;
};

void gatherAtPath(const XmlElement &parent, QStringView path, QList<XmlElement> &found)
{
    const qsizetype slash = path.indexOf('/');
    const QStringView step = slash < 0 ? path : path.first(slash);
    const bool takesAny = step == u"*";
    for (const XmlElement &child : parent.children) {
        if (!takesAny && child.name != step)
            continue;
        if (slash < 0)
            found.append(child);
        else
            gatherAtPath(child, path.sliced(slash + 1), found);
    }
}

} // namespace

bool AttributeList::contains(QAnyStringView name) const
{
    return std::any_of(pairs.begin(), pairs.end(),
                       [name](const auto &pair) { return QAnyStringView(pair.first) == name; });
}

QString AttributeList::value(QAnyStringView name, const QString &fallback) const
{
    const auto last = std::find_if(pairs.rbegin(), pairs.rend(), [name](const auto &pair) {
        return QAnyStringView(pair.first) == name;
    });
    return last == pairs.rend() ? fallback : last->second;
}

QList<XmlElement> XmlElement::all(const QString &path) const
{
    QList<XmlElement> found;
    gatherAtPath(*this, path, found);
    return found;
}

QString joinedTexts(const QList<XmlElement> &elements, const QString &separator)
{
    QStringList texts;
    for (const XmlElement &element : elements) {
        if (!element.text.trimmed().isEmpty())
            texts.append(element.text.simplified());
    }
    return texts.join(separator);
}

XmlElement readXml(const QString &path)
{
    XmlTreeReader reader(path, limitsOfTree);
    XmlElement root = reader.next().value_or(XmlElement());
    reader.next(); // Anything after it is an error.
    return root;
}

void forEachXmlElement(const QString &path, const QString &name,
                       const std::function<void(const XmlElement &)> &take)
{
    XmlTreeReader reader(path, limitsOfStream);
    while (const std::optional<XmlElement> element = reader.next(name))
        take(*element);
}

QString rootElementOf(const QString &path)
{
    static const QRegularExpression firstTag(
        R"(<(?:!--.*?-->(*SKIP)(*FAIL)|(?:[\w.-]+:)?([A-Za-z_][\w.-]*)))",
        QRegularExpression::DotMatchesEverythingOption);
    return firstTag.match(asciiHeadOf(path)).captured(1);
}

} // namespace recto
