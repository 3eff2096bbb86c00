#include "core/base/XmlTree.h"

#include "core/base/Files.h"
#include "core/base/Text.h"
#include "core/base/Tr.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace recto {
namespace {

constexpr qint64 mostXmlBytes = 256 << 20;

/// Decoded here, because Qt's reader knows no code pages and minds space before the declaration.
QString textOfXml(const QByteArray &bytes, const QString &path)
{
    static const QRegularExpression declared(R"(\A\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+))");
    QString encoding = declared.match(QString::fromLatin1(bytes.left(200))).captured(1);
    if (encoding.startsWith("utf-16", Qt::CaseInsensitive))
        encoding.clear(); // What could be read as Latin-1 just now is not UTF-16.
    return decodeText(bytes, path, encoding).text.trimmed();
}

XmlElement readElement(QXmlStreamReader &reader, int depth)
{
    XmlElement element{reader.name().toString()};
    for (const QXmlStreamAttribute &attribute : reader.attributes())
        element.attributes.insert(attribute.name().toString(), attribute.value().toString());
    if (depth > 100)
        reader.raiseError(Tr::tr("the elements are nested too deeply"));
    while (!reader.atEnd() && reader.readNext() != QXmlStreamReader::EndElement) {
        if (reader.isStartElement())
            element.children.append(readElement(reader, depth + 1));
        else if (reader.isCharacters())
            element.text += reader.text();
    }
    return element;
}

} // namespace

QList<XmlElement> XmlElement::all(const QString &path) const
{
    const QString step = path.section('/', 0, 0);
    const QString rest = path.section('/', 1);
    QList<XmlElement> found;
    for (const XmlElement &child : children) {
        if (child.name == step || step == "*")
            found += rest.isEmpty() ? QList{child} : child.all(rest);
    }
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
    const QString name = QFileInfo(path).fileName();
    if (QFileInfo(path).size() > mostXmlBytes)
        throw Error(Tr::tr("%1 is larger than %2 MB.").arg(name).arg(mostXmlBytes >> 20));
    QXmlStreamReader reader(textOfXml(readFile(path), path));
    XmlElement root;
    while (!reader.atEnd()) {
        if (reader.readNext() == QXmlStreamReader::StartElement)
            root = readElement(reader, 0);
        else if (reader.isDTD() && !reader.entityDeclarations().isEmpty())
            reader.raiseError(Tr::tr("it declares entities, which Recto does not resolve"));
    }
    if (reader.hasError())
        throw Error(Tr::tr("%1 is not usable XML, at line %2: %3")
                        .arg(name, QString::number(reader.lineNumber()), reader.errorString()));
    return root;
}

QString rootElementOf(const QString &path)
{
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        return {};
    // Only ASCII matters here, and dropping the nulls makes that of UTF-16.
    static const QRegularExpression firstTag(
        R"(<(?:!--.*?-->(*SKIP)(*FAIL)|(?:[\w.-]+:)?([A-Za-z_][\w.-]*)))",
        QRegularExpression::DotMatchesEverythingOption);
    return firstTag.match(QString::fromLatin1(file.read(16'384).replace('\0', ""))).captured(1);
}

} // namespace recto
