#include "tests/support/Workbooks.h"

#include "tests/support/Holdings.h"

namespace recto::test {

QString saveWorkbook(const QString &path, const QList<std::pair<QString, QStringList>> &sheets)
{
    QMap<QString, QByteArray> parts;
    QString book = "<workbook xmlns:r='r'><sheets>";
    QString links = "<Relationships>";
    for (const auto &[name, rows] : sheets) {
        const QString id = QString::number(parts.size());
        book += QString("<sheet name='%1' r:id='%2'/>").arg(name, id);
        links += QString("<Relationship Id='%1' Target='%1.xml'/>").arg(id);
        QString sheet = "<worksheet><sheetData>";
        for (const QString &row : rows) {
            sheet += "<row>";
            for (const QString &cell : row.split(','))
                sheet += "<c t='inlineStr'><is><t>" + cell + "</t></is></c>";
            sheet += "</row>";
        }
        parts.insert("xl/" + id + ".xml", sheet.toUtf8() + "</sheetData></worksheet>");
    }
    parts.insert("xl/workbook.xml", book.toUtf8() + "</sheets></workbook>");
    parts.insert("xl/_rels/workbook.xml.rels", links.toUtf8() + "</Relationships>");
    return saveZip(path, parts);
}

} // namespace recto::test
