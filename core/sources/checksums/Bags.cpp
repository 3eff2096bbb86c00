#include "core/sources/checksums/Bags.h"

#include "core/base/Digest.h"
#include "core/base/Markup.h"
#include "core/base/Tr.h"

#include <QDir>
#include <QRegularExpression>

namespace recto {

QFileInfoList manifestsOfBag(const QString &bag)
{
    return QDir(bag).entryInfoList({"manifest-*.txt", "tagmanifest-*.txt"}, QDir::Files);
}

QList<ChecksumLine> linesOfManifest(const QFileInfo &manifest)
{
    static const QRegularExpression form(R"((*ANYCRLF)^([0-9a-fA-F]++)[ \t]++\*?(.+))",
                                         QRegularExpression::MultilineOption);
    const QString algorithm =
        digestAlgorithmNamed(manifest.completeBaseName().section('-', 1)).value_or(QString());
    QList<ChecksumLine> lines;
    for (const QRegularExpressionMatch &match : form.globalMatch(textOfList(manifest.filePath()))) {
        QString name = match.captured(2);
        // BagIt 1.0 encodes these three, and its drafts the first two.
        if (!QFile::exists(manifest.path() + '/' + name))
            name.replace('\\', '/')
                .replace("%0A", "\n", Qt::CaseInsensitive)
                .replace("%0D", "\r", Qt::CaseInsensitive)
                .replace("%25", "%");
        lines.append({name, algorithm, match.captured(1)});
    }
    return lines;
}

QStringList formalFaultsOfBag(const QString &bag)
{
    static const QRegularExpression declaration(
        R"(\ABagIt-Version: \d+\.\d+\RTag-File-Character-Encoding: \S+\s*\z)");
    static const QRegularExpression fetchedElsewhere(
        R"(^\S++[ \t]++\S++[ \t]++(?!(\./)?data[/\\](?!(.*[/\\])?\.\.[/\\])))",
        QRegularExpression::MultilineOption);
    const QString name = QDir(bag).dirName();
    QStringList faults;
    if (!QFile::exists(bag + "/bagit.txt"))
        faults.append(Tr::tr("The bag “%1” is not valid: it has no bagit.txt.").arg(name));
    else if (!asciiHeadOf(bag + "/bagit.txt").contains(declaration))
        faults.append(Tr::tr("The bag “%1” is not valid: its bagit.txt does not state just the "
                             "version and the encoding, as BagIt spells them.")
                          .arg(name));
    if (textOfList(bag + "/fetch.txt").contains(fetchedElsewhere))
        faults.append(
            Tr::tr("The bag “%1” is not valid: its fetch.txt names a place outside its payload.")
                .arg(name));
    for (const QFileInfo &manifest : manifestsOfBag(bag)) {
        QStringList files;
        for (const ChecksumLine &line : linesOfManifest(manifest))
            files.append(line.name);
        if (files.removeDuplicates() > 0)
            faults.append(Tr::tr("The bag “%1” is not valid: %2 lists a file twice.")
                              .arg(name, manifest.fileName()));
    }
    return faults;
}

} // namespace recto
