// Follows ECMA-376 as far as cell text goes. liborcus reads XLSX too, but gives values where a
// catalogue needs the text as shown (007, not 7), and unpacks the file without our limits on zips.

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/base/XmlTree.h"
#include "core/base/Zip.h"
#include "core/model/Limits.h"
#include "core/sources/records/NumberFormat.h"
#include "core/sources/records/Table.h"

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace recto {
namespace {

/// Of a string item, without its phonetic guides.
QString richTextOf(const XmlElement &item)
{
    QString text;
    for (const XmlElement &run : item.all("t") + item.all("r/t"))
        text += run.text;
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    QString plain;
    qsizetype end = 0;
    for (const QRegularExpressionMatch &match : escape.globalMatch(text)) {
        plain += text.mid(end, match.capturedStart() - end);
        plain += QChar(match.captured(1).toInt(nullptr, 16));
        end = match.capturedEnd();
    }
    return plain + text.mid(end);
}

class Workbook
{
public:
    explicit Workbook(const QString &folder)
        : m_folder(folder + "/xl/")
        , m_book(part("workbook.xml"))
    {
        forEachIn("sharedStrings.xml", "si",
                  [this](const XmlElement &item) { m_strings.append(richTextOf(item)); });
        QHash<int, QString> codes = builtInNumberFormats();
        const XmlElement styles = part("styles.xml");
        for (const XmlElement &format : styles.all("numFmts/numFmt"))
            codes[format.attributes["numFmtId"].toInt()] = format.attributes["formatCode"];
        for (const XmlElement &style : styles.all("cellXfs/xf"))
            m_formats.append(codes.value(style.attributes["numFmtId"].toInt()));
    }

    /// By name, in their order.
    QList<std::pair<QString, Grid>> visibleSheets()
    {
        QHash<QString, QString> targets;
        for (const XmlElement &link : part("_rels/workbook.xml.rels").all("Relationship"))
            targets.insert(link.attributes["Id"], link.attributes["Target"].section("xl/", -1));
        QList<std::pair<QString, Grid>> sheets;
        for (const XmlElement &sheet : m_book.all("sheets/sheet")) {
            const Grid grid = sheet.attributes["state"].contains("idden")
                                  ? Grid()
                                  : gridOf(targets[sheet.attributes["id"]]);
            if (!grid.isEmpty())
                sheets.append({sheet.attributes["name"], grid});
        }
        return sheets;
    }

private:
    bool hasPart(const QString &name) const
    {
        return !name.contains("..") && QFileInfo(m_folder + name).isFile();
    }

    XmlElement part(const QString &name) const
    {
        return hasPart(name) ? readXml(m_folder + name) : XmlElement();
    }

    void forEachIn(const QString &partName, const QString &elementName,
                   const std::function<void(const XmlElement &)> &take) const
    {
        if (hasPart(partName))
            forEachXmlElement(m_folder + partName, elementName, take);
    }

    Grid gridOf(const QString &partName)
    {
        constexpr int mostRows = 1 << 20;
        Grid grid;
        qsizetype rowNumber = 0;
        forEachIn(partName, "row", [&](const XmlElement &row) {
            rowNumber =
                std::max<qsizetype>(rowNumber + 1, std::min(row.attributes["r"].toInt(), mostRows));
            const QStringList cells = cellsOf(row);
            if (cells.isEmpty())
                return;
            // The empty rows and cells before one that is filled take memory too.
            m_cellCount += cells.size() + rowNumber - grid.size() - 1;
            if (m_cellCount > limits::cellsPerWorkbook)
                throw Error(Tr::tr("The workbook has more than %L1 cells. Split it, or delete "
                                   "what lies far to the right of its table.")
                                .arg(limits::cellsPerWorkbook));
            grid.resize(rowNumber);
            grid.last() = cells;
        });
        return grid;
    }

    QStringList cellsOf(const XmlElement &row) const
    {
        QStringList cells;
        qsizetype column = 0;
        for (const XmlElement &cell : row.all("c")) {
            column = std::max(column + 1, columnNumberOf(cell.attributes["r"]));
            if (const QString text = textOf(cell); !text.isEmpty()) {
                cells.resize(column);
                cells.last() = text;
            }
        }
        cells.squeeze();
        return cells;
    }

    static qsizetype columnNumberOf(const QString &reference)
    {
        qsizetype number = 0;
        for (const QChar letter : reference.left(3)) {
            if (letter >= 'A' && letter <= 'Z')
                number = number * 26 + letter.unicode() - 'A' + 1;
        }
        return number;
    }

    QString textOf(const XmlElement &cell) const
    {
        const QString type = cell.attributes["t"];
        QString value = cell.first("v").text;
        if (type == "inlineStr")
            return richTextOf(cell.first("is"));
        if (value.isEmpty() && !cell.all("f").isEmpty() && type != "str")
            throw Error(Tr::tr("Cell %1 has a formula that was never calculated. Open the file in "
                               "a spreadsheet and save it.")
                            .arg(cell.attributes["r"]));
        if (value.isEmpty() || type == "str" || type == "e" || type == "d")
            return value;
        if (type == "s")
            return m_strings.value(value.toInt());
        if (type == "b")
            return value == "1" ? "TRUE" : "FALSE";
        const QString system = m_book.first("workbookPr").attributes["date1904"];
        return numberAsShown(value.toDouble(), m_formats.value(cell.attributes["s"].toInt()),
                             system == "1" || system == "true");
    }

    QString m_folder;
    XmlElement m_book;
    QStringList m_strings;
    QStringList m_formats; ///< By style.
    qsizetype m_cellCount = 0;
};

} // namespace

QList<std::pair<QString, Grid>> readXlsxSheets(const QString &path)
{
    const QString name = QFileInfo(path).fileName();
    if (!QFile::exists(path))
        throw ReadError(path, qt_error_string(ENOENT));
    if (!isZip(path))
        throw Error(
            Tr::tr("%1 is not an XLSX file, or has a password. Save it again as XLSX or CSV.")
                .arg(name));
    const QTemporaryDir folder;
    extractZip(path, folder.path());
    return Workbook(folder.path()).visibleSheets();
}

} // namespace recto
