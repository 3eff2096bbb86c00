#include "core/sources/checksums/ChecksumLists.h"

#include "core/base/Digest.h"
#include "core/base/Error.h"
#include "core/base/Markup.h"
#include "core/base/Text.h"
#include "core/sources/Checksums.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace recto {
namespace {

/// SUM, NAME and KIND stand for the checksum, the file's name and the algorithm.
QList<QRegularExpression> checksumLineForms()
{
    static const std::array forms{
        R"(KIND ?\(NAME\) ?= ?SUM)",                                       // BSD, openssl, --tag
        R"(SUM(?: +[0-9a-f]{32,128})?(?: \?\w+)?(?:[ \t]*\*|[ \t]+)NAME)", // md5sum, FCIV,
                                                                           // ExactFile
        R"((?:KIND[ :=]+)?SUM)",                                           // Named after its file
        R"(\d+ +SUM +NAME)",                                               // md5deep -z
        R"((?:\d+,)?SUM(?:,[0-9a-f]{32,128})*,(?!")NAME)",                 // hashdeep
        R"(KIND +SUM +NAME)",                                              // Get-FileHash
        R"(Hash +: SUM\s+Path +: NAME)",                                   // The same, as a list
        R"((?:\S+ )?KIND[ -](?:hash )?(?:of|von|de|du|der) (?:file |fichier |Datei )?NAME ?:\s+)"
        R"((?<sum>(?:[0-9a-f]{2} ?){16,64}))",                     // certutil
        R"((?:CELL)*?"?SUM"?[,;\t|](?:CELL)*?FILE(?:[,;\t|].*)?)", // Tables
        R"((?:CELL)*?FILE[,;\t|](?:CELL)*? *"?SUM"?(?:[,;\t|].*)?)",
        R"((?<name>\S.*?\.\w+"?)[ \t:=]++SUM)"};
    QList<QRegularExpression> expressions;
    for (const char *form : forms)
        expressions.emplace_back(
            R"(\A[ \t]*\\?)" +
                QString(form)
                    .replace("SUM", "(?<sum>[0-9a-f]{32,128})")
                    .replace("NAME", R"((?<name>\S.*?))")
                    .replace("KIND", R"((?<kind>(?:md|sha|blake|ripemd|rmd|sm)[\w/-]*?))")
                    .replace("CELL", R"((?>"[^"]*"[,;\t|]|[^,;\t|\n]*[,;\t|]))")
                    .replace("FILE", R"re((?|"(?<name>[^"]+\.[a-z]\w{1,4})"|)re"
                                     R"((?<name>[^,;\t|\n]+\.[a-z]\w{1,4})))") +
                R"([ \t]*$)",
            QRegularExpression::CaseInsensitiveOption | QRegularExpression::MultilineOption);
    return expressions;
}

/// Where neither the line nor the list's name says, the length does.
QString algorithmOfLine(const QString &kind, qsizetype digits, const QString &listName)
{
    static const QHash<qsizetype, QString> byLength{
        {32, "md5"}, {40, "sha1"}, {56, "sha224"}, {64, "sha256"}, {96, "sha384"}, {128, "sha512"}};
    static const QRegularExpression other(R"(sha3(?!84)|blake\w*|\bb[23]sum|whirlpool|ripemd|xxh)",
                                          QRegularExpression::CaseInsensitiveOption);
    const QString named = other.match(listName).captured().toLower();
    if (kind.isEmpty() && named.isEmpty())
        return byLength.value(digits);
    const QString spelled = kind.isEmpty() ? named : kind;
    return digestAlgorithmNamed(spelled).value_or(
        digestAlgorithmNamed(spelled + QString::number(4 * digits)).value_or(QString()));
}

QList<ChecksumLine> checksumLinesOf(const QString &text, const QString &listName)
{
    constexpr qsizetype longestLine = 2000;
    static const QList<QRegularExpression> forms = checksumLineForms();
    static const QRegularExpression lineForm("[^\r\n]+");
    static const QRegularExpression figures("(?:[0-9a-fA-F]{2} ?){16}");
    QList<ChecksumLine> lines;
    QString before;
    for (const QRegularExpressionMatch &found : lineForm.globalMatch(text)) {
        const QString line = found.capturedView().left(longestLine).toString();
        // Some programs take two lines for a file.
        const QString pair = before.isEmpty() ? QString() : before + '\n' + line;
        before = line;
        QRegularExpressionMatch match;
        for (const QString &subject : {pair, line}) {
            const bool mayMatch = subject.contains(figures) && !subject.startsWith('#');
            for (auto form = forms.begin(); mayMatch && !match.hasMatch() && form != forms.end();
                 ++form)
                match = form->match(subject);
        }
        if (!match.hasMatch())
            continue;
        before.clear();
        const QString value = match.captured("sum").remove(' ');
        lines.append({match.captured("name").remove('"').replace('\\', '/'),
                      algorithmOfLine(match.captured("kind"), value.size(), listName), value});
    }
    return lines;
}

} // namespace

QString textOfList(const QString &path)
{
    constexpr int longestMegabytes = 256;
    QByteArray bytes;
    try {
        if (QFileInfo(path).isFile())
            bytes = readFileUpTo(path, longestMegabytes);
        return decodeText(bytes, path).text;
    } catch (const Error &) {
        return QString::fromLatin1(bytes); // The figures are still right.
    }
}

bool holdsChecksums(const QString &path)
{
    static const QStringList plainSuffixes{"", "txt", "lst", "log", "chk", "sum", "sums", "exf"};
    static const QRegularExpression hint(
        R"((?<![a-z])(md5|sha[\d-]|hash|fixity|manifest|digest)|checksum|pr(ü|ue)fsumme)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression figures(R"([0-9a-fA-F]{32}|(?:[0-9a-f]{2} ){15})");
    const QFileInfo file(path);
    const QString suffix = file.suffix().toLower();
    const bool isTable = suffix == "csv" || suffix == "tsv";
    if (isChecksumFile(file.fileName()))
        return true;
    if (!isTable && !plainSuffixes.contains(suffix) && !suffix.contains(hint))
        return false;
    const QString head = asciiHeadOf(path, 4096);
    if (!head.contains(figures))
        return false;
    // A catalogue's ids may look like checksums, and a transcription may quote one.
    const bool saysSo = (file.fileName() + ' ' + head.left(200)).contains(hint);
    const QList<ChecksumLine> lines = checksumLinesOf(head, file.fileName());
    return saysSo
               ? !lines.isEmpty()
               : !isTable && !lines.value(0).name.isEmpty() && 2 * lines.size() >= head.count('\n');
}

QList<ChecksumLine> checksumLinesIn(const QString &path)
{
    return checksumLinesOf(textOfList(path), QFileInfo(path).fileName());
}

} // namespace recto
