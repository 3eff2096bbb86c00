#include "core/sources/folders/PageNames.h"

#include "core/sources/SourceFile.h"
#include "core/sources/folders/NameRoles.h"

#include <QRegularExpression>

namespace recto {

bool isNamedAsRaw(const QString &name)
{
    static const QStringList suffixes{"3fr", "arw", "cr2", "cr3", "crw", "dcr", "dng",
                                      "eip", "erf", "fff", "gpr", "iiq", "kdc", "mef",
                                      "mos", "mrw", "nef", "nrw", "orf", "pef", "raf",
                                      "raw", "rw2", "rwl", "sr2", "srf", "srw", "x3f"};
    return name.contains('.') && suffixes.contains(name.section('.', -1), Qt::CaseInsensitive);
}

QString withoutBackupSuffix(const QString &name)
{
    static const QRegularExpression backup(
        R"(\A(.+\.\w{3,4})_original\z|\A(.+?)(?:\.~\d+~|~|\.(?:bak|backup|old|orig|original|tmp)\d*)\z)",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = backup.match(name);
    return match.hasMatch() ? match.captured(1) + match.captured(2) : name;
}

bool isNamedAsPicture(const QString &name)
{
    static const QStringList others{"avif", "j2k", "j2c", "jph", "jpe", "jfif", "ptif"};
    return isImage(fileTypeNamed(name)) || isNamedAsRaw(name) ||
           (name.contains('.') && others.contains(name.section('.', -1), Qt::CaseInsensitive));
}

QString pageStemOf(const QString &name)
{
    QString stem = withoutBackupSuffix(name);
    while (isNamedAsPicture(stem))
        stem = stem.section('.', 0, -2);
    return stem.normalized(QString::NormalizationForm_C);
}

QString looseStemOf(const QString &stem)
{
    static const QRegularExpression leadingZeros(R"((?<!\d)0+(?=\d))");
    QString subject = NameRoles::of(stem).subject;
    return subject.isEmpty() ? stem.toLower() : subject.remove(leadingZeros);
}

} // namespace recto
