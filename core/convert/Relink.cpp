#include "core/convert/Relink.h"

#include "core/base/Tr.h"
#include "core/convert/SourceComparison.h"
#include "core/sources/Relocation.h"
#include "core/workspace/Workspace.h"

#include <QDir>

namespace recto {
namespace {

/// The items of one source, and where it seems to be.
struct MovedSource {
    SourceMove move;
    QList<Item> items;
};

/// The source of this item first, with the item first in it; then those that went the same way.
QList<MovedSource> sourcesMovedWith(const Workspace &workspace, const Item &named,
                                    const SourceMove &move)
{
    QList<MovedSource> sources{{move, {named}}};
    QHash<QString, qsizetype> indexes{{move.from.path, 0}};
    for (const Item &item : workspace.items()) {
        const std::optional<SourcePlace> place = SourcePlace::of(item);
        if (!place || item.key == named.key)
            continue;
        if (!indexes.contains(place->path)) {
            const QString path = move.follow(place->path);
            if (QFile::exists(place->path) || !QFile::exists(path))
                continue;
            indexes.insert(place->path, sources.size());
            sources.append(MovedSource{{*place, canonicalSourcePath(path)}});
        }
        sources[indexes[place->path]].items.append(item);
    }
    return sources;
}

/// Compares sources with their items, and changes nothing.
class RelinkSurvey
{
public:
    RelinkSurvey(const Workspace &workspace, const RelinkOptions &options, int pages)
        : m_workspace(workspace)
        , m_options(options)
        , m_total(pages)
        , m_comparison(workspace, options.stop, [this] { showProgress(m_done + 1); })
    {
    }

    /// Only the source that was named may differ, and only its first item is doubted.
    QList<Relocation> relocationsOf(const MovedSource &source, bool isNamed)
    {
        const bool takesDifferent = isNamed && m_options.takesDifferent;
        const NewPlace place(m_workspace, source.move, m_options.password);
        QList<Relocation> relocations;
        for (const Item &item : source.items) {
            if (m_options.stop.stop_requested())
                break;
            const bool isWary = isNamed && relocations.isEmpty();
            const int doneAfter = m_done + int(item.pages.size());
            Relocation relocation = place.relocationOf(item, isWary);
            if (relocation.difference.isEmpty() || takesDifferent)
                compare(relocation, {m_options.password, takesDifferent, isWary});
            if (!relocation.difference.isEmpty() && !takesDifferent)
                throw DifferentSourceError(Tr::tr("%1 is not what “%2” was made from. %3")
                                               .arg(QDir::toNativeSeparators(source.move.to),
                                                    item.label(), relocation.difference));
            relocations.append(relocation);
            showProgress(doneAfter);
        }
        return relocations;
    }

private:
    void compare(Relocation &relocation, const SourceComparison::Options &options)
    {
        const SourceMatch match = m_comparison.compare(relocation.item, relocation.found, options);
        if (relocation.difference.isEmpty())
            relocation.difference = match.difference;
        relocation.differing = match.differing;
        relocation.uncompared = match.uncompared;
    }

    void showProgress(int done)
    {
        m_done = done;
        if (m_options.onProgress)
            m_options.onProgress(m_done, m_total);
    }

    const Workspace &m_workspace;
    const RelinkOptions &m_options;
    int m_done = 0;
    int m_total;
    SourceComparison m_comparison;
};

} // namespace

RelinkReport relinkItem(Workspace &workspace, ItemKey key, const QString &path,
                        const RelinkOptions &options)
{
    const std::optional<Item> named = workspace.item(key);
    if (!named)
        throw Error(Tr::tr("The item has been removed from the workspace."));
    const std::optional<SourcePlace> place = SourcePlace::of(*named);
    if (!place)
        throw Error(Tr::tr("“%1” was uploaded or fetched, so it has no source to relink.")
                        .arg(named->label()));
    const QList<MovedSource> sources =
        sourcesMovedWith(workspace, *named, SourceMove::toward(*place, path));
    int pages = 0;
    for (const MovedSource &source : sources) {
        for (const Item &item : source.items)
            pages += int(item.pages.size());
    }

    RelinkReport report;
    RelinkSurvey survey(workspace, options, pages);
    QList<Relocation> relocations = survey.relocationsOf(sources.first(), true);
    for (const MovedSource &source : sources.mid(1)) {
        try {
            relocations += survey.relocationsOf(source, false);
        } catch (const Error &error) {
            report.remarks.append(Tr::tr("“%1” was not relinked: %2")
                                      .arg(source.items.first().label(), error.message()));
        }
    }
    if (options.stop.stop_requested())
        return {};

    // The named item goes last, so that the same call finishes what a crash interrupted.
    int uncompared = 0;
    std::for_each(relocations.rbegin(), relocations.rend(), [&](const Relocation &relocation) {
        report.items.prepend(relocate(workspace, relocation));
        uncompared += relocation.uncompared;
    });
    if (uncompared > 0)
        report.remarks.append(Tr::tr("Only the file's size could be compared for %n page(s) "
                                     "without a master.",
                                     nullptr, uncompared));
    return report;
}

} // namespace recto
