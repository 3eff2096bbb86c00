#include "core/sources/folders/PageNames.h"

#include "core/sources/SourceFile.h"
#include "core/sources/folders/NameRoles.h"

#include <QRegularExpression>

namespace recto {

bool isNamedAsPicture(const QString &name)
{
    static const QStringList others{"avif", "j2k", "j2c", "jph", "jpe", "jfif", "ptif"};
    return isImage(fileTypeNamed(name)) ||
           (name.contains('.') && others.contains(name.section('.', -1), Qt::CaseInsensitive));
}

QString pageStemOf(const QString &name)
{
    return isNamedAsPicture(name) ? pageStemOf(name.section('.', 0, -2))
                                  : name.normalized(QString::NormalizationForm_C);
}

QString looseStemOf(const QString &stem)
{
    static const QRegularExpression leadingZeros(R"((?<!\d)0+(?=\d))");
    QString subject = NameRoles::of(stem).subject;
    return subject.isEmpty() ? stem.toLower() : subject.remove(leadingZeros);
}

} // namespace recto
