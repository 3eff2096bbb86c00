#include "core/model/ImageColumn.h"

#include "core/model/FormatString.h"
#include "core/model/Languages.h"
#include "core/model/StatedAccess.h"

#include <QCryptographicHash>
#include <QRegularExpression>

namespace recto {
namespace {

QString foldedPath(QString path)
{
    return path.replace('\\', '/').normalized(QString::NormalizationForm_C).toCaseFolded();
}

bool endsLikeMediaFile(const QString &value)
{
    static const QRegularExpression extension(
        R"([^\s/\\]\.(tiff?|jpe?g|jp2|j2k|jpx|png|webp|gif|hei[cf]|bmp|pdf|dng|wav|mp[34]|mov|mkv)\z)",
        QRegularExpression::CaseInsensitiveOption);
    return value.contains(extension);
}

bool isAbsoluteLocation(const QString &value)
{
    static const QRegularExpression start(R"(\A([/\\]|~/|[a-z]:[/\\]|file:|smb:))",
                                          QRegularExpression::CaseInsensitiveOption);
    return value.contains(start);
}

/// 2 for a usual heading, 1 for one like "Scan folder", else 0.
int headingRankOf(const QString &heading)
{
    static const QRegularExpression word(
        R"(image|\bfile|path\b|folder|\bdir(ectory)?\b|scan|bild|datei|pfad|ordner|fichier|chemin)",
        QRegularExpression::CaseInsensitiveOption);
    if (usualImageHeadings().contains(columnKey(heading)))
        return 2;
    return QString(heading).replace('_', ' ').contains(word) ? 1 : 0;
}

/// The whole cell, and what each likely delimiter makes of it.
QStringList possibleNamesIn(const QString &cell)
{
    static const std::array delimiters{QRegularExpression("[;|\n]"), QRegularExpression(","),
                                       QRegularExpression(R"([~#+*&^!=$]+|::| [-/:] )")};
    QStringList names{cell};
    for (const QRegularExpression &delimiter : delimiters)
        names += cell.split(delimiter, Qt::SkipEmptyParts);
    // A sentence that mentions a file is no list of files.
    if (const QStringList words = cell.simplified().split(' ');
        std::all_of(words.begin(), words.end(),
                    [](const QString &word) { return word.contains('.') || word.contains('/'); }))
        names += words;
    for (QString &name : names)
        name = name.trimmed();
    names.removeDuplicates();
    return names;
}

/// A file of an item, as a table's cells may name it.
class OwnFile
{
public:
    enum class Naming { None, StemOrFolder, Name, Path };

    explicit OwnFile(const QString &path)
        : m_steps(stepsUpFrom(path))
        , m_stem(m_steps.value(0).left(m_steps.value(0).lastIndexOf('.')))
    {
    }

    Naming namingIn(const QString &cell) const
    {
        Naming best = Naming::None;
        // Most cells end here, which keeps loading a large table quick.
        if (const QString folded = foldedPath(cell);
            m_steps.isEmpty() || (!folded.contains(m_stem) && !folded.contains("://") &&
                                  !folded.contains(m_steps.value(1))))
            return best;
        for (const QString &name : possibleNamesIn(cell))
            best = std::max(best, namingBy(name));
        return best;
    }

private:
    static QStringList stepsUpFrom(const QString &path)
    {
        QStringList steps = foldedPath(path).split('/', Qt::SkipEmptyParts);
        steps.removeIf([](const QString &step) { return step == "." || step == ".."; });
        std::reverse(steps.begin(), steps.end());
        return steps;
    }

    Naming namingBy(const QString &name) const
    {
        if (name.startsWith("http", Qt::CaseInsensitive) && name.contains("://")) {
            // A download lies in a folder named after its address.
            const QByteArray hash =
                QCryptographicHash::hash(name.toUtf8(), QCryptographicHash::Sha256);
            if (hash.toHex().left(16) == m_steps.value(1))
                return Naming::Path;
            if (m_steps.value(2) == "downloads")
                return Naming::None;
        }
        const QStringList steps = stepsUpFrom(name);
        // A date such as 1914/8/1 does not name 1.tif.
        const auto liesIn = [&](qsizetype level) {
            return steps.size() == 1 || isAbsoluteLocation(name) ||
                   steps.value(1) == m_steps.value(level);
        };
        if (steps.isEmpty())
            return Naming::None;
        if (steps[0] == m_steps[0] && m_stem != m_steps[0])
            return steps.size() > 1 ? Naming::Path : Naming::Name;
        return (steps[0] == m_stem && liesIn(1)) || (steps[0] == m_steps.value(1) && liesIn(2))
                   ? Naming::StemOrFolder
                   : Naming::None;
    }

    QStringList m_steps;
    QString m_stem;
};

/// The headings of the columns of `fields` that hold locations: the one that names `path` best,
/// and any other that spells out a path. Of two that are alike, `shown` may lack one already.
QStringList locationColumnsIn(const Metadata &fields, const QString &path, const Metadata &shown)
{
    using Naming = OwnFile::Naming;
    const OwnFile file(path);
    QStringList columns;
    const MetadataEntry *best = nullptr;
    std::tuple<Naming, int, bool, qsizetype> bestRank;
    for (const MetadataEntry &field : fields) {
        const Naming naming = file.namingIn(field.value);
        if (naming == Naming::Path || (isAbsoluteLocation(field.value) &&
                                       (naming != Naming::None || endsLikeMediaFile(field.value))))
            columns.append(field.label);
        // A usual heading is enough where the file has been renamed since.
        if (naming == Naming::None &&
            !(endsLikeMediaFile(field.value) && headingRankOf(field.label) == 2))
            continue;
        const std::tuple rank(naming, headingRankOf(field.label), !shown.contains(field),
                              field.value.size());
        if (!best || rank >= bestRank) {
            best = &field;
            bestRank = rank;
        }
    }
    // A shelfmark that files or folders are named after is no location.
    if (best && (std::get<0>(bestRank) != Naming::StemOrFolder || std::get<1>(bestRank) > 0 ||
                 foldedPath(best->value).contains('/')))
        columns.append(best->label);
    return columns;
}

} // namespace

const QStringList &usualImageHeadings()
{
    static const QStringList headings{
        "image",     "images",          "file",     "files",   "filename", "filenames",
        "imagefile", "associatedmedia", "imageurl", "path",    "filepath", "scan",
        "scans",     "media",           "photo",    "fileurl", "mediaurl", "objectlocation"};
    return headings;
}

void dropLocationsFromDescription(Item &item)
{
    const Metadata &fields = item.record.fields;
    if (fields.isEmpty())
        return;
    Description &description = item.description;
    const QString path = item.kind == SourceKind::Assembled && !item.pages.isEmpty()
                             ? item.pathOf(item.pages.first())
                             : item.source;
    const QStringList columns = locationColumnsIn(fields, path, description.metadata);
    for (const MetadataEntry &field : fields) {
        if (!columns.contains(field.label))
            continue;
        description.metadata.removeAll(field);
        // The column may have served as the title or the id too.
        if (description.label == field.value)
            description.label = QString(field.value)
                                    .replace('\\', '/')
                                    .section('/', -1, -1, QString::SectionSkipEmpty);
    }
}

Metadata publicMetadataOf(const Item &item, const Page &page)
{
    Metadata metadata = page.metadata;
    if (metadata.isEmpty())
        return metadata;
    const QStringList columns = locationColumnsIn(metadata, item.pathOf(page), metadata);
    metadata.removeIf([&](const MetadataEntry &entry) {
        const QString heading = TaggedName::of(entry.label).name;
        const ColumnUse use = item.record.uses.value(
            heading, headsStaffNotes(heading) ? ColumnUse::Private : ColumnUse::Detail);
        return columns.contains(entry.label) || use == ColumnUse::Private ||
               use == ColumnUse::Access;
    });
    return metadata;
}

} // namespace recto
