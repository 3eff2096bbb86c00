#include "core/model/ParentFolders.h"

namespace recto {

QStringList parentFoldersOf(const Item &item)
{
    const QString place = item.record.resource.isEmpty() ? item.origin : item.source;
    QStringList steps = QString(place).replace(".zip#/", "/").split('/', Qt::SkipEmptyParts);
    // The item in "Box 1/ms1/master" is "ms1", and so it lies in "Box 1".
    const qsizetype own = item.kind == SourceKind::Folder ? steps.lastIndexOf(item.name) : -1;
    steps = steps.mid(0, own < 0 ? steps.size() - 1 : own);
    std::reverse(steps.begin(), steps.end());
    return steps.mid(0, parentFolderFields.size() - 1);
}

Metadata parentFolderValuesOf(const Item &item)
{
    const QStringList names = QStringList(item.name) + item.parentFolders;
    Metadata values;
    for (qsizetype index = 0; index < parentFolderFields.size(); ++index)
        values.append({parentFolderFields[index], names.value(index)});
    return values;
}

} // namespace recto
