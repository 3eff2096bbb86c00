#include "core/base/FileNames.h"

#include <QCryptographicHash>
#include <QDir>
#include <QRegularExpression>

namespace recto {
namespace {

bool isReservedOnWindows(const QString &name)
{
    static const QRegularExpression reserved(R"(\A(CON|PRN|AUX|NUL|(COM|LPT)\d)(\.|\z)|\.\z)",
                                             QRegularExpression::CaseInsensitiveOption);
    return name.contains(reserved);
}

QString escapedId(const QString &id)
{
    const QByteArray hash = QCryptographicHash::hash(id.toUtf8(), QCryptographicHash::Sha256);
    return QString(id).replace('.', '_') + '~' + hash.toHex().left(6);
}

} // namespace

FileNames::FileNames(const QString &folder)
    : FileNames(QDir(folder).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot,
                                       QDir::NoSort))
{
}

FileNames::FileNames(const QStringList &names)
{
    for (const QString &name : names)
        take(name);
}

QString FileNames::nameFor(const QString &id, const QString &extension)
{
    const QString plain = id + extension;
    const QString escaped = escapedId(id) + extension;
    const bool clashes = !m_taken.contains(plain) && m_takenInLowerCase.contains(plain.toLower());
    QString name =
        clashes || isReservedOnWindows(plain) || m_taken.contains(escaped) ? escaped : plain;
    take(name);
    return name;
}

void FileNames::take(const QString &name)
{
    m_taken.insert(name);
    m_takenInLowerCase.insert(name.toLower());
}

QString unusedFileName(const QString &name, QSet<QString> &taken)
{
    const qsizetype stemEnd = name.contains('.') ? name.lastIndexOf('.') : name.size();
    QString unused = name;
    for (int number = 2; taken.contains(unused); ++number)
        unused = QString(name).insert(stemEnd, QString(" (%1)").arg(number));
    taken.insert(unused);
    return unused;
}

} // namespace recto
